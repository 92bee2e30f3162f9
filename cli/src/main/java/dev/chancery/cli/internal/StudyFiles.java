package dev.chancery.cli.internal;

import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.study.Study;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command's model and data by their names, which is how its jobs carry them.
 *
 * @param shipment the files themselves, if the jobs go to other machines
 * @param table the scenarios that an engine gave, if any
 */
record StudyFiles(
        String file,
        List<String> dataFiles,
        List<String> settings,
        @Nullable Integer samples,
        @Nullable Long seed,
        FileArguments files,
        @Nullable Shipment shipment,
        Study.@Nullable Source<DataSource> table)
        implements Serializable {
    static StudyFiles of(ModelArguments arguments) {
        return of(arguments, arguments.table());
    }

    /** For a test that leaves an engine's table where it is. */
    static StudyFiles besideTable(ModelArguments arguments) {
        return of(arguments, DataSource::empty);
    }

    private static StudyFiles of(ModelArguments arguments, Study.@Nullable Source<DataSource> table) {
        return new StudyFiles(
                arguments.file,
                List.copyOf(arguments.dataFiles),
                List.copyOf(arguments.settings),
                arguments.samples,
                arguments.seed,
                arguments.files,
                arguments.engine == null ? null : Shipment.of(arguments),
                table);
    }

    /** A study with the data in memory. */
    Study loaded() {
        return Study.of(this::definition, () -> arguments(samples).data());
    }

    /** A study that leaves the scenarios on disk, and takes the number of samples for that of the fresh draws. */
    Study streamed() {
        Study study = Study.of(this::definition, () -> arguments(null).streamedData());
        return samples == null ? study : study.withDraws(samples);
    }

    private ModelDefinition definition() {
        return arguments(null).definition();
    }

    private ModelArguments arguments(@Nullable Integer count) {
        ModelArguments arguments = new ModelArguments();
        arguments.file = file;
        arguments.dataFiles = dataFiles;
        arguments.settings = settings;
        arguments.samples = count;
        arguments.seed = seed;
        arguments.files = files;
        arguments.shipment = shipment;
        arguments.table = table;
        return arguments;
    }
}
