package dev.chancery.data;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.input.text.Spelling;
import java.util.Arrays;
import java.util.List;

/** The indices of one name: the product of its sets, numbered as cells with the last set running fastest. */
final class Domain {
    private static final int MAX_CELLS = 50_000_000;
    private static final int HEAP_PER_CELL = 32;

    private final String name;
    private final List<IndexSet<?>> sets;
    private final int size;

    Domain(String name, List<IndexSet<?>> sets) {
        this.name = name;
        this.sets = sets;
        double cells = 1;
        for (IndexSet<?> set : sets) {
            cells *= set.size();
        }
        if (cells > MAX_CELLS) {
            throw new ModelException(name + sets + " would have " + Spelling.number(cells)
                    + " entries; the limit is 50 million. Use smaller sets, or a set of just the tuples that occur.");
        }
        if (cells * HEAP_PER_CELL > Runtime.getRuntime().maxMemory()) {
            throw new ModelException(name + sets + " would have " + Spelling.number(cells)
                    + " entries, which is too large for the memory. Use smaller sets, or give Java more with -Xmx.");
        }
        size = (int) cells;
    }

    List<IndexSet<?>> sets() {
        return sets;
    }

    int size() {
        return size;
    }

    /** The cell of an index, whose tuples may be whole or in parts. */
    int cell(Object... index) {
        if (index.length != sets.size()) {
            return regroupedCell(index);
        }
        int cell = 0;
        for (int k = 0; k < index.length; k++) {
            IndexSet<?> set = sets.get(k);
            int position = set.position(index[k]);
            if (position < 0) {
                return regroupedCell(index);
            }
            cell = cell * set.size() + position;
        }
        return cell;
    }

    /** The index of a cell, with one member for each set. */
    List<Object> index(int cell) {
        return index(cell, sets.size());
    }

    /** The name of a cell, as in {@code cost[wind]}. */
    String label(int cell) {
        return label(cell, sets.size());
    }

    /** The name of a cell in the product of the first {@code depth} sets. */
    String label(int cell, int depth) {
        return keyed(index(cell, depth)).toString();
    }

    /** The name of an index, which writes its members as results do. */
    Name keyed(List<Object> index) {
        List<Object> flat = Members.flatten(index.toArray());
        for (IndexSet<?> set : sets) {
            if (set.keys != null) {
                return new Name(name, set.keys.index(name, flat));
            }
        }
        return new Name(name, flat);
    }

    static Name nameOf(String name, Object... index) {
        return Name.of(name, Members.flatten(index).toArray());
    }

    private List<Object> index(int cell, int depth) {
        Object[] index = new Object[depth];
        int rest = cell;
        for (int k = depth - 1; k >= 0; k--) {
            IndexSet<?> set = sets.get(k);
            index[k] = set.members().get(rest % set.size());
            rest /= set.size();
        }
        return Arrays.asList(index);
    }

    private int regroupedCell(Object... index) {
        List<Object> flat = Members.flatten(index);
        int arity = 0;
        for (IndexSet<?> set : sets) {
            arity += set.arity();
        }
        if (flat.size() != arity) {
            throw new ModelException(nameOf(name, index) + " does not fit " + name + sets + ". Index it by "
                    + Spelling.count(arity, "member") + ".");
        }
        int cell = 0;
        int from = 0;
        for (IndexSet<?> set : sets) {
            Object member = set.arity() == 1 ? flat.get(from) : flat.subList(from, from + set.arity());
            int position = set.position(member);
            if (position < 0) {
                throw new ModelException(nameOf(name, index) + " has the index " + set.stranger(member)
                        + " Keep the index inside " + set + ", in a model with 'where' or 'if'.");
            }
            cell = cell * set.size() + position;
            from += set.arity();
        }
        return cell;
    }
}
