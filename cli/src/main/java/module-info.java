/** The ccp command. */
module dev.chancery.cli {
    requires com.fasterxml.jackson.core;
    requires dev.chancery;
    requires dev.chancery.processor;
    requires dev.chancery.scip;
    requires info.picocli;
    requires java.compiler;
    requires java.management;

    opens dev.chancery.cli.internal to
            info.picocli;
}
