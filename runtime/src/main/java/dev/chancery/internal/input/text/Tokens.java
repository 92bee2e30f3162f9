package dev.chancery.internal.input.text;

import dev.chancery.data.DataException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Nested data laid flat in primitive arrays, nine bytes a value.
 *
 * <p>Data can only be interpreted in the model's order, which need not be the file's, so a source is first streamed
 * into this form. A list is one token followed by its elements; a map is one token followed by key, value, key, value.
 * Places are not stored: the source works one out from the token's number when a message needs it.
 */
public final class Tokens {
    /** What a token holds. A MEMBER is text or another Java object; each key of a map is one. */
    public enum Kind {
        NUMBER(0),
        MEMBER(1),
        LIST(2),
        MAP(3),
        NULL(4),
        BOOLEAN(5);

        /** The position in KINDS. Bytes are stored, since the collector would have to scan an array of references. */
        private final byte code;

        Kind(int code) {
            this.code = (byte) code;
        }
    }

    private static final Kind[] KINDS = {Kind.NUMBER, Kind.MEMBER, Kind.LIST, Kind.MAP, Kind.NULL, Kind.BOOLEAN};

    /** How a table's cell was written, and why it cannot be taken as a number, if it looks like one. */
    private record Note(String text, String doubt) {}

    private final IntFunction<String> places;
    private final List<Object> members = new ArrayList<>();
    private final Map<Integer, Note> notes = new HashMap<>();
    private byte[] kinds;
    // The bits of a number, the position in members, or a container's size (high half) and end (low half).
    private long[] payloads;
    private int count;

    public Tokens(IntFunction<String> places, int expectedCount) {
        this.places = places;
        kinds = new byte[expectedCount + 16];
        payloads = new long[kinds.length];
    }

    /** What the token holds. */
    public Kind kind(int at) {
        return KINDS[kinds[at]];
    }

    /** The number of tokens. */
    public int count() {
        return count;
    }

    /** The token's number, or NaN if it holds something else. A cell that could be misread is a fault. */
    public double number(int at) {
        if (kind(at) == Kind.NUMBER) {
            return Double.longBitsToDouble(payloads[at]);
        }
        Note note = notes.get(at);
        if (note != null) {
            throw fault(at, note.doubt());
        }
        return Double.NaN;
    }

    /** The text of a table's cell that may be a number or a member, such as 007. */
    public Optional<String> written(int at) {
        return Optional.ofNullable(notes.get(at)).map(Note::text);
    }

    /** Keeps the text of the cell that the next token holds. */
    public void note(String text, String doubt) {
        notes.put(count, new Note(text, doubt));
    }

    /** The tokens of all of a list's elements. */
    public int[] elements(int list) {
        int[] elements = new int[size(list)];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = i == 0 ? list + 1 : next(elements[i - 1]);
        }
        return elements;
    }

    /** A new list, at token 0, of some of a list's elements. They keep their places. */
    public Tokens listOf(int list, int[] elements) {
        int[] origins = IntStream.concat(
                        IntStream.of(list), Arrays.stream(elements).flatMap(at -> IntStream.range(at, next(at))))
                .toArray();
        Tokens copy = new Tokens(at -> place(origins[at]), origins.length);
        copy.open(Kind.LIST);
        for (int to = 1; to < origins.length; to++) {
            int from = origins[to];
            if (!notes.isEmpty() && notes.containsKey(from)) {
                copy.notes.put(to, notes.get(from));
            }
            switch (kind(from)) {
                case MEMBER -> copy.addMember(member(from));
                case LIST, MAP -> copy.add(kind(from), payloads[from] + to - from);
                default -> copy.add(kind(from), payloads[from]);
            }
        }
        copy.close(0, elements.length);
        return copy;
    }

    /** The object in a MEMBER token. */
    public Object member(int at) {
        return members.get((int) payloads[at]);
    }

    /** The number of entries in a LIST or MAP. */
    public int size(int at) {
        return (int) (payloads[at] >>> Integer.SIZE);
    }

    /** The first token after this value and all that it contains. */
    public int next(int at) {
        Kind kind = kind(at);
        return kind == Kind.LIST || kind == Kind.MAP ? (int) payloads[at] : at + 1;
    }

    /** The token of a list's element, found in linear time. */
    public int element(int list, int position) {
        int at = list + 1;
        for (int i = 0; i < position; i++) {
            at = next(at);
        }
        return at;
    }

    /** The value in a few words, for a message. */
    public String describe(int at) {
        return switch (kind(at)) {
            case NUMBER -> Spelling.number(number(at));
            case MEMBER -> (member(at) instanceof String ? "the text " : "") + Members.describe(member(at));
            case LIST -> "an array of " + Spelling.count(size(at), "value");
            case MAP -> "an object";
            case NULL -> "null";
            case BOOLEAN -> String.valueOf(payloads[at] != 0);
        };
    }

    /** A fault placed at the token. */
    public DataException fault(int at, String message) {
        return new DataException(place(at) + ": " + message);
    }

    public String place(int at) {
        return places.apply(at);
    }

    public void addNumber(double value) {
        add(Kind.NUMBER, Double.doubleToRawLongBits(value));
    }

    public void addMember(Object member) {
        add(Kind.MEMBER, members.size());
        members.add(member);
    }

    public void addNull() {
        add(Kind.NULL, 0);
    }

    public void addBoolean(boolean value) {
        add(Kind.BOOLEAN, value ? 1 : 0);
    }

    /** Starts a LIST or MAP and returns its token, to be closed after its entries. */
    public int open(Kind container) {
        add(container, 0);
        return count - 1;
    }

    public void close(int container, int size) {
        payloads[container] = ((long) size << Integer.SIZE) | count;
    }

    private void add(Kind kind, long payload) {
        if (count == kinds.length) {
            int capacity = count + count / 2;
            kinds = Arrays.copyOf(kinds, capacity);
            payloads = Arrays.copyOf(payloads, capacity);
        }
        kinds[count] = kind.code;
        payloads[count++] = payload;
    }
}
