package dev.chancery.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.launcher.JavaModuleOptions;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the shipped jar through the class that {@code spark-submit} starts, with only Spark on the class path. */
@Timeout(300)
class SubmitIT {
    @TempDir
    Path folder;

    private String submit(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of(
                "-cp",
                System.getenv("SPARK_HOME") + "/jars/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                "--conf",
                "spark.ui.enabled=false",
                System.getProperty("submit.jar")));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(log.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(Files.readString(log)).isZero();
        return out;
    }

    @Test
    void theJarValidatesAndSweepsAModelFile() throws IOException, InterruptedException {
        String kiosk = Path.of("src/test/resources/kiosk.ccp").toAbsolutePath().toString();
        Files.writeString(folder.resolve("plan.json"), "{\"stock\": 3}");
        Files.writeString(folder.resolve("sales.csv"), "demand,spoilt\n1,0\n2,0\n3,0\n4,0\n");
        assertThat(submit(
                        "validate",
                        kiosk,
                        "--solution",
                        "plan.json",
                        "--json",
                        "--scenarios",
                        "sales.csv",
                        "--format",
                        "csv",
                        "--read-option",
                        "header=true"))
                .startsWith("{")
                .contains("\"achieved\":0.75");
        // A workbook needs the most libraries that Spark also has.
        try (OutputStream out = Files.newOutputStream(folder.resolve("sales.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("sales");
            sheet.value(0, 0, "demand");
            sheet.value(0, 1, "spoilt");
            for (int row = 1; row <= 4; row++) {
                sheet.value(row, 0, row);
                sheet.value(row, 1, 0);
            }
        }
        assertThat(submit("frontier", kiosk, "sales.xlsx", "--vary", "risk=0.25,0.5", "--csv"))
                .contains("0.25,optimal,3,", "0.5,optimal,2,");
    }
}
