package dev.chancery.internal.data;

import dev.chancery.data.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text in the encodings that editors and spreadsheets save it in. */
public final class TextFiles {
    private static final int MEGABYTE = 1 << 20;
    private static final int MAX_MEGABYTES = 1000;
    /** A bound on the heap that one byte of a file of ordinary numbers takes until it is bound. */
    private static final int HEAP_PER_BYTE = 12;

    private TextFiles() {}

    /** The text of a file, without a byte-order mark. */
    public static String read(Path file) {
        if (Files.isDirectory(file)) {
            throw new DataException(file + ": this is a folder. Name a file in it.");
        }
        int megabytes = (int) Math.min(MAX_MEGABYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE / MEGABYTE);
        int limit = Math.max(1, megabytes) * MEGABYTE;
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe reports no size, so what was read is checked as well.
            if (Files.size(file) <= limit) {
                byte[] bytes = in.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return decode(file, bytes);
                }
            }
            throw new DataException(file + ": the file is larger than the limit of " + limit / MEGABYTE + " MB. "
                    + (megabytes < MAX_MEGABYTES ? "Give Java more memory with -Xmx." : "Use fewer scenarios."));
        } catch (NoSuchFileException e) {
            throw new DataException(file + ": there is no such file. Check its name and folder.");
        } catch (AccessDeniedException e) {
            throw new DataException(file + ": you may not read this file. Check its permissions.");
        } catch (IOException e) {
            throw new DataException(file + ": the file cannot be read (" + e.getMessage() + "). Check its path.");
        }
    }

    private static String decode(Path file, byte[] bytes) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        if (text.indexOf('\uFFFD') >= 0) {
            requireValid(file, bytes, charset);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** The encoding that a byte-order mark, or the zero bytes of the first character, show. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < Integer.BYTES) {
            return StandardCharsets.UTF_8;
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
        return first == 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** A legacy code page is refused, not guessed: a wrong guess would change names, and so what a condition means. */
    private static void requireValid(Path file, byte[] bytes, Charset charset) {
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError()) {
            String before = decoded.flip().toString();
            long line = before.chars().filter(c -> c == '\n').count() + 1;
            int column = before.length() - before.lastIndexOf('\n');
            throw new DataException(file + ":" + line + ":" + column + ": this character is not valid " + charset
                    + "; the file may be in a legacy encoding such as Windows-1252. Save it as UTF-8.");
        }
    }
}
