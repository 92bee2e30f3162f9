package dev.chancery.benchmarks.internal.instances;

import dev.chancery.ModelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The instances of each profile. */
public final class Catalogue {
    private static final List<Family> FROM_PAPERS = List.of(
            new Knapsack(true),
            new Knapsack(false),
            new Covering(),
            new LotSizing(),
            new Transportation(),
            new ResourcePlanning(),
            new HoldingCost(),
            new WorstCvar(),
            new CvarPortfolio());

    private static final List<Family> FAMILIES =
            Stream.concat(FROM_PAPERS.stream(), Everyday.ALL.stream()).toList();
    private static final int HEADLINE_SEEDS = 3;

    private Catalogue() {}

    /** {@code source} is "headline", "curved", "quick", "full" or a folder. The first two take three seeds from this one on. */
    public static List<Instance> instances(String source, int seed) throws IOException {
        return switch (source) {
            case "headline", "curved" ->
                (source.equals("curved") ? Curved.ALL : FAMILIES)
                        .stream()
                                .flatMap(family -> IntStream.range(seed, seed + HEADLINE_SEEDS)
                                        .mapToObj(family::first))
                                .toList();
            case "quick" ->
                FAMILIES.stream().flatMap(family -> family.quick(seed).stream()).toList();
            case "full" ->
                FAMILIES.stream()
                        .flatMap(family -> family.sizes().stream().flatMap(count -> family.full(count, seed).stream()))
                        .toList();
            default -> {
                if (!Files.isDirectory(Path.of(source))) {
                    throw new ModelException(
                            source
                                    + " is no profile and no folder. Name headline, curved, quick, full, or a folder of .ccp files.");
                }
                yield ModelFolder.instances(Path.of(source));
            }
        };
    }
}
