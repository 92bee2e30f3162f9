package dev.chancery.examples;

import dev.chancery.annotation.ModelFile;
import dev.chancery.data.DataSource;
import java.nio.file.Path;

/** Network design from Java: a set of pairs, flows as recourse, and data from a file. */
@ModelFile("network-design.ccp")
public final class WaterBoard {
    private WaterBoard() {}

    static NetworkDesign.Solution plan(Path data) {
        return NetworkDesign.data(DataSource.read(data)).solve();
    }

    /** Prints the mains to lay, for the JSON file that the only argument names. */
    public static void main(String[] args) {
        NetworkDesign.Solution plan = plan(Path.of(args[0]));
        System.out.println(plan.lay() + " for " + plan.outlay());
    }
}
