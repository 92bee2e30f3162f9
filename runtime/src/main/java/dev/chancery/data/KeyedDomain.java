package dev.chancery.data;

import dev.chancery.internal.input.text.Key;
import dev.chancery.internal.input.text.Shape;
import java.util.ArrayList;
import java.util.List;

/** Finds the cells of a domain that a table's keys name. */
record KeyedDomain(Domain domain, boolean hasDefault) implements Shape {
    @Override
    public boolean has(Key key) {
        return cell(key) >= 0;
    }

    @Override
    public int lastSize() {
        return domain.sets().get(domain.sets().size() - 1).size();
    }

    /** The plain sets of the parts of an index. */
    List<IndexSet<?>> parts() {
        return domain.sets().stream().flatMap(set -> set.parts().stream()).toList();
    }

    /** The key's cell, or the first of its cells if it lacks the last set; -1 if it is not in the domain. */
    int cell(Key key) {
        int found = -1;
        for (List<String> reading : key.readings()) {
            int cell = cell(reading);
            if (found >= 0 && cell >= 0) {
                throw new DataException(key.place().get() + ": this may be " + domain.label(found) + " or "
                        + domain.label(cell) + ". Put each member that holds a comma in quotes.");
            }
            found = Math.max(found, cell);
        }
        return found;
    }

    int cell(List<String> reading) {
        int cell = 0;
        int from = 0;
        for (IndexSet<?> set : domain.sets()) {
            int position = from == reading.size()
                    ? 0
                    : position(set, reading.subList(from, Math.min(reading.size(), from + set.arity())));
            if (position < 0 || set.size() == 0) {
                return -1;
            }
            cell = cell * set.size() + position;
            from = Math.min(reading.size(), from + set.arity());
        }
        return cell;
    }

    private static int position(IndexSet<?> set, List<String> texts) {
        if (set.arity() == 1) {
            return set.positionInTable(texts.get(0));
        }
        List<Object> tuple = new ArrayList<>();
        for (String text : texts) {
            IndexSet<?> part = set.parts().get(tuple.size());
            int position = part.positionInTable(text);
            if (position < 0) {
                return -1;
            }
            tuple.add(part.members().get(position));
        }
        return set.position(tuple);
    }
}
