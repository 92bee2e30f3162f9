package dev.chancery.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md. Each {@code sh} block is run, and must print the block after it, or nothing if none follows. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");
    private static final Path ROOT = Path.of("..");

    private record Block(String language, String text) {
        boolean isCommands() {
            return language.equals("sh");
        }
    }

    /** Stands for the reader's working folder. */
    @TempDir
    Path folder;

    @Test
    void itsCommandsPrintWhatItShows() throws IOException {
        List<Block> blocks = BLOCK.matcher(read(ROOT.resolve("docs/tutorial.md")))
                .results()
                .map(block -> new Block(block.group(1), block.group(2)))
                .toList();
        assertThat(blocks).anyMatch(block -> block.text().startsWith("ccp validate"));
        int next = 0;
        while (next < blocks.size()) {
            Block commands = blocks.get(next++);
            assertThat(commands).matches(Block::isCommands, "a block of commands");
            String shown = next < blocks.size() && !blocks.get(next).isCommands()
                    ? blocks.get(next++).text()
                    : "";
            StringBuilder printed = new StringBuilder();
            for (String command : commands.text().lines().toList()) {
                printed.append(run(command));
            }
            assertThat(withoutTheSearch(printed.toString())).as(commands.text()).isEqualTo(withoutTheSearch(shown));
        }
    }

    /** Leaves out what depends on the way of solving: its name, counts and time, and where within the gap its bound ends. */
    private static String withoutTheSearch(String output) {
        return output.replaceAll("(?m)^Method: .*", "Method:").replaceAll("(?m)^(Optimal: .*) \\(bound .*\\)$", "$1");
    }

    private String run(String command) throws IOException {
        List<String> words = List.of(command.split(" +"));
        return switch (words.get(0)) {
            case "export" -> "";
            case "cd" -> enter(ROOT.resolve(words.get(1)));
            case "cat" -> read(folder.resolve(words.get(1)));
            case "head" ->
                read(folder.resolve(words.get(3)))
                        .lines()
                        .limit(Long.parseLong(words.get(2)))
                        .collect(Collectors.joining("\n", "", "\n"));
            case "ccp" -> ccp(words.subList(1, words.size()));
            default -> throw new AssertionError("The test does not know the command: " + command);
        };
    }

    /** Works on a copy, and leaves out a plan that a reader has saved there. */
    private String enter(Path original) throws IOException {
        try (Stream<Path> files = Files.list(original)) {
            for (Path file :
                    files.filter(file -> !file.toString().endsWith(".json")).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return "";
    }

    /** Both streams, as a terminal shows them. */
    private String ccp(List<String> words) {
        String place = folder + File.separator;
        String[] arguments = words.stream()
                .map(word -> word.matches("[\\w-]+\\.[a-z]+") ? place + word : word)
                .toArray(String[]::new);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream both = new PrintStream(bytes, true, UTF_8);
        int status = Ccp.run(new Invocation(both, both, false, () -> 0), arguments);
        String printed = bytes.toString(UTF_8).replace(place, "").replace("\r\n", "\n");
        assertThat(status).as(printed).isZero();
        return printed;
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }
}
