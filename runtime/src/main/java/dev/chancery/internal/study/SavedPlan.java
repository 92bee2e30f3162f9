package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.internal.input.table.PlanTable;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Names;
import dev.chancery.internal.model.Specification;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * First-stage values, apart from any model.
 *
 * @param origin how messages name the plan
 * @param values by the declared name and the text of each index, as JSON cannot tell the member 1 from "1"
 */
public record SavedPlan(String origin, Map<List<String>, Double> values) implements Serializable {
    /** Of a saved result. It rises only if a field changes its meaning; new fields may appear under the same version. */
    public static final int FORMAT_VERSION = 1;

    public static SavedPlan of(Map<Name, Double> values) {
        Map<List<String>, Double> byPath = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (!Double.isFinite(value)) {
                throw new ModelException("The plan's value of " + name + " is " + value + ". Give a finite number.");
            }
            byPath.put(Names.path(name), value);
        });
        return new SavedPlan("The plan", byPath);
    }

    /** The value of each of a model's first-stage variables; the plan must have just those. */
    public Map<Name, Double> valuesFor(Specification model) {
        Map<List<String>, Double> left = new LinkedHashMap<>(values);
        Map<Name, Double> found = new LinkedHashMap<>();
        List<String> missing = new ArrayList<>();
        for (Name name : model.columns().stream()
                .filter(Column::isFirstStage)
                .map(Column::name)
                .toList()) {
            List<String> path = Names.path(name);
            if (!left.containsKey(path) && left.containsKey(asCells(path))) {
                path = asCells(path);
            } else if (!left.containsKey(path)) {
                path.add(""); // Where a result puts x, if the model also has x[1].
            }
            Double value = left.remove(path);
            if (value == null) {
                missing.add(name.toString());
            } else {
                found.put(name, value);
            }
        }
        List<String> faults = new ArrayList<>();
        if (!missing.isEmpty()) {
            faults.add("has no value for " + Spelling.some(missing));
        }
        if (!left.isEmpty()) {
            faults.add("gives "
                    + Spelling.some(left.keySet().stream().map(Plans::label).toList()) + ", which " + model.name()
                    + " does not have as a first-stage variable");
        }
        if (!faults.isEmpty()) {
            throw new ModelException(origin + " " + String.join(", and ", faults)
                    + ". Use the model and the sets that it was solved with, or solve again.");
        }
        return found;
    }

    /** A table keeps neither the spaces around a member nor a last one that is empty. */
    private static List<String> asCells(List<String> path) {
        List<String> cells = new ArrayList<>(path.stream().map(String::strip).toList());
        PlanTable.dropEmptyEnd(cells);
        return cells;
    }
}
