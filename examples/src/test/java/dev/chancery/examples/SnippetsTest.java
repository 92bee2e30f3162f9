package dev.chancery.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles every Java block of the README and the manual, with the processors and the example models. A block holds
 * either types or statements. The blocks of a page share a package, and need not show the imports below.
 */
class SnippetsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\\b.*?\\R(.*?)^ *```");
    private static final Pattern HEADER_LINE = Pattern.compile("(?m)^ *(?:import|package) [^;]*;");
    private static final String IMPORTS = Stream.of(
                    "dev.chancery",
                    "dev.chancery.annotation",
                    "dev.chancery.cuts",
                    "dev.chancery.data",
                    "java.nio.file",
                    "java.time",
                    "java.util")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

    @TempDir
    Path classes;

    @Test
    void everyBlockCompiles() throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        try (Stream<Path> manual = Files.list(Path.of("../docs"))) {
            for (Path page :
                    Stream.concat(Stream.of(Path.of("../README.md")), manual).toList()) {
                // The Spark module runs its own page.
                if (page.toString().endsWith(".md") && !page.endsWith("spark.md")) {
                    snippets.addAll(snippets(page.getFileName().toString(), Files.readString(page)));
                }
            }
        }
        assertThat(snippets).isNotEmpty();
        assertThat(faults(snippets)).isEmpty();
    }

    @Test
    void aFaultIsReportedAtItsLineOfThePage() throws IOException {
        assertThat(faults(snippets("page.md", "# Title\n\n```java\nnew Model(\"m\").slove();\n```\n")))
                .contains("page.md:4:", "slove");
    }

    private String faults(List<Snippet> snippets) {
        StringWriter messages = new StringWriter();
        String path = System.getProperty("java.class.path");
        List<String> options = List.of("-cp", path, "-processorpath", path, "-d", classes.toString());
        boolean compiled =
                JAVAC.getTask(messages, null, null, options, null, snippets).call();
        return compiled ? "" : "Does not compile:\n" + messages;
    }

    private static List<Snippet> snippets(String page, String text) throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            String imports = HEADER_LINE
                    .matcher(block.group(1))
                    .results()
                    .map(MatchResult::group)
                    .filter(line -> line.strip().startsWith("import"))
                    .collect(Collectors.joining());
            // Two packages have this name.
            if (!imports.contains(".Scenarios;")) {
                imports += "import dev.chancery." + (block.group(1).contains("@Scenarios") ? "annotation." : "")
                        + "Scenarios;";
            }
            String header = "package page_" + page.replaceAll("\\W", "_") + ";" + IMPORTS + imports;
            // Blank lines stand for the text above, so that javac's line numbers are the page's.
            String body = text.substring(0, block.start(1)).replaceAll("[^\\n]", "")
                    + HEADER_LINE.matcher(block.group(1)).replaceAll("");
            Snippet types = new Snippet(page, header + body);
            String statements = "class Block" + snippets.size() + " { void run() throws Exception {" + body + "}}";
            snippets.add(parses(types) ? types : new Snippet(page, header + statements));
        }
        return snippets;
    }

    private static boolean parses(Snippet snippet) throws IOException {
        DiagnosticCollector<JavaFileObject> faults = new DiagnosticCollector<>();
        List<String> options = List.of("-proc:none", "-source", "17", "-Xlint:-options");
        ((JavacTask) JAVAC.getTask(null, null, faults, options, null, List.of(snippet))).parse();
        return faults.getDiagnostics().isEmpty();
    }

    private static final class Snippet extends SimpleJavaFileObject {
        private final String code;

        Snippet(String page, String code) {
            super(URI.create("page:/" + page), Kind.SOURCE);
            this.code = code;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return code;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.contains("-");
        }
    }
}
