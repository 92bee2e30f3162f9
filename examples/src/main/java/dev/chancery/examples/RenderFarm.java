package dev.chancery.examples;

import dev.chancery.annotation.ModelFile;
import java.util.List;
import java.util.Map;

/** Server planning from Java: recourse, an expected cost, and recovery on the days that are given up. */
@ModelFile("servers.ccp")
public final class RenderFarm {
    private RenderFarm() {}

    static ServerPlanning.Data farm() {
        return ServerPlanning.data()
                .machines(List.of("cpu", "gpu"))
                .jobs(List.of("preview", "film", "smoke"))
                .lease(Map.of("cpu", 9, "gpu", 25))
                .power(Map.of("cpu", 2, "gpu", 5))
                .speed(new double[][] {{60, 10, 8}, {90, 40, 15}})
                .cloudPrice(Map.of("preview", 0.3, "film", 1.1, "smoke", 1.9))
                .frames(ExampleData.frames());
    }

    /** Prints what to lease. */
    public static void main(String[] args) {
        ServerPlanning.Solution plan = farm().solve();
        System.out.println("lease " + plan.fleet());
        System.out.println("the cloud helps in scenarios " + plan.inHouse().violated());
    }
}
