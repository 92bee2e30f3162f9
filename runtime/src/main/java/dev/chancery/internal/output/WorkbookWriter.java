package dev.chancery.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes .xlsx files. The implementation is a service in chancery-xlsx, so that its library is optional. */
public interface WorkbookWriter {
    /**
     * One sheet, with a name and a size that a workbook allows.
     *
     * @param rows the first is the heading. A cell is a finite Double, or a String, which stays text; an empty one is blank
     */
    record Sheet(String name, List<List<Object>> rows) {}

    /** Leaves the stream open. */
    void write(List<Sheet> sheets, OutputStream out) throws IOException;
}
