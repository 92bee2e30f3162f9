package dev.chancery.study;

import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.Variable;
import dev.chancery.internal.study.Plans;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values of a model's first-stage variables, by name. */
public final class Plan implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String origin;

    /** By the declared name and the text of each index, as JSON cannot tell the member 1 from "1". */
    private final LinkedHashMap<List<String>, Double> values;

    private Plan(String origin, Map<List<String>, Double> values) {
        this.origin = origin;
        this.values = new LinkedHashMap<>(values);
    }

    /** The plan of a result, which must have one. */
    public static Plan of(Result result) {
        return of(Plans.values(result));
    }

    /** A plan with these values. */
    public static Plan of(Map<Name, Double> values) {
        Map<List<String>, Double> byPath = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (!Double.isFinite(value)) {
                throw new ModelException("The plan's value of " + name + " is " + value + ". Give a finite number.");
            }
            byPath.put(path(name), value);
        });
        return new Plan("The plan", byPath);
    }

    /**
     * Reads the {@code variables} of a result that was saved as JSON.
     *
     * @throws ModelException if the file holds no plan, or has a format that is newer than this release
     */
    public static Plan read(Path file) {
        return new Plan(file + ": the plan", Plans.read(file));
    }

    /**
     * The value of each of a model's first-stage variables.
     *
     * @throws ModelException if the plan lacks one of them, or has a value for something else
     */
    public Map<Name, Double> valuesFor(Model model) {
        Map<List<String>, Double> left = new LinkedHashMap<>(values);
        Map<Name, Double> found = new LinkedHashMap<>();
        List<String> missing = new ArrayList<>();
        for (Variable variable : model.variables()) {
            List<String> path = path(variable.name());
            if (!left.containsKey(path)) {
                path.add(""); // Where a result puts x, if the model also has x[1].
            }
            Double value = left.remove(path);
            if (value == null) {
                missing.add(variable.name().toString());
            } else {
                found.put(variable.name(), value);
            }
        }
        List<String> faults = new ArrayList<>();
        if (!missing.isEmpty()) {
            faults.add("has no value for " + dev.chancery.internal.data.Spelling.some(missing));
        }
        if (!left.isEmpty()) {
            faults.add("gives "
                    + dev.chancery.internal.data.Spelling.some(
                            left.keySet().stream().map(Plans::label).toList()) + ", which " + model.name()
                    + " does not have as a first-stage variable");
        }
        if (!faults.isEmpty()) {
            throw new ModelException(origin + " " + String.join(", and ", faults)
                    + ". Use the model and the sets that it was solved with, or solve again.");
        }
        return found;
    }

    private static List<String> path(Name name) {
        List<String> path = new ArrayList<>(List.of(name.base()));
        name.index().forEach(member -> path.add(member.toString()));
        return path;
    }
}
