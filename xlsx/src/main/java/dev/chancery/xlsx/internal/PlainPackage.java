package dev.chancery.xlsx.internal;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.Deflater;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a workbook in the plain form that fastexcel reads right, and what that library does not tell of it. Parts
 * are known by their root elements, since they may have any name.
 */
final class PlainPackage {
    /** Strict Open XML has another namespace for the links to sheets. */
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static final XMLInputFactory READERS = readers();
    private static final XMLOutputFactory WRITERS = XMLOutputFactory.newFactory();

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private boolean hasStyles;
    private boolean awaitsComputing;

    PlainPackage(ZipFile zip) throws IOException, XMLStreamException {
        try (ZipArchiveOutputStream copy = new ZipArchiveOutputStream(bytes)) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    XMLStreamReader xml = atRoot(in);
                    if (xml != null
                            && List.of("workbook", "styleSheet", "worksheet").contains(xml.getLocalName())) {
                        copy.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                        rewrite(xml, new BufferedOutputStream(copy));
                        copy.closeArchiveEntry();
                    } else {
                        copy.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
                    }
                }
            }
        }
    }

    InputStream bytes() {
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    boolean hasStyles() {
        return hasStyles;
    }

    /** Whether the workbook says that the results of its formulas may not have been saved. */
    boolean awaitsComputing() {
        return awaitsComputing;
    }

    /** Null if the part is no XML, such as a picture. */
    private static @Nullable XMLStreamReader atRoot(InputStream part) {
        try {
            XMLStreamReader xml = READERS.createXMLStreamReader(part);
            while (!xml.isStartElement()) {
                xml.next();
            }
            return xml;
        } catch (XMLStreamException | RuntimeException notXml) {
            return null;
        }
    }

    private void rewrite(XMLStreamReader in, OutputStream part) throws IOException, XMLStreamException {
        XMLStreamWriter out = WRITERS.createXMLStreamWriter(part, "UTF-8");
        if (in.getLocalName().equals("worksheet")) {
            new PlainSheet(in, out).copy();
        } else {
            hasStyles |= in.getLocalName().equals("styleSheet");
            copyOutline(in, out);
        }
        out.flush();
        part.flush();
    }

    /** Copies elements and attributes. The formats of conditional styles come after those of cells and reuse their numbers. */
    private void copyOutline(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
        boolean conditional = false;
        for (; in.hasNext(); in.next()) {
            if (in.isEndElement()) {
                out.writeEndElement();
            } else if (in.isStartElement()) {
                String name = in.getLocalName();
                conditional |= name.equals("dxfs");
                out.writeStartElement(conditional && name.equals("numFmt") ? "unused" : name);
                copyAttributes(in, out);
                awaitsComputing |= name.equals("calcPr")
                        && (is(in, "fullCalcOnLoad", "1|true") || is(in, "calcOnSave", "0|false"));
            }
        }
    }

    private static void copyAttributes(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
        for (int k = 0; k < in.getAttributeCount(); k++) {
            if (in.getAttributeName(k).getNamespaceURI().isEmpty()) {
                out.writeAttribute(in.getAttributeLocalName(k), in.getAttributeValue(k));
            } else if (in.getAttributeLocalName(k).equals("id")) {
                out.writeNamespace("r", LINKS);
                out.writeAttribute("r", LINKS, "id", in.getAttributeValue(k));
            }
        }
    }

    private static boolean is(XMLStreamReader in, String attribute, String values) {
        return String.valueOf(in.getAttributeValue(null, attribute)).matches(values);
    }

    private static XMLInputFactory readers() {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }
}
