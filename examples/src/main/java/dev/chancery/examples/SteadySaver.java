package dev.chancery.examples;

import dev.chancery.annotation.ModelFile;

/** A mean-variance portfolio from Java. */
@ModelFile("mean-variance.ccp")
public final class SteadySaver {
    private SteadySaver() {}

    static MeanVariance.Data funds() {
        return MeanVariance.data().funds(ExampleData.FUNDS).growth(ExampleData.growth());
    }

    /** Prints the least risk for each of a few targets. */
    public static void main(String[] args) {
        for (int target = 3; target <= 7; target++) {
            MeanVariance.Solution mix = funds().target(target).solve();
            System.out.printf("%d%% a year, give or take %.1f: %s%n", target, Math.sqrt(mix.risk()), mix.share());
        }
    }
}
