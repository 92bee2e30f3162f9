package dev.chancery.cli.internal;

import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.data.DataFile;
import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.internal.output.DataText;
import dev.chancery.scip.internal.UserCache;
import dev.chancery.study.JobExecutor;
import dev.chancery.study.Study;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that name a model and its data, which the subcommands share. */
final class ModelArguments {
    @Parameters(index = "0", paramLabel = "MODEL", description = "The .ccp file.")
    String file = "";

    @Parameters(
            index = "1..*",
            paramLabel = "DATA",
            description =
                    "JSON, CSV or .xlsx files, or their .gz. NAME=FILE is a table of one random value, and FILE#SHEET one sheet.")
    List<String> dataFiles = new ArrayList<>();

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A JSON value that overrides the files.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "How many scenarios to draw from the model's distributions (default for a solve: "
                    + DataSource.DEFAULT_SAMPLES + ").")
    @Nullable
    Integer samples;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The seed of the draws (default: " + DataSource.DEFAULT_SEED + ").")
    @Nullable
    Long seed;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Mixin
    FileArguments files = new FileArguments();

    /** Where the studies run, if not here. */
    @Nullable
    Engine engine;

    /** What stands in for the files on a worker. */
    @Nullable
    Shipment shipment;

    /** The engine's scenarios, once they are in memory. */
    Study.@Nullable Source<DataSource> table;

    /** The engine's executor, or else one with so many threads. */
    JobExecutor executor(int threads) {
        return engine == null ? JobExecutor.threads(threads) : engine.executor();
    }

    Study.@Nullable Source<DataSource> table() {
        if (table == null && engine != null && engine.hasTable()) {
            table = engine.collect(definition(), files.chosenColumns());
        }
        return table;
    }

    boolean hasData() {
        return !dataFiles.isEmpty() || !settings.isEmpty() || samples != null || seed != null;
    }

    ModelDefinition definition() {
        return compiled().load();
    }

    CompiledModel compiled() {
        return shipment != null
                ? shipment.model()
                : new ModelCache(UserCache.folder("models")).compiled(file, files.modelText(file));
    }

    /** The model, after a note on standard error of what was passed over in its data. */
    Model build() {
        Model model = buildQuietly();
        PrintWriter err =
                command.commandLine() == null ? null : command.commandLine().getErr();
        if (err != null) {
            err.print(DataText.notes(model.scenarios()));
            err.flush();
        }
        return model;
    }

    Model buildQuietly() {
        Model model = definition().build(data());
        if (samples != null && !model.scenarios().areDrawn()) {
            command.commandLine()
                    .getErr()
                    .println(
                            "--samples has no effect: the data gives the scenarios, or the model has no distribution.");
        }
        return model;
    }

    DataSource data() {
        return data(DataFile::read);
    }

    /** The data, with the scenarios of its files left on disk. */
    DataSource streamedData() {
        return data(DataFile::stream);
    }

    private DataSource data(Function<DataFile, DataSource> reader) {
        Study.Source<DataSource> scenarios = table();
        if (dataFiles.isEmpty() && (files.reshapes() || (scenarios == null && !files.columns.isEmpty()))) {
            throw new ModelException(
                    "--column, --fold and --returns say how to read a table. Name its file after the model.");
        }
        DataSource data = DataSource.empty();
        data = samples == null ? data : data.withSamples(samples);
        data = seed == null ? data : data.withSeed(seed);
        for (String dataFile : dataFiles) {
            data = data.and(
                    reader.apply(shipment == null ? files.dataFile(dataFile) : shipment.dataFile(files, dataFile)));
        }
        data = scenarios == null ? data : data.and(scenarios.get());
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw new ModelException("--set " + setting + ": write a name, = and a value, as in --set risk=0.1.");
            }
            data = data.overriddenBy(
                    DataSource.ofJsonValue(setting.substring(0, equals).strip(), setting.substring(equals + 1)));
        }
        return data;
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new ModelException(
                    name + ": this system cannot open a file of that name. Rename it, or use a UTF-8 locale.", e);
        }
    }
}
