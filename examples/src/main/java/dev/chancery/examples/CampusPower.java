package dev.chancery.examples;

import dev.chancery.annotation.ModelFile;
import dev.chancery.data.DataFile;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;

/** A plan from an hourly series, each whole day of which is a scenario. */
@ModelFile("power-blocks.ccp")
public final class CampusPower {
    private CampusPower() {}

    static PowerBlocks.Solution plan(Path meter) {
        DataFile days = DataFile.of(meter)
                .withColumn("load", "kW")
                .withFold(ChronoUnit.DAYS)
                .withSkipIncomplete();
        return PowerBlocks.data(days.read()).solve();
    }

    /** Prints what to buy, for the meter's file that the only argument names. */
    public static void main(String[] args) {
        PowerBlocks.Solution plan = plan(Path.of(args[0]));
        System.out.printf(
                "%.2f a day for a base of %.0f kW and the blocks %s%n", plan.dailyCost(), plan.base(), plan.block());
    }
}
