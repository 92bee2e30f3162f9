/** The annotation processors. The checker and JavaPoet are copied into the released jar, so it needs neither. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.chancery.processor {
    requires java.compiler;
    requires org.jspecify;
    requires static com.google.auto.service;
    requires static com.palantir.javapoet;
    requires static dev.chancery.dsl;
    requires static jdk.compiler;

    exports dev.chancery.processor.internal to
            dev.chancery.cli;

    provides javax.annotation.processing.Processor with
            dev.chancery.processor.internal.ModelFileProcessor,
            dev.chancery.processor.internal.annotated.ChanceModelProcessor;
}
