package dev.chancery.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A finished process: its exit status, and both of its output streams together. */
record Run(int status, String output) {
    static final Path TARGET = Path.of("target").toAbsolutePath();
    static final Path JDK = Path.of(System.getProperty("java.home"));
    static final String VERSION = System.getProperty("chancery.version");

    static Run in(Path folder, Object... command) throws IOException, InterruptedException {
        Path log = TARGET.resolve("process.log");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", JDK.toString());
        builder.environment().put("CHANCERY_CACHE", TARGET.resolve("cache").toString());
        builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (theirs, ours) -> theirs + " " + ours);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", builder.command())
                    .isTrue();
            return new Run(process.exitValue(), Files.readString(log));
        } finally {
            process.destroyForcibly();
        }
    }

    String success() {
        assertThat(status).as(output).isZero();
        return output;
    }

    String failure() {
        assertThat(status).as(output).isNotZero();
        return output;
    }
}
