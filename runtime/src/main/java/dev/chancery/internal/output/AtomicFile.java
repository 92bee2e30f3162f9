package dev.chancery.internal.output;

import dev.chancery.ModelException;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a user's file in UTF-8, so that it holds either all of the new text or what it held before. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Text that is written piece by piece. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** The extension in lower case, which must be one of those given. */
    public static String extension(Path file, String... allowed) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(allowed)
                .filter(extension -> name.endsWith("." + extension))
                .findFirst()
                .orElseThrow(() -> new ModelException(file + ": the extension chooses the format. End the name in ."
                        + String.join(" or .", allowed) + "."));
    }

    /** Throws now what a write would throw later, and leaves the file as it is. */
    public static void checkWritable(Path file) {
        try {
            Files.delete(Files.createFile(draftBeside(target(file))));
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text));
    }

    public static void write(Path file, Content content) {
        writeBytes(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
        });
    }

    /** Bytes that are written piece by piece, to a stream that stays open. */
    @FunctionalInterface
    interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    static void writeBytes(Path file, Bytes content) {
        try {
            Path target = target(file);
            Path draft = Files.createFile(draftBeside(target));
            draft.toFile().deleteOnExit();
            try {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                // A stream and not a channel, which would close if the thread was interrupted to stop the solve.
                try (FileOutputStream bytes = new FileOutputStream(draft.toFile())) {
                    content.writeTo(bytes);
                    bytes.getFD().sync();
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Follows a symbolic link, so that the link survives. */
    private static Path target(Path file) throws IOException {
        Path absolute = file.toAbsolutePath();
        if (!Files.exists(absolute)) {
            if (!Files.isDirectory(absolute.resolveSibling("."))) {
                throw new ModelException(file + ": its folder does not exist. Create it, or name another.");
            }
            return absolute;
        }
        if (!Files.isRegularFile(absolute)) {
            throw new ModelException(file + ": this is a folder or a device. Name a file.");
        }
        if (!Files.isWritable(absolute)) {
            throw new AccessDeniedException(file.toString());
        }
        return absolute.toRealPath();
    }

    private static Path draftBeside(Path target) {
        return target.resolveSibling(
                ".chancery-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    }

    private static ModelException unwritable(Path file, IOException cause) {
        String reason = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        return new ModelException(
                file + ": cannot write this file (" + Objects.requireNonNullElse(reason, "no permission")
                        + "). Name a place that is writable and has room.",
                cause);
    }
}
