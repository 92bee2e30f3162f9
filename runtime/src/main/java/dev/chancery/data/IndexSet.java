package dev.chancery.data;

import dev.chancery.ModelException;
import dev.chancery.internal.input.series.CalendarWords;
import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.naming.MemberKeys;
import dev.chancery.internal.naming.MemberText;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An ordered, immutable set of members that values are indexed by.
 *
 * @param <T> the type of the members; {@code List<Object>} for tuples
 */
public final class IndexSet<T> implements Iterable<T> {
    private static final int MAX_RANGE = 10_000_000;

    private final String name;
    private final List<T> members;
    private final List<IndexSet<?>> tupleParts;
    private final Map<Object, Integer> positions = new HashMap<>();
    /** By a member's text without regard to case; -1 for one that several have. It is filled when a table needs it. */
    private final Map<String, Integer> caseless = new HashMap<>();

    /** The keys of its members, if they came from the data. */
    @Nullable
    MemberKeys keys;

    /** The same members in the order that {@link #ord} counts, which is worked out when first needed. */
    private Supplier<IndexSet<T>> ordering = () -> this;

    private @Nullable IndexSet<T> ordered;

    IndexSet(String name, List<T> members, List<IndexSet<?>> tupleParts) {
        this.name = name;
        this.members = members;
        this.tupleParts = tupleParts;
        if (!(members instanceof Range)) {
            for (T member : members) {
                if (positions.putIfAbsent(Members.canonical(member), positions.size()) != null) {
                    throw new ModelException(name + " lists " + Members.describe(member) + " twice. Keep one.");
                }
            }
        }
    }

    /** The given members, which must differ. */
    @SafeVarargs
    public static <T> IndexSet<T> of(String name, T... members) {
        List<T> list = new ArrayList<>(members.length);
        for (T member : members) {
            list.add(member);
        }
        return new IndexSet<>(name, list, List.of());
    }

    /**
     * The whole numbers from {@code first} to {@code last}; none if {@code last} is the smaller.
     *
     * @throws ModelException if an end is not whole, or there would be more than ten million members
     */
    public static IndexSet<Integer> range(String name, double first, double last) {
        double from = Members.snapped(first);
        double to = Members.snapped(last);
        if (from != (int) from || to != (int) to || to - from >= MAX_RANGE) {
            String remedy = from == Math.rint(from) && to == Math.rint(to)
                    ? "A range holds at most ten million members, between -2147483648 and 2147483647."
                    : "The ends of a range are whole numbers: round with floor or ceil.";
            throw new ModelException(
                    name + " runs from " + Spelling.number(first) + " to " + Spelling.number(last) + ". " + remedy);
        }
        return new IndexSet<>(name, new Range((int) from, (int) Math.max(0, to - from + 1)), List.of());
    }

    /** Whether two members, or tuples, are the same. Numbers are compared by value, whatever their Java types. */
    public static boolean same(Object left, Object right) {
        return Members.canonical(left).equals(Members.canonical(right));
    }

    /**
     * A member as a number, for arithmetic on a set whose members come from the data.
     *
     * @throws ModelException if it is no number
     */
    public static double number(Object member) {
        if (member instanceof Number number) {
            return number.doubleValue();
        }
        throw new ModelException("The member " + Members.describe(member)
                + " is used as a number. For the member before or after it write prev(t) or next(t), and for its place"
                + " ord(t). Otherwise list whole numbers in its set, or hold the number in a param over the set.");
    }

    /** The number of members. */
    public int size() {
        return members.size();
    }

    /** The members, in order. */
    public List<T> members() {
        return Collections.unmodifiableList(members);
    }

    /** Whether the value is a member. */
    public boolean contains(Object value) {
        return position(value) >= 0;
    }

    /**
     * The member that equals the value, with the set's own type.
     *
     * @throws ModelException if there is none
     */
    public T member(Object value) {
        return members.get(requiredPosition(value));
    }

    private int requiredPosition(Object value) {
        int position = position(value);
        if (position < 0) {
            throw new ModelException("The model names " + stranger(value));
        }
        return position;
    }

    void orderBy(Supplier<IndexSet<T>> order) {
        ordering = order;
    }

