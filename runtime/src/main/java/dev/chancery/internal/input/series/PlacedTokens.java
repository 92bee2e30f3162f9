package dev.chancery.internal.input.series;

import dev.chancery.internal.input.text.Tokens;
import java.util.Arrays;
import java.util.function.LongFunction;

/** Lays a table's values out as {@link Tokens}, and keeps the {@link Place} of each. */
public final class PlacedTokens {
    public final Tokens tokens;
    private long[] places = new long[16];

    public PlacedTokens(LongFunction<String> words) {
        tokens = new Tokens(at -> words.apply(places[at]), 0);
    }

    /** The tokens, whose next one will have this place. */
    public Tokens at(long place) {
        if (tokens.count() == places.length) {
            places = Arrays.copyOf(places, places.length + places.length / 2);
        }
        places[tokens.count()] = place;
        return tokens;
    }
}
