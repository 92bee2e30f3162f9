package dev.chancery.internal.input.series;

import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Feed;
import dev.chancery.internal.input.text.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Turns the complete slices of a sequence into lists of scenarios. */
final class SliceCursor implements Feed.Cursor {
    /** What a scenario with a label weighs beside its values, in tokens. */
    private static final int LABELLED = 2;

    private final Sequence sequence;
    private final Series.Pass<ValueSlice> pass;

    SliceCursor(Sequence sequence) {
        this.sequence = sequence;
        pass = sequence.slices().open();
    }

    @Override
    public Feed.Run next(int count) {
        List<ValuePart> parts = sequence.parts();
        List<PlacedTokens> lists =
                parts.stream().map(part -> new PlacedTokens(part.places())).toList();
        lists.forEach(list -> list.at(0).open(Tokens.Kind.LIST));
        List<String> labels = new ArrayList<>();
        boolean labelled = false;
        Room room = new Room(sequence.table());
        while (labels.size() < count) {
            ValueSlice slice = pass.next();
            if (slice == null) {
                break;
            }
            if (slice.gap() == null) {
                labels.add(slice.label().text);
                labelled |= !slice.label().text.isEmpty();
                room.take(Room.TOKEN * (sequence.width() + (labelled ? LABELLED : 1)));
                for (int k = 0; k < parts.size(); k++) {
                    write(parts.get(k), slice, lists.get(k));
                }
            }
        }
        List<Entry> entries = new ArrayList<>();
        for (ValuePart part : parts) {
            Tokens tokens = lists.get(entries.size()).tokens;
            tokens.close(0, labels.size());
            entries.add(new Entry(part.name(), tokens, 0, part.origin()).keyed(part.keys()));
        }
        return new Feed.Run(entries, labelled ? labels : List.of());
    }

    private static void write(ValuePart part, ValueSlice slice, PlacedTokens list) {
        int scenario = part.keys() == null
                ? -1
                : list.at(part.width() == 0 ? 0 : slice.places()[part.offset()]).open(Tokens.Kind.LIST);
        for (int k = part.offset(); k < part.offset() + part.width(); k++) {
            if (slice.places()[k] == 0) {
                list.at(0).addNull();
            } else {
                list.at(slice.places()[k]).addNumber(slice.values()[k]);
            }
        }
        if (scenario >= 0) {
            list.tokens.close(scenario, part.width());
        }
    }

    @Override
    public void close() {
        pass.close();
    }
}
