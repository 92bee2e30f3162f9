package dev.chancery.internal.input.table;

import java.util.List;

/** Reads .xlsx files. The implementation is a service in chancery-xlsx, so that its library is optional. */
public interface WorkbookReader {
    /** The sheets of a workbook; one that is damaged or too large is a {@code DataException}. */
    List<SheetGrid> read(String file, byte[] content);
}
