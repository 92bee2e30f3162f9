package org.example.app;

import dev.chancery.annotation.ModelFile;
import java.util.List;
import org.example.domain.Day;
import org.example.domain.Oven;

/** Prints how many loaves to bake. */
@ModelFile("baking.ccp")
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        List<Day> days = List.of(new Day(30), new Day(90), new Day(40), new Day(20));
        double[] orders = days.stream().mapToDouble(Day::orders).toArray();
        System.out.println("file: " + Baking.data().orders(orders).solve().bake());

        Oven dear = new Oven("electric", 2, 100);
        Shop shop = new Shop(List.of(new Oven("wood", 1, 25), dear), days);
        System.out.println("records: " + ShopModel.solve(shop).decisions().bake(dear));
    }
}
