package dev.chancery.examples;

import dev.chancery.annotation.ModelFile;

/** Lot-sizing from Java: arrays in, and a value for each week out. */
@ModelFile("lot-sizing.ccp")
public final class MillPlanning {
    private static final int WEEKS = 8;

    private MillPlanning() {}

    static LotSizing.Data mill() {
        return LotSizing.data()
                .horizon(WEEKS)
                .unitCost(ExampleData.unitCost())
                .setupCost(300)
                .holdingCost(2)
                .capacity(200)
                .demand(ExampleData.demand());
    }

    /** Prints the plan. */
    public static void main(String[] args) {
        LotSizing.Solution plan = mill().risk(0.05).solve();
        for (int week = 1; week <= WEEKS; week++) {
            if (plan.run(week)) {
                System.out.printf("week %d: make %.0f tonnes%n", week, plan.make(week));
            }
        }
        System.out.printf(
                "cost %.0f, on time with probability %.2f%n",
                plan.cost(), plan.onTime().achieved());
    }
}
