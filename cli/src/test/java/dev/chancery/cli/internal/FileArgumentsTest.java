package dev.chancery.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileArgumentsTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @TempDir
    private Path folder;

    @Test
    void optionsSettleTheCodePageAndTheDecimalMark() throws IOException {
        ModelArguments arguments = new ModelArguments();
        arguments.file = write("m.ccp", "set Cafés = {\"Müller\"};\rrandom sales[Cafés] >= 1000;\rvar x;");
        arguments.dataFiles = List.of("sales=" + write("a=b.csv", "week;Müller\r\n1;1.400\r\n2;2.500\r\n"));
        assertThatThrownBy(arguments::build).hasMessageContainingAll("m.ccp:1:8: ", "--encoding windows-1252");
        arguments.files.encoding = "cp1252";
        assertThatThrownBy(arguments::build).hasMessageContainingAll("a=b.csv:2:2: ", "--decimal comma");
        arguments.files.decimal = "point";
        assertThatThrownBy(arguments::build).hasMessageContaining("is 1.4, but must be at least 1000");
        arguments.files.decimal = "comma";
        assertThat(arguments.build().scenarios().count()).isEqualTo(2);
    }

    @Test
    void theCommandHasTheWorkbookReader() throws IOException {
        String book = write("book.xlsx", "not a zip file");
        assertThatThrownBy(() -> new FileArguments().dataFile(book + "#Prices").read())
                .hasMessageContaining("book.xlsx: this is no .xlsx workbook");
    }

    @Test
    void limitsTheSizeOfAModel() throws IOException {
        String model = write("m.ccp", " ".repeat((4 << 20) + 1));
        assertThatThrownBy(() -> new FileArguments().modelText(model)).hasMessageContaining("limit of 4 MB");
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text, WINDOWS).toString();
    }
}
