package dev.chancery.cli.internal;

import dev.chancery.study.Study;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command's model and data by their names, which is how its jobs carry them. */
record StudyFiles(
        String file,
        List<String> dataFiles,
        List<String> settings,
        @Nullable Integer samples,
        @Nullable Long seed,
        FileArguments files)
        implements Serializable {
    static StudyFiles of(ModelArguments arguments) {
        return new StudyFiles(
                arguments.file,
                List.copyOf(arguments.dataFiles),
                List.copyOf(arguments.settings),
                arguments.samples,
                arguments.seed,
                arguments.files);
    }

    /** A study with the data in memory. */
    Study loaded() {
        return Study.of(
                () -> arguments(samples).definition(), () -> arguments(samples).data());
    }

    /** A study that leaves the scenarios on disk, and takes the number of samples for that of the fresh draws. */
    Study streamed() {
        Study study = Study.of(
                () -> arguments(null).definition(), () -> arguments(null).streamedData());
        return samples == null ? study : study.withDraws(samples);
    }

    private ModelArguments arguments(@Nullable Integer count) {
        ModelArguments arguments = new ModelArguments();
        arguments.file = file;
        arguments.dataFiles = dataFiles;
        arguments.settings = settings;
        arguments.samples = count;
        arguments.seed = seed;
        arguments.files = files;
        return arguments;
    }
}
