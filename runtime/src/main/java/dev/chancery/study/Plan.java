package dev.chancery.study;

import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.study.Plans;
import dev.chancery.internal.study.SavedPlan;
import java.io.Serializable;
import java.nio.file.Path;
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
        return saved().valuesFor(Inside.specification(model));
    }

    SavedPlan saved() {
        return new SavedPlan(origin, values);
    }
}
