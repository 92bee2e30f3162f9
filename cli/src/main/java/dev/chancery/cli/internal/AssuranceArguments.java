package dev.chancery.cli.internal;

import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.Result;
import dev.chancery.SolveOptions;
import dev.chancery.data.DataSource;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.study.Findings;
import dev.chancery.internal.study.Replicating;
import dev.chancery.study.Guarantee;
import dev.chancery.study.Holdout;
import dev.chancery.study.Replications;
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
            description = "The confidence of a holdout's intervals, or of --replications (default 0.95).")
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
            names = "--replications",
            paramLabel = "M",
            description = "Solve M independent samples, pick the best plan that validates, and bound the true optimum.")
    @Nullable
    Integer replications;

    @Option(
            names = "--test-samples",
            paramLabel = "N",
            description = "Fresh draws in each test of --guarantee or --replications (default: chosen from the risk).")
    @Nullable
    Long testSamples;

    void check() {
        if (holdout != null && guarantee != null) {
            throw new ModelException(
                    "--holdout and --guarantee are two ways to test a plan. Keep --guarantee for a sampled model, and --holdout otherwise.");
        }
        if (replications != null && (holdout != null || guarantee != null)) {
            throw new ModelException("--replications tests its plans on fresh draws itself. Leave out "
                    + (holdout != null ? "--holdout." : "--guarantee, and give its level as --confidence."));
        }
        if (replications != null) {
            Replicating.checkCount(replications);
        }
        if (confidence != null && holdout == null && replications == null) {
            throw new ModelException(
                    "--confidence belongs to --holdout or --replications. Add one, or give the confidence of a guarantee as in --guarantee 0.99.");
        }
        if (testSamples != null && guarantee == null && replications == null) {
            throw new ModelException(
                    "--test-samples belongs to --guarantee or --replications. Add one, as in --guarantee 0.99.");
        }
    }

    /** Solves the model that the arguments gave, with the test that was asked for, if any. */
    Solved solve(Model model, ModelArguments arguments, SolveOptions options) {
        if (holdout != null) {
            long seed = arguments.seed == null ? DataSource.DEFAULT_SEED : arguments.seed;
            Holdout found = study(arguments, options).holdout(holdout, seed, options);
            return new Solved(found.result(), found.training(), Optional.empty(), found.validation(), found.warnings());
        }
        if (guarantee != null) {
            Guarantee found = study(arguments, options).guarantee(guarantee, options);
            Findings.Assurance outcome = new Findings.Assurance(found.met(), found.confidence(), found.rounds());
            return new Solved(found.result(), List.of(), Optional.of(outcome), found.validation(), found.warnings());
        }
        if (replications != null) {
            // The threads take a replication each, and one line cannot show the progress of several.
            Replications found = study(arguments, options)
                    .replicate(replications, options.withThreads(1).withProgress(unseen -> {}));
            Findings.Assurance outcome = new Findings.Assurance(
                    found.met(), found.optimum().confidence(), found.rounds(), Optional.of(found.optimum()));
            return new Solved(found.result(), List.of(), Optional.of(outcome), found.validation(), found.warnings());
        }
        return new Solved(model.solve(options), List.of(), Optional.empty(), Optional.empty(), List.of());
    }

    private Study study(ModelArguments arguments, SolveOptions options) {
        Study study = StudyFiles.of(arguments).loaded().withExecutor(arguments.executor(options.threads()));
        study = confidence == null ? study : study.withConfidence(confidence);
        return testSamples == null ? study : study.withDraws(testSamples);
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
