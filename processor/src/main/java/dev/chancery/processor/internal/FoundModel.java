package dev.chancery.processor.internal;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A model file's content, and the way by which its class finds the file again to see whether it has changed. */
final class FoundModel {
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

    String text() throws CharacterCodingException {
        return StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(content))
                .toString();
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
