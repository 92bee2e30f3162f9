/** Lets the runtime read workbooks. */
module dev.chancery.xlsx {
    requires dev.chancery;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;

    provides dev.chancery.internal.input.table.WorkbookReader with
            dev.chancery.xlsx.internal.XlsxReader;
}
