package dev.chancery.xlsx.internal;

import dev.chancery.data.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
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
    /** A cell past column ZZZ, for whose row the library would allocate all the columns before it. */
    private static final Pattern FAR_CELL = Pattern.compile("\\$?[A-Za-z]{4}");

    private static final int BLOCK = 1 << 16;
    private static final XMLInputFactory XML = parser();

    private PackageCheck() {}

    static void require(String file, byte[] content) throws IOException {
        long limit = Math.min(MOST_BYTES, Math.max(GRACE, (long) MOST_RATIO * content.length));
        long unpacked = 0;
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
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
                try (InputStream in = zip.getInputStream(entry)) {
                    if (hasFarCell(in)) {
                        throw new IOException("a cell lies past the last column");
                    }
                }
            }
        }
    }

    /** The part is parsed, since a sheet may have any name and XML has many ways to write one attribute. */
    private static boolean hasFarCell(InputStream part) {
        try {
            XMLStreamReader xml = XML.createXMLStreamReader(part);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals("c")) {
                    String address = xml.getAttributeValue(null, "r");
                    if (address != null && FAR_CELL.matcher(address).lookingAt()) {
                        return true;
                    }
                }
            }
            return false;
        } catch (XMLStreamException | RuntimeException notXml) {
            return false; // A picture, say. In a damaged sheet the library stops here as well.
        }
    }

    private static XMLInputFactory parser() {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }
}
