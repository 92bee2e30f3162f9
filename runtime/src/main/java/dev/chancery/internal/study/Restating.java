package dev.chancery.internal.study;

import dev.chancery.Scenarios;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Moments;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.provenance.Provenance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A specification with other scenarios or other levels. */
final class Restating {
    private Restating() {}

    /** Only these scenarios, in ascending order, with weights from {@code weights}. Expectations of data keep their values. */
    static Specification select(Specification model, int[] kept, Scenarios weights) {
        UnaryOperator<Linear> select = linear -> linear.map(coefficient -> coefficient.select(kept));
        UnaryOperator<List<Requirement>> all =
                given -> given.stream().map(each -> map(each, select)).toList();
        List<Column> columns =
                model.columns().stream().map(column -> map(column, select)).toList();
        Scenarios chosen = Scenarios.ofFrequencies(Vectors.of(kept.length, k -> weights.probability(kept[k])));
        List<String> labels = weights.labels();
        Provenance.of(chosen).adoptNotes(Provenance.of(weights));
        Provenance.of(chosen)
                .label(
                        labels.isEmpty()
                                ? labels
                                : Arrays.stream(kept).mapToObj(labels::get).toList());
        return model.over(chosen, select)
                .with(columns, model.objective(), all.apply(model.constraints()), all.apply(model.chances()));
    }

    static Specification withLevels(Specification model, double[] levels) {
        List<Requirement> chances = new ArrayList<>();
        for (Requirement chance : model.chances()) {
            // The rows whose probability is the objective ask for nothing, at any level of the others.
            chances.add(chances.size() == model.likeliest() ? chance : chance.withLevel(levels[chances.size()]));
        }
        return model.with(model.columns(), model.objective(), model.constraints(), chances);
    }

    private static Requirement map(Requirement requirement, UnaryOperator<Linear> change) {
        Requirement mapped = requirement.map(rows -> map(rows, change));
        Moments under = requirement.under();
        return under == null
                ? mapped
                : new Requirement(
                        mapped.name(),
                        mapped.level(),
                        mapped.rows(),
                        mapped.recovery(),
                        under.withEvent(
                                under.event().with(change.apply(under.event().body()))));
    }

    private static Column map(Column column, UnaryOperator<Linear> change) {
        Atom atom = column.atom();
        return atom == null ? column : Column.free(column.name(), column.varies(), atom.map(change));
    }

    private static List<Relation> map(List<Relation> rows, UnaryOperator<Linear> change) {
        return rows.stream().map(row -> row.with(change.apply(row.body()))).toList();
    }
}
