package dev.chancery.examples;

import dev.chancery.annotation.ModelFile;

/** A budget allocation over several criteria from Java. */
@ModelFile("flood-budget.ccp")
public final class FloodCouncil {
    private FloodCouncil() {}

    static FloodBudget.Data districts() {
        return FloodBudget.data()
                .districts(ExampleData.DISTRICTS)
                .budget(70)
                .fullCost(ExampleData.fullCost())
                .harm(ExampleData.harm());
    }

    /** Prints what to build. */
    public static void main(String[] args) {
        FloodBudget.Solution plan = districts().solve();
        System.out.printf("%.1f points of harm in bad years, with %s%n", plan.badYears(), plan.built());
    }
}
