package org.example.app;

import dev.chancery.annotation.Chance;
import dev.chancery.annotation.ChanceModel;
import dev.chancery.annotation.Decision;
import dev.chancery.annotation.Decisions;
import dev.chancery.annotation.Minimize;
import dev.chancery.annotation.Scenarios;
import java.util.List;
import org.example.domain.Day;
import org.example.domain.Oven;

/** A model whose members come from another module. */
@ChanceModel
@Minimize("sum(o in ovens) o.cost * bake[o]")
@Chance(name = "served", atLeast = "0.75", value = "sum(o in ovens) bake[o] >= orders")
record Shop(List<Oven> ovens, @Scenarios List<Day> days) {
    @Decisions
    interface Plan {
        @Decision(min = "0", max = "oven.capacity")
        long bake(Oven oven);
    }
}
