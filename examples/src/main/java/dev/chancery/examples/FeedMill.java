package dev.chancery.examples;

import dev.chancery.annotation.ModelFile;
import dev.chancery.data.DataSource;

/** A blend under normal contents from Java. */
@ModelFile("feed-blend.ccp")
public final class FeedMill {
    private FeedMill() {}

    static FeedBlend.Data ingredients() {
        return FeedBlend.data(DataSource.of(ExampleData.feedMill()));
    }

    /** Prints the recipe. */
    public static void main(String[] args) {
        FeedBlend.Solution recipe = ingredients().solve();
        System.out.printf("a tonne costs %.2f with %s%n", recipe.cost(), recipe.share());
    }
}
