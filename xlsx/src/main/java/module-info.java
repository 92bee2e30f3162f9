/** Lets the runtime read and write workbooks. */
module dev.chancery.xlsx {
    requires dev.chancery;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;

    provides dev.chancery.internal.input.table.WorkbookReader with
            dev.chancery.xlsx.internal.XlsxReader;
    provides dev.chancery.internal.output.WorkbookWriter with
            dev.chancery.xlsx.internal.XlsxWriter;
}
