package dev.chancery.examples;

import dev.chancery.annotation.ModelFile;

/** A portfolio under value-at-risk from Java. */
@ModelFile("savings.ccp")
public final class SavingsPlan {
    private SavingsPlan() {}

    static Savings.Data funds() {
        return Savings.data().funds(ExampleData.FUNDS).growth(ExampleData.growth());
    }

    /** Prints the mix of funds. */
    public static void main(String[] args) {
        Savings.Solution mix = funds().solve();
        System.out.printf("mean return %.2f%% from %s%n", mix.meanReturn(), mix.share());
    }
}
