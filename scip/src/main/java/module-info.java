/** The binding of SCIP, with SCIP itself for one platform. It is no API. */
@SuppressWarnings({"module", "requires-automatic"}) // Its clients are compiled later.
@org.jspecify.annotations.NullMarked
module dev.chancery.scip {
    requires com.sun.jna;
    requires transitive org.jspecify;

    exports dev.chancery.scip.internal to
            dev.chancery,
            dev.chancery.cli;

    opens dev.chancery.scip.internal to
            com.sun.jna;
}
