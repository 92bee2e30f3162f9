package dev.chancery.study;

import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.study.Plans;
import dev.chancery.internal.study.SavedPlan;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values of a model's first-stage variables, by name. */
public final class Plan implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String origin;

    private final LinkedHashMap<List<String>, Double> values;

    private Plan(String origin, Map<List<String>, Double> values) {
        this.origin = origin;
        this.values = new LinkedHashMap<>(values);
    }

    /** The plan of a result, which must have one. */
    public static Plan of(Result result) {
        return of(Inside.of(result).values());
    }

    /** A plan with these values. */
    public static Plan of(Map<Name, Double> values) {
        SavedPlan saved = SavedPlan.of(values);
        return new Plan(saved.origin(), saved.values());
    }

    /**
     * Reads a result that was saved as JSON or CSV, a JSON object like its {@code variables}, or a CSV table with the
     * columns {@code name}, the members, and {@code value}.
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
        return saved().valuesFor(Inside.specification(model));
    }

    /** The values, with each member as text. {@link dev.chancery.SolveOptions#withStart(Map)} takes them. */
    public Map<Name, Double> values() {
        Map<Name, Double> named = new LinkedHashMap<>();
        values.forEach((path, value) ->
                named.put(new Name(path.get(0), List.copyOf(path.subList(1, path.size()))), value));
        return Collections.unmodifiableMap(named);
    }

    @Override
    public String toString() {
        return "a plan of " + Figures.count(values.size(), "value");
    }

    SavedPlan saved() {
        return new SavedPlan(origin, values);
    }
}
