/** Chancery's runtime. The packages that are exported by name serve the command and the workbook module alone. */
@SuppressWarnings("module")
@org.jspecify.annotations.NullMarked
module dev.chancery {
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires dev.chancery.scip;
    requires ojalgo;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.sampling;
    requires org.apache.commons.rng.simple;
    requires org.apache.commons.statistics.distribution;
    requires transitive org.jspecify;

    exports dev.chancery;
    exports dev.chancery.annotation;
    exports dev.chancery.cuts;
    exports dev.chancery.data;
    exports dev.chancery.study;
    exports dev.chancery.support;
    exports dev.chancery.internal.concurrent to
            dev.chancery.cli;
    exports dev.chancery.internal.facade to
            dev.chancery.cli;
    exports dev.chancery.internal.input.text to
            dev.chancery.cli;
    exports dev.chancery.internal.model to
            dev.chancery.cli;
    exports dev.chancery.internal.model.verify to
            dev.chancery.cli;
    exports dev.chancery.internal.numeric to
            dev.chancery.cli;
    exports dev.chancery.internal.output to
            dev.chancery.cli,
            dev.chancery.xlsx;
    exports dev.chancery.internal.output.export to
            dev.chancery.cli;
    exports dev.chancery.internal.output.report to
            dev.chancery.cli;
    exports dev.chancery.internal.study to
            dev.chancery.cli;
    exports dev.chancery.internal.input.series to
            dev.chancery.xlsx;
    exports dev.chancery.internal.input.table to
            dev.chancery.xlsx;

    uses dev.chancery.cuts.CutFamily;
    uses dev.chancery.internal.input.table.WorkbookReader;
    uses dev.chancery.internal.output.WorkbookWriter;

    provides dev.chancery.cuts.CutFamily with
            dev.chancery.internal.solver.cuts.disjunctive.AlternatingCuts,
            dev.chancery.internal.solver.cuts.mixing.BlendingCuts,
            dev.chancery.internal.solver.cuts.binary.CoverCuts,
            dev.chancery.internal.solver.cuts.disjunctive.CoveringCuts,
            dev.chancery.internal.solver.cuts.lotsizing.LotSizingCuts,
            dev.chancery.internal.solver.cuts.mixing.MixingCuts,
            dev.chancery.internal.solver.cuts.disjunctive.MultiDisjunctiveCuts,
            dev.chancery.internal.solver.cuts.disjunctive.PrimalDualCuts,
            dev.chancery.internal.solver.cuts.binary.ProjectedBigMCuts,
            dev.chancery.internal.solver.cuts.mixing.QuantileCuts,
            dev.chancery.internal.solver.cuts.mixing.ScenarioMixingCuts,
            dev.chancery.internal.solver.cuts.mixing.TiltedMixingCuts,
            dev.chancery.internal.solver.cuts.lotsizing.StockCuts,
            dev.chancery.internal.solver.cuts.mixing.StrengthenedMixingCuts,
            dev.chancery.internal.solver.cuts.mixing.TwoSidedCuts;
}
