/** The reader and checker of models, for the processor alone. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.chancery.dsl {
    requires org.antlr.antlr4.runtime;
    requires transitive org.jspecify;

    exports dev.chancery.dsl.internal to
            dev.chancery.processor;
    exports dev.chancery.dsl.internal.check to
            dev.chancery.processor;
    exports dev.chancery.dsl.internal.diagnostic to
            dev.chancery.processor;
    exports dev.chancery.dsl.internal.model to
            dev.chancery.processor;
    exports dev.chancery.dsl.internal.reader to
            dev.chancery.processor;
    exports dev.chancery.dsl.internal.source to
            dev.chancery.processor;
    exports dev.chancery.dsl.internal.syntax to
            dev.chancery.processor;
}
