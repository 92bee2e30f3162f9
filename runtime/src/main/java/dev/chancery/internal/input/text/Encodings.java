package dev.chancery.internal.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of text from its bytes. */
final class Encodings {
    private static final int BUFFER = 1 << 14;

    private Encodings() {}

    /** The encoding that a byte-order mark, or the zero bytes of the first character, show. */
    static @Nullable Charset marked(byte[] bytes) {
        if (bytes.length < Integer.BYTES) {
            return null;
        }
        ByteBuffer head = ByteBuffer.wrap(bytes);
        char first = head.getChar();
        char second = head.getChar();
        if (first == 0 || second == 0) {
            return Charset.forName(first == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (first == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        if (first == 0xFFFE || bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return first == 0xEFBB ? StandardCharsets.UTF_8 : null;
    }

    /** The {@code :LINE:COLUMN} of the first bytes that are no character in the encoding. */
    static Optional<String> firstInvalid(InputStream in, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer chars = CharBuffer.allocate(2 * BUFFER);
        long line = 1;
        long column = 1;
        char previous = 0;
        for (boolean ended = false; !ended; bytes.compact(), chars.clear()) {
            int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
            ended = read < bytes.remaining();
            CoderResult result =
                    decoder.decode(bytes.limit(bytes.position() + read).position(0), chars, ended);
            for (int i = 0; i < chars.position(); i++) {
                char c = chars.get(i);
                line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
                column = c == '\r' || c == '\n' ? 1 : column + 1;
                previous = c;
            }
            if (result.isError()) {
                return Optional.of(":" + line + ":" + column);
            }
        }
        return Optional.empty();
    }
}
