package dev.chancery.internal.input.text;

import dev.chancery.internal.naming.MemberText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The one form that members are compared in: a whole number is an Integer (a Long if too large), a tuple a List. */
public final class Members {
    /** Below this a double holds every whole number exactly. */
    private static final double WHOLE_LIMIT = 1e15;

    private static final double ROUNDING = 1e-9;
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0|-?[1-9][0-9]{0,14}");

    private Members() {}

    /** Whether a number can be a member. */
    public static boolean isWhole(double number) {
        return number == Math.rint(number) && Math.abs(number) < WHOLE_LIMIT;
    }

    /** The whole number that a computed value, such as 0.1 * 30, misses only by rounding; or else the value. */
    public static double snapped(double value) {
        double whole = Math.rint(value);
        return Math.abs(value - whole) <= ROUNDING ? whole : value;
    }

    /** The member in the form for comparing. */
    public static Object canonical(Object member) {
        if (member instanceof Integer || member instanceof String) {
            return member;
        }
        if (member instanceof Number number) {
            double value = snapped(number.doubleValue());
            if (value == (int) value) {
                return (int) value;
            }
            return isWhole(value) ? Long.valueOf((long) value) : member;
        }
        return member instanceof List<?> tuple ? flatten(tuple.toArray()) : member;
    }

    /** The canonical members of an index, with its tuples taken apart. */
    public static List<Object> flatten(Object... index) {
        List<Object> flat = new ArrayList<>(index.length);
        for (Object member : index) {
            if (member instanceof List<?> tuple) {
                flat.addAll(flatten(tuple.toArray()));
            } else {
                flat.add(member == null ? "null" : canonical(member));
            }
        }
        return Collections.unmodifiableList(flat);
    }

    /** A table's cell as a member: a whole number if it is written as one, and otherwise text. */
    public static Object ofText(String text) {
        return WHOLE_NUMBER.matcher(text).matches() ? canonical(Long.valueOf(text)) : text;
    }

    /** The other way that data may write a member: a whole number as text or back, accents composed or apart. */
    public static Object otherSpelling(Object member) {
        if (member instanceof String text && WHOLE_NUMBER.matcher(text).matches()) {
            return canonical(Long.valueOf(text));
        }
        if (member instanceof String text) {
            boolean composed = Normalizer.isNormalized(text, Normalizer.Form.NFC);
            return Normalizer.normalize(text, composed ? Normalizer.Form.NFD : Normalizer.Form.NFC);
        }
        return member instanceof Number ? member.toString() : member;
    }

    /** The member as a message shows it. */
    public static String describe(Object member) {
        if (member instanceof List<?> tuple) {
            return tuple.stream().map(Members::describe).collect(Collectors.joining(", ", "(", ")"));
        }
        if (member instanceof Double number) {
            return Spelling.number(number);
        }
        return member instanceof String text ? Spelling.quoted(text) : MemberText.of(member);
    }
}
