package dev.chancery.xlsx.internal;

import dev.chancery.data.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Refuses a small workbook that would swell past the memory. The sizes that a zip file states are not trusted. */
final class PackageCheck {
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_BYTES =
            Math.min(1000 * MEGABYTE, Runtime.getRuntime().maxMemory() / 8);
    /** Sheets of numbers pack about ten to one; only those that unpack to more than the grace are held to this. */
    private static final int MOST_RATIO = 200;

    private static final long GRACE = 10 * MEGABYTE;
    private static final int BLOCK = 1 << 16;

    private PackageCheck() {}

    static void require(String file, ZipFile zip, long packed) throws IOException {
        long limit = Math.min(MOST_BYTES, Math.max(GRACE, MOST_RATIO * packed));
        long unpacked = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entry.getMethod() != ZipArchiveEntry.DEFLATED && entry.getMethod() != ZipArchiveEntry.STORED) {
                throw new IOException("a part is packed by a method that workbooks do not use");
            }
            try (InputStream in = zip.getInputStream(entry)) {
                for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
                    unpacked += block.length;
                    if (unpacked > limit) {
                        throw new DataException(file + ": the workbook unpacks to more than its limit of "
                                + limit / MEGABYTE + " MB. Save the sheet as CSV.");
                    }
                }
            }
        }
    }
}
