package dev.chancery.examples;

import dev.chancery.annotation.ModelFile;
import java.util.Map;

/** Energy supply from Java: maps in and out, a default, and a chance constraint for each season. */
@ModelFile("energy.ccp")
public final class IslandGrid {
    private IslandGrid() {}

    static EnergySupply.Data island() {
        return EnergySupply.data()
                .sources(ExampleData.SOURCES)
                .cost(Map.of("wind", 110, "solar", 60, "tidal", 260, "diesel", 150))
                .room(Map.of("wind", 90, "solar", 60, "tidal", 40, "diesel", 50))
                .emissions(Map.of("diesel", 900))
                .emissionCap(18000)
                .availability(ExampleData.availability())
                .load(ExampleData.load());
    }

    /** Prints what to build. */
    public static void main(String[] args) {
        EnergySupply.Solution mix = island().solve();
        mix.build().forEach((source, megawatts) -> System.out.printf("%s: %.1f MW%n", source, megawatts));
        System.out.println(
                "winter falls short in scenarios " + mix.covered("winter").violated());
    }
}
