package dev.chancery.benchmarks.internal.instances;

import dev.chancery.ModelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The instances of each profile. */
public final class Catalogue {
    private static final List<Family> FAMILIES = List.of(
            new Knapsack(true),
            new Knapsack(false),
            new Covering(),
            new LotSizing(),
            new Transportation(),
            new ResourcePlanning(),
            new HoldingCost(),
            new WorstCvar(),
            new CvarPortfolio());

    private Catalogue() {}

    /** {@code source} is "quick", "full" or a folder. */
    public static List<Instance> instances(String source, int seed) throws IOException {
        return switch (source) {
            case "quick" ->
                FAMILIES.stream().flatMap(family -> family.quick(seed).stream()).toList();
            case "full" ->
                FAMILIES.stream()
                        .flatMap(family -> family.sizes().stream().flatMap(count -> family.full(count, seed).stream()))
                        .toList();
            default -> {
                if (!Files.isDirectory(Path.of(source))) {
                    throw new ModelException(
                            source + " is no profile and no folder. Name quick, full, or a folder of .ccp files.");
                }
                yield ModelFolder.instances(Path.of(source));
            }
        };
    }
}
