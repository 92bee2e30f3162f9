package dev.chancery.cli.internal;

import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.Result;
import dev.chancery.SolveOptions;
import dev.chancery.data.DataSource;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.study.Findings;
import dev.chancery.study.Guarantee;
import dev.chancery.study.Holdout;
import dev.chancery.study.JobExecutor;
import dev.chancery.study.Study;
import dev.chancery.study.Validation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code ccp solve} that test its plan out of sample. */
final class AssuranceArguments {
    @Option(
            names = "--holdout",
            paramLabel = "SHARE",
            converter = Share.class,
            description = "Hold back this share of the scenarios, chosen by --seed, and test the plan on it.")
    @Nullable
    Double holdout;

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            converter = Share.class,
            description = "The two-sided confidence of a holdout's intervals (default 0.95).")
    @Nullable
    Double confidence;

    @Option(
            names = "--guarantee",
            paramLabel = "LEVEL",
            converter = Share.class,
            description = "Tighten a sampled model until its true levels hold with this confidence.")
    @Nullable
    Double guarantee;

    @Option(
            names = "--test-samples",
            paramLabel = "N",
            description = "Fresh draws in each round of --guarantee (default: chosen from the risk).")
    @Nullable
    Long testSamples;

    void check() {
        if (holdout != null && guarantee != null) {
            throw new ModelException(
                    "--holdout and --guarantee are two ways to test a plan. Keep --guarantee for a sampled model, and --holdout otherwise.");
        }
        if (confidence != null && holdout == null) {
            throw new ModelException(
                    "--confidence belongs to --holdout. Add that, or give the confidence of a guarantee as in --guarantee 0.99.");
        }
        if (testSamples != null && guarantee == null) {
            throw new ModelException("--test-samples belongs to --guarantee. Add that, as in --guarantee 0.99.");
        }
    }

    /** Solves the model that the arguments gave, with the test that was asked for, if any. */
    Solved solve(Model model, ModelArguments arguments, SolveOptions options) {
        if (holdout != null) {
            Study study = StudyFiles.of(arguments).loaded();
            long seed = arguments.seed == null ? DataSource.DEFAULT_SEED : arguments.seed;
            Holdout found =
                    (confidence == null ? study : study.withConfidence(confidence)).holdout(holdout, seed, options);
            return new Solved(found.result(), found.training(), Optional.empty(), found.validation(), found.warnings());
        }
        if (guarantee != null) {
            Study study = StudyFiles.of(arguments).loaded().withExecutor(JobExecutor.threads(options.threads()));
            Guarantee found =
                    (testSamples == null ? study : study.withDraws(testSamples)).guarantee(guarantee, options);
            Findings.Assurance outcome = new Findings.Assurance(found.met(), found.confidence(), found.rounds());
            return new Solved(found.result(), List.of(), Optional.of(outcome), found.validation(), found.warnings());
        }
        return new Solved(model.solve(options), List.of(), Optional.empty(), Optional.empty(), List.of());
    }

    /** A result, and what else goes into its {@link Findings}. */
    record Solved(
            Result result,
            List<Integer> training,
            Optional<Findings.Assurance> assurance,
            Optional<Validation> validation,
            List<String> warnings) {
        Findings with(Result diagnosed) {
            return new Findings(Inside.of(diagnosed), training, assurance, validation, warnings);
        }
    }
}
