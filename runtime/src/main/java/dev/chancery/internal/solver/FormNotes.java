package dev.chancery.internal.solver;

import dev.chancery.internal.model.Moments;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.solver.problem.Flat;
import java.util.ArrayList;
import java.util.List;

/** What {@code explain} says of moments, squares and implications. */
final class FormNotes {
    private FormNotes() {}

    static List<String> of(Flat flat) {
        List<String> notes = new ArrayList<>(Moments.describe(flat.source()));
        if (!flat.bends().isEmpty()) {
            long roots = flat.bends().stream().filter(Flat.Bend::root).count();
            notes.add(Figures.count(flat.bends().size() - roots, "convex quadratic") + " and "
                    + Figures.count(roots, "cone") + ", of "
                    + Figures.count(
                            flat.bends().stream()
                                    .mapToLong(bend -> bend.parts().size())
                                    .sum(),
                            "square") + " in all");
        }
        long implied = flat.source()
                .requirements()
                .flatMap(Requirement::relations)
                .filter(row -> !row.guards().isEmpty())
                .count();
        if (implied > 0) {
            notes.add(Figures.count(implied, "row") + " under an implication: "
                    + (flat.slacks().isEmpty()
                            ? "each has an M that follows from the bounds and the other rows"
                            : Figures.count(flat.slacks().size(), "indicator")
                                    + " for those to which the model gives no M"));
        }
        return notes;
    }
}
