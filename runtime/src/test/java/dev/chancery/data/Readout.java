package dev.chancery.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.provenance.Provenance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model of data alone, which tells what it has read. It reads each table twice: whole, and streamed in chunks. */
final class Readout {
    private final Path folder;
    private final List<Declaration> declarations = new ArrayList<>();
    private final Map<String, List<String>> randoms = new LinkedHashMap<>();
    private final List<DataFile> files = new ArrayList<>();
    private final Map<String, Object> given = new HashMap<>();
    private List<String> lines = List.of();
    private List<String> notes = List.of();
    private int hours = 3;
    private boolean defaults;

    /** Each random value is written as {@code sales} or {@code sales[Shops,Hours]}. Hours is a range. */
    Readout(Path folder, String... values) {
        this.folder = folder;
        for (String value : values) {
            List<String> words = List.of(value.split("\\W+"));
            randoms.put(words.get(0), words.subList(1, words.size()));
        }
        randoms.values().stream()
                .flatMap(List::stream)
                .distinct()
                .forEach(set ->
                        declarations.add(set.equals("Hours") ? Declaration.computed(set) : Declaration.set(set)));
        randoms.forEach((name, sets) -> declarations.add(Declaration.random(name, sets.toArray(String[]::new))));
    }

    Readout hours(int count) {
        hours = count;
        return this;
    }

    Readout withDefaultZero() {
        defaults = true;
        return this;
    }

    Readout given(String name, Object value) {
        given.put(name, value);
        return this;
    }

    Readout table(String text) {
        return table(text, file -> file);
    }

    /** Adds a table, in which ~ ends a row. */
    Readout table(String text, UnaryOperator<DataFile> options) {
        try {
            Path file = Files.writeString(folder.resolve("t" + (files.size() + 1) + ".csv"), text.replace('~', '\n'));
            return file(options.apply(DataFile.of(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Readout file(DataFile file) {
        files.add(file);
        return this;
    }

    /** Each scenario as its label and then its values. */
    List<String> scenarios() {
        notes = Provenance.of(build(source(DataFile::read)).scenarios()).notes();
        List<String> whole = lines;
        List<String> streamed = new ArrayList<>();
        source(DataFile::stream).forEachChunk(this::build, 2, chunk -> {
            build(chunk.data());
            streamed.addAll(lines);
        });
        assertThat(streamed).as("streamed").isEqualTo(whole);
        return whole;
    }

    String notes() {
        scenarios();
        return String.join("\n", notes);
    }

    /** The message with which the data is refused, streamed or not. */
    String fault() {
        assertThatThrownBy(() -> source(DataFile::stream).forEachChunk(this::build, 2, chunk -> build(chunk.data())))
                .as("streamed")
                .isInstanceOf(DataException.class);
        return catchThrowableOfType(DataException.class, () -> build(source(DataFile::read)))
                .getMessage();
    }

    private DataSource source(Function<DataFile, DataSource> reader) {
        return files.stream().map(reader).reduce(DataSource.of(given), DataSource::and);
    }

    private Model build(DataSource source) {
        Binder data = new Binder(source, declarations);
        Map<String, IndexSet<?>[]> domains = new LinkedHashMap<>();
        randoms.forEach((name, sets) -> domains.put(
                name,
                sets.stream()
                        .map(set -> set.equals("Hours") ? IndexSet.range(set, 1, hours) : data.set(set))
                        .toArray(IndexSet<?>[]::new)));
        domains.forEach((name, sets) -> data.foresee(defaults, name, sets));
        List<Expression> values = new ArrayList<>();
        domains.forEach((name, sets) -> {
            Input input = data.input(name, sets);
            collect((defaults ? input.orElse(0) : input).randoms(), List.of(sets), List.of(), values);
        });
        List<String> labels = data.scenarios().labels();
        lines = IntStream.range(0, data.scenarios().count())
                .mapToObj(s -> values.stream()
                        .map(value -> Spelling.number(value.value(s)))
                        .collect(Collectors.joining(" ", labels.isEmpty() ? "" : labels.get(s) + ": ", "")))
                .toList();
        return new Model("Readout", data.scenarios());
    }

    private static void collect(
            Indexed<Expression> all, List<IndexSet<?>> sets, List<Object> index, List<Expression> out) {
        if (index.size() == sets.size()) {
            out.add(all.get(index.toArray()));
            return;
        }
        for (Object member : sets.get(index.size()).members()) {
            collect(all, sets, Stream.concat(index.stream(), Stream.of(member)).toList(), out);
        }
    }
}