    private synchronized IndexSet<T> ordered() {
        ordered = ordered == null ? ordering.get() : ordered;
        return ordered;
    }

    /**
     * The place of a member in the set's order, from 1.
     *
     * @throws ModelException if it is no member
     */
    public int ord(Object member) {
        return ordered().requiredPosition(member) + 1;
    }

    /**
     * The member before this one.
     *
     * @throws ModelException if there is none
     */
    public T prev(Object member) {
        return at(
                ord(member) - 1,
                () -> Members.describe(member) + " is the first member of " + name
                        + ", so it has no prev. Guard it with ord(t) > 1, after 'where' or 'if'.");
    }

    /**
     * The member after this one.
     *
     * @throws ModelException if there is none
     */
    public T next(Object member) {
        return at(
                ord(member) + 1,
                () -> Members.describe(member) + " is the last member of " + name
                        + ", so it has no next. Guard it with t != last(" + name + "), after 'where' or 'if'.");
    }

    /**
     * The first member.
     *
     * @throws ModelException if the set is empty
     */
    public T first() {
        return at(1, () -> name + " is empty, so it has no first member. Give it one, or guard this with its size.");
    }

    /**
     * The last member.
     *
     * @throws ModelException if the set is empty
     */
    public T last() {
        return at(
                size(), () -> name + " is empty, so it has no last member. Give it one, or guard this with its size.");
    }

    private T at(int place, Supplier<String> fault) {
        if (place < 1 || place > size()) {
            throw new ModelException(fault.get());
        }
        return ordered().members.get(place - 1);
    }

    @Override
    public Iterator<T> iterator() {
        return members().iterator();
    }

    /** The set's name. */
    @Override
    public String toString() {
        return name;
    }

    /** How many plain members make one of this set's. */
    int arity() {
        return Math.max(1, tupleParts.size());
    }

    /** The sets that the parts of a member come from; just this one unless it holds tuples. */
    List<IndexSet<?>> parts() {
        return tupleParts.isEmpty() ? List.of(this) : tupleParts;
    }

    /** The position of a member from 0, or -1. */
    int position(Object value) {
        Object member = Members.canonical(value);
        return members instanceof Range range ? range.position(member) : positions.getOrDefault(member, -1);
    }

    /** As {@link #position}, but in either spelling: a JSON key, for one, can give a number only as text. */
    int positionInData(Object value) {

        int position = position(value);
        return position >= 0 ? position : position(Members.otherSpelling(value));
    }

    /** The member of that spelling, or else the only one that differs just in case, or the number that 01 or 1.0 is. In 1..12, a month's name is its number. */
    int positionInTable(String text) {
        int position = positionInData(text);
        if (position < 0 && members instanceof Range && size() == Month.values().length && position(1) == 0) {
            position = CalendarWords.month(text.toLowerCase(Locale.ROOT)) - 1;
        }
        position = position >= 0 || members instanceof Range ? position : caselessPosition(text);
        return position < 0 && text.matches("\\d{1,15}(\\.0*)?") ? position(Double.valueOf(text)) : position;
    }

    private synchronized int caselessPosition(String text) {
        if (caseless.isEmpty()) {
            for (int i = 0; i < size(); i++) {
                caseless.merge(Spelling.caseless(MemberText.of(members.get(i))), i, (one, other) -> -1);
            }
        }
        return caseless.getOrDefault(Spelling.caseless(text), -1);
    }

    /** The end of a message about a value that is no member: the value, the cause and a hint. */
    String stranger(Object value) {
        String fact = Members.describe(value) + ", which is not in " + name;
        if (members.isEmpty()) {
            return fact + ". That set is empty.";
        }
        if (members instanceof Range) {
            return fact + ". That set runs from " + members.get(0) + " to " + members.get(size() - 1) + ".";
        }
        List<String> texts = members.stream().map(MemberText::of).toList();
        String listing = "That set holds "
                + Spelling.some(members.stream().map(Members::describe).toList()) + ".";
        boolean mayBeMisspelt = value instanceof String && !texts.contains(value.toString());
        return fact + ". "
                + (mayBeMisspelt ? Spelling.suggestion(value.toString(), texts).orElse(listing) : listing);
    }
}
