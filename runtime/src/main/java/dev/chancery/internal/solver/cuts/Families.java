package dev.chancery.internal.solver.cuts;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutFamily;
import dev.chancery.cuts.CutSeparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;

/** The cut families on the class path, by name. */
public final class Families {
    private Families() {}

    public static Map<String, CutFamily> load() {
        Map<String, CutFamily> families = new TreeMap<>();
        try {
            // The context loader sees an application's plugins; ours is the fallback in containers that hide ours from
            // it.
            for (ServiceLoader<CutFamily> loader : List.of(
                    ServiceLoader.load(CutFamily.class),
                    ServiceLoader.load(CutFamily.class, Families.class.getClassLoader()))) {
                loader.forEach(family -> register(families, family));
            }
        } catch (ServiceConfigurationError fault) {
            throw new ModelException(
                    "A cut plugin cannot be loaded: " + fault.getMessage()
                            + ". Give it a public constructor without arguments, or take it off the class path.",
                    fault);
        }
        return families;
    }

    private static void register(Map<String, CutFamily> families, CutFamily family) {
        CutFamily earlier = families.putIfAbsent(family.name(), family);
        if (earlier != null && !earlier.getClass().equals(family.getClass())) {
            throw new ModelException("The cut plugins " + earlier.getClass().getName() + " and "
                    + family.getClass().getName() + " are both named " + family.name() + ". Rename one.");
        }
    }

    public static void checkNames(Set<String> chosen) {
        Set<String> known = load().keySet();
        for (String name : chosen) {
            if (!known.contains(name)) {
                throw new ModelException(
                        "There is no cut family named " + name + ". Choose from " + String.join(", ", known) + ".");
            }
        }
    }

    /** The separators that run on a chance constraint, by the name of their family. */
    public static Map<String, CutSeparator> separators(
            Map<String, CutFamily> families, ChanceView chance, SolveOptions options) {
        Map<String, CutSeparator> separators = new LinkedHashMap<>();
        families.forEach((name, family) -> {
            ChanceView view = !(family instanceof OwnFamily) && chance instanceof ChanceContext scaled
                    ? new UnscaledView(scaled)
                    : chance;
            if (options.cuts().map(chosen -> chosen.contains(name)).orElseGet(() -> family.isDefault(view))) {
                family.separator(view)
                        .map(separator -> view instanceof UnscaledView unscaled ? unscaled.scale(separator) : separator)
                        .ifPresent(separator -> separators.put(name, separator));
            }
        });
        return separators;
    }
}
