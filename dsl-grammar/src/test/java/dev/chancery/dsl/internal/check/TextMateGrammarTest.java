package dev.chancery.dsl.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.dsl.internal.model.Distribution;
import dev.chancery.dsl.internal.parser.CcpLexer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the words that editors highlight in step with those of the language. */
class TextMateGrammarTest {
    private final String grammar;

    TextMateGrammarTest() throws IOException {
        grammar = Files.readString(Path.of("../editors/ccp/syntaxes/ccp.tmLanguage.json"));
    }

    /** The alternatives, as in (a|b|c), of each of these rules. */
    private List<String> words(String... rules) {
        List<String> words = new ArrayList<>();
        for (String rule : rules) {
            assertThat(grammar).contains("\"include\": \"#" + rule + '"');
            String alternatives = Pattern.compile('"' + rule + "\": \\{.*?\\(([a-z_|]+)\\)", Pattern.DOTALL)
                    .matcher(grammar)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            words.addAll(List.of(alternatives.split("\\|")));
        }
        return words;
    }

    @Test
    void hasTheLexersKeywords() {
        List<String> keywords = IntStream.rangeClosed(1, CcpLexer.VOCABULARY.getMaxTokenType())
                .mapToObj(CcpLexer.VOCABULARY::getDisplayName)
                .filter(name -> name.matches("'[a-z_]+'"))
                .map(name -> name.replace("'", ""))
                .toList();
        assertThat(words("declaration", "control", "logic")).containsExactlyInAnyOrderElementsOf(keywords);
    }

    @Test
    void hasTheCheckersFunctionsAndDistributions() {
        assertThat(words("function")).containsExactlyInAnyOrderElementsOf(Functions.NAMES);
        assertThat(words("distribution"))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Distribution.Family.values())
                        .map(Distribution.Family::word)
                        .toList());
    }
}
