package dev.chancery.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds a copy of src/it outside this repository, from the artifacts installed in target/repository. */
class ConsumerIT {
    private static final Path ORIGINAL = Path.of("src/it").toAbsolutePath();
    private static final Path REPOSITORY = Run.TARGET.resolve("repository");
    private static final String MAIN = "org.example.app.Main";
    private static final String[] ANSWERS = {"file: 40", "records: 15"};

    @TempDir
    static Path project;

    private static Path shadedJar;

    @BeforeAll
    static void build() throws Exception {
        for (Path file : files(ORIGINAL, "")) {
            Path copy = project.resolve(ORIGINAL.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        maven("package");
        shadedJar = project.resolve("app/target/bakery.jar");
    }

    /** This JDK, and one of version 25 from JAVA_HOME_25_X64 or beside this one. */
    static Stream<Path> jdks() throws IOException {
        Stream<Path> named =
                Stream.ofNullable(System.getenv("JAVA_HOME_25_X64")).map(Path::of);
        try (Stream<Path> beside = Files.list(Run.JDK.getParent())) {
            Stream<Path> newer =
                    Stream.concat(named, beside).filter(ConsumerIT::isJdk25).limit(1);
            return Stream.concat(Stream.of(Run.JDK), newer).distinct().toList().stream();
        }
    }

    private static boolean isJdk25(Path home) {
        try {
            return Files.exists(home.resolve("lib/ct.sym"))
                    && Files.readString(home.resolve("release")).contains("JAVA_VERSION=\"25");
        } catch (IOException noJdk) {
            return false;
        }
    }

    @Test
    void theProjectIsSetUpAsTheReadmeSays() throws IOException {
        String pom = Files.readString(ORIGINAL.resolve("app/pom.xml"));
        assertThat(Pattern.compile("(?s)```xml(.*?)```")
                        .matcher(Files.readString(Path.of("../README.md")))
                        .results())
                .isNotEmpty()
                .allSatisfy(block -> assertThat(pom).containsIgnoringWhitespaces(block.group(1)));
        assertThat(pom).contains("<version>" + Run.VERSION + "</version>");
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void theShadedJarRunsWithoutWarnings(Path jdk) throws Exception {
        assertThat(Run.in(project, jdk.resolve("bin/java"), "-jar", shadedJar)
                        .success()
                        .lines())
                .containsExactly(ANSWERS);
    }

    @Test
    void theRunTimeClassPathHasNoCompilerAndOneScip() throws IOException {
        List<String> entries = entries(shadedJar);
        assertThat(entries)
                .noneMatch(name -> name.matches(".*(antlr|javapoet|fastexcel|chancery/dsl|chancery/processor).*"));
        assertThat(entries).filteredOn(name -> name.contains("/libscip.")).hasSize(1);
    }

    @Test
    void theProcessorBringsNoClassThatCouldClash() throws IOException {
        assertThat(entries(jar("processor", "")))
                .contains("META-INF/gradle/incremental.annotation.processors")
                .filteredOn(name -> name.endsWith(".class") && !name.equals("module-info.class"))
                .allMatch(name -> name.startsWith("dev/chancery/"));
        assertThat(REPOSITORY.resolve(
                        "dev/chancery/chancery-processor/%1$s/chancery-processor-%1$s.pom".formatted(Run.VERSION)))
                .content()
                .doesNotContain("<artifactId>chancery-dsl-grammar");
    }

    @Test
    void theArtifactsHaveModuleNamesSourcesAndJavadoc() throws IOException {
        assertThat(ModuleFinder.of(jar("runtime", ""), jar("processor", "")).findAll())
                .noneMatch(module -> module.descriptor().isAutomatic())
                .extracting(module -> module.descriptor().name())
                .containsExactlyInAnyOrder("dev.chancery", "dev.chancery.processor");
        assertThat(entries(jar("runtime", "-sources"))).contains("dev/chancery/Model.java");
        assertThat(entries(jar("runtime", "-javadoc")))
                .contains("dev.chancery/dev/chancery/Model.html")
                .noneMatch(name -> name.contains("/internal/"));
        assertThat(jar("processor", "-sources")).exists();
        assertThat(jar("processor", "-javadoc")).exists();
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void plainJavacCompilesItAndItRunsFromTheModulePath(Path jdk, @TempDir Path classes) throws Exception {
        List<Object> javac =
                new ArrayList<>(List.of(jdk.resolve("bin/javac"), "-Xlint:all,-processing", "-Werror", "-d", classes));
        javac.addAll(List.of("-cp", libraries(), "-processorpath", jar("processor", "")));
        javac.add("-Achancery.modelPath=app/src/main/resources");
        javac.addAll(files(ORIGINAL, ".java"));
        Run.in(ORIGINAL, javac.toArray()).success();

        Path descriptor =
                Files.writeString(classes.resolve("module-info.java"), "module bakery { requires dev.chancery; }");
        Run.in(
                        project,
                        jdk.resolve("bin/javac"),
                        "-p",
                        libraries(),
                        "--patch-module",
                        "bakery=" + classes,
                        "-d",
                        classes,
                        descriptor)
                .success();
        assertThat(Run.in(project, jdk.resolve("bin/java"), "-p", path(classes, libraries()), "-m", "bakery/" + MAIN)
                        .success())
                .contains(ANSWERS);
    }

    @Test
    void editingOnlyTheModelRegeneratesItsClass() throws Exception {
        assertThat(maven("compile")).doesNotContain("Compiling ");
        Path model = project.resolve("app/src/main/resources/baking.ccp");
        Files.writeString(model, Files.readString(model).replace("0.75", "0.5"));
        maven("compile");
        Path classes = project.resolve("app/target/classes");
        Object[] java = {Run.JDK.resolve("bin/java"), "-cp", path(classes, shadedJar), MAIN};
        assertThat(Run.in(project, java).success()).contains("file: 30");

        // What a build does that copies resources and compiles nothing.
        Files.writeString(classes.resolve("baking.ccp"), Files.readString(model).replace("0.5", "1"));
        assertThat(Run.in(project, java).failure()).contains("org.example.app.Baking is stale");
    }

    private static String maven(String phase) throws Exception {
        Path mvn = Path.of(System.getProperty("maven.home"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn");
        String downloads =
                "-Ddownloads=" + Path.of(System.getProperty("downloads")).toUri();
        return Run.in(project, mvn, "-B", "-ntp", "-Dmaven.repo.local=" + REPOSITORY, downloads, phase)
                .success();
    }

    /** The runtime and all its dependencies. */
    private static String libraries() {
        return path(Stream.concat(
                        Stream.of(jar("runtime", ""), jar("scip", "")),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(
                                        entry -> entry.matches(
                                                ".*[/\\\\](jna|ojalgo|fastcsv|jackson-core|jspecify|commons-(rng|numbers|statistics)-[a-z-]+)-[\\d.]+jar")))
                .toArray());
    }

    private static String path(Object... entries) {
        return Stream.of(entries).map(Object::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static Path jar(String module, String classifier) {
        return REPOSITORY.resolve("dev/chancery/chancery-%1$s/%2$s/chancery-%1$s-%2$s%3$s.jar"
                .formatted(module, Run.VERSION, classifier));
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
                    .toList();
        }
    }
}
