package dev.chancery.examples.annotated;

import dev.chancery.annotation.Chance;
import dev.chancery.annotation.ChanceModel;
import dev.chancery.annotation.Constraint;
import dev.chancery.annotation.Decision;
import dev.chancery.annotation.Decisions;
import dev.chancery.annotation.Declare;
import dev.chancery.annotation.Let;
import dev.chancery.annotation.Minimize;
import dev.chancery.annotation.Over;
import dev.chancery.annotation.Scenarios;
import java.util.List;

/** lot-sizing.ccp as a record: lists over a range of weeks, and a named expression. */
@ChanceModel
@Declare("set Weeks = 1..horizon;")
@Let(name = "stock", each = "t in Weeks", value = "sum(u in 1..t) (make[u] - demand[u])")
@Minimize("sum(t in Weeks) (setupCost * run[t] + unitCost[t] * make[t] + holdingCost * expect(stock[t]))")
@Constraint(name = "onlyWhenRunning", each = "t in Weeks", value = "make[t] <= capacity * run[t]")
@Chance(name = "onTime", atLeast = "1 - risk", value = "forall(t in Weeks) stock[t] >= 0")
public record Mill(
        int horizon,
        @Over("Weeks") List<Double> unitCost,
        double setupCost,
        double holdingCost,
        double capacity,
        double risk,
        @Scenarios @Over("Weeks") List<double[]> demand) {
    /** When to run, and how many tonnes to make. */
    @Decisions
    public interface Plan {
        @Decision(min = "0", max = "capacity")
        double make(@Over("Weeks") int week);

        boolean run(@Over("Weeks") int week);
    }
}
