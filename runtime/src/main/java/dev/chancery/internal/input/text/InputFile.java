package dev.chancery.internal.input.text;

import dev.chancery.data.DataException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A file's content, which can be read many times: held in memory, or left on disk. */
public final class InputFile {
    private static final int MEGABYTE = 1 << 20;
    private static final int MAX_MEGABYTES = 1000;
    /** A bound on the heap that one byte of a file of ordinary numbers takes until it is bound. */
    private static final int HEAP_PER_BYTE = 12;

    private static final int MAX_MODEL_MEGABYTES = 4;
    private static final String PACKED = ".gz";
    private static final int BUFFER = 1 << 16;

    private final Path path;
    private final byte @Nullable [] bytes;
    private final Charset charset;

    private InputFile(Path path, byte @Nullable [] bytes, @Nullable Charset codePage) {
        this.path = path;
        this.bytes = bytes;
        try (InputStream in = bytes()) {
            Charset marked = Encodings.marked(in.readNBytes(Integer.BYTES));
            charset = marked != null ? marked : codePage == null || isUtf8() ? StandardCharsets.UTF_8 : codePage;
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /** Reads a data file into memory. The code page is for text that is not Unicode. */
    public static InputFile loaded(Path path, @Nullable Charset codePage) {
        int megabytes = (int) Math.min(MAX_MEGABYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE / MEGABYTE);
        String remedy = megabytes < MAX_MEGABYTES ? "Give Java more memory with -Xmx." : "Use fewer scenarios.";
        return new InputFile(path, load(path, Math.max(1, megabytes), remedy), codePage);
    }

    /** A file whose content was read elsewhere, and unpacked. */
    public static InputFile holding(Path path, byte[] content, @Nullable Charset codePage) {
        return new InputFile(path, content, codePage);
    }

    /** Leaves a file of any size on disk. A pipe can be read only once, so it is loaded. */
    public static InputFile onDisk(Path path, @Nullable Charset codePage) {
        return Files.isRegularFile(path) ? new InputFile(path, null, codePage) : loaded(path, codePage);
    }

    /** The text of a model file. */
    public static String modelText(Path path, @Nullable Charset codePage) {
        byte[] bytes = load(path, MAX_MODEL_MEGABYTES, "Move the model's numbers into a data file.");
        return new InputFile(path, bytes, codePage).wholeText();
    }

    /** All of the text. */
    public String wholeText() {
        StringWriter text = new StringWriter();
        try (Reader in = text()) {
            in.transferTo(text);
        } catch (IOException e) {
            throw fault(e);
        }
        return text.toString();
    }

    /** The content, unpacked if the file's name says that it is packed. */
    public InputStream bytes() throws IOException {
        return bytes == null ? open(path) : new ByteArrayInputStream(bytes);
    }

    /** The ending that tells a file's kind, in lower case; a packed file has it before {@code .gz}. */
    public static String kind(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        String unpacked = isPacked(path) ? name.substring(0, name.length() - PACKED.length()) : name;
        return unpacked.substring(unpacked.lastIndexOf('.') + 1);
    }

    private static boolean isPacked(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(PACKED);
    }

    private static InputStream open(Path path) throws IOException {
        InputStream stored = Files.newInputStream(path);
        try {
            return isPacked(path) ? new GZIPInputStream(stored, BUFFER) : stored;
        } catch (IOException e) {
            stored.close();
            throw e;
        }
    }

    /** The content as text, without a byte-order mark. Pass what it throws to {@link #fault}. */
    public Reader text() throws IOException {
        PushbackReader in = new PushbackReader(new InputStreamReader(bytes(), charset.newDecoder()));
        try {
            int first = in.read();
            if (first >= 0 && first != '\uFEFF') {
                in.unread(first);
            }
            return in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Explains a failure to read. A code page is not guessed: a wrong one would change names without a word. */
    public DataException fault(IOException cause) {
        if (!(cause instanceof CharacterCodingException)) {
            return unreadable(path, cause);
        }
        try (InputStream in = bytes()) {
            return new DataException(path + Encodings.firstInvalid(in, charset).orElse("")
                    + ": this character is not valid " + charset + ", so the file has another encoding."
                    + " Save it as UTF-8, or name its code page, as in --encoding windows-1252.");
        } catch (IOException e) {
            return unreadable(path, e);
        }
    }

    /** What messages call the file. */
    @Override
    public String toString() {
        return path.toString();
    }

    private boolean isUtf8() throws IOException {
        try (InputStream in = bytes()) {
            return Encodings.firstInvalid(in, StandardCharsets.UTF_8).isEmpty();
        }
    }

    private static byte[] load(Path path, int megabytes, String remedy) {
        if (Files.isDirectory(path)) {
            throw new DataException(path + ": this is a folder. Name a file in it.");
        }
        int limit = megabytes * MEGABYTE;
        try (InputStream in = open(path)) {
            // A pipe reports no size and a packed file a small one, so what was read is checked as well.
            if (Files.size(path) <= limit) {
                byte[] bytes = in.readNBytes(limit + 1);
                if (bytes.length <= limit) {
                    return bytes;
                }
            }
            throw new DataException(path + ": the file" + (isPacked(path) ? ", unpacked," : "")
                    + " is larger than the limit of " + megabytes + " MB. " + remedy);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    private static DataException unreadable(Path path, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new DataException(path + ": there is no such file. Check its name and folder.");
        }
        if (isPacked(path) && (cause instanceof ZipException || cause instanceof EOFException)) {
            return new DataException(
                    path + ": this is no gzip file, or it is damaged or cut short. Copy or pack it again.");
        }
        if (cause instanceof AccessDeniedException) {
            return new DataException(path + ": you may not read this file. Check its permissions.");
        }
        return new DataException(path + ": the file cannot be read (" + cause.getMessage() + "). Check its path.");
    }
}
