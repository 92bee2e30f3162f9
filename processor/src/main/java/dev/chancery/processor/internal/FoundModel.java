package dev.chancery.processor.internal;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A model file's content, and the way by which its class finds the file again to see whether it has changed. */
final class FoundModel {
    /** The largest model file. One byte more is read, to tell a file that passes it. */
    static final int MOST_BYTES = 4 << 20;

    /** The first four bytes, in hexadecimal, of each form: a byte-order mark, or the zeros of the first character. */
    private static final List<Map.Entry<String, String>> UNICODE = List.of(
            Map.entry("0000.{4}", "UTF-32BE"),
            Map.entry(".{4}0000", "UTF-32LE"),
            Map.entry("(feff|00..).*", "UTF-16BE"),
            Map.entry("(fffe|..00).*", "UTF-16LE"),
            Map.entry("efbbbf.*", "UTF-8"));

    private final byte[] content;
    private final String check;
    private final String path;

    private FoundModel(byte[] content, String check, String path) {
        this.content = content;
        this.check = check;
        this.path = path;
    }

    static FoundModel resource(byte[] content, String name) {
        return new FoundModel(content, "checkResource", name);
    }

    /** The path is relative to the class output, so that the generated source is the same in every checkout. */
    static FoundModel file(byte[] content, String path) {
        return new FoundModel(content, "checkFile", path);
    }

    /** Decodes Unicode, whose form the first bytes show; text that is not Unicode is read in the code page. */
    String text(Charset codePage) throws CharacterCodingException {
        String head = HexFormat.of().formatHex(content, 0, Math.min(content.length, Integer.BYTES));
        for (Map.Entry<String, String> form : UNICODE) {
            if (head.matches(form.getKey())) {
                return decode(Charset.forName(form.getValue()));
            }
        }
        try {
            return decode(StandardCharsets.UTF_8);
        } catch (CharacterCodingException notUnicode) {
            return decode(codePage);
        }
    }

    boolean isTooLarge() {
        return content.length > MOST_BYTES;
    }

    private String decode(Charset charset) throws CharacterCodingException {
        return charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
    }

    /** The statement that fails once the file differs. Its class is qualified, as a model's names may hide it. */
    CodeBlock stalenessCheck(ClassName generated) {
        return CodeBlock.builder()
                .addStatement("dev.chancery.support.ModelSource.$L($T.class, $S, $S)", check, generated, path, digest())
                .build();
    }

    private String digest() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
