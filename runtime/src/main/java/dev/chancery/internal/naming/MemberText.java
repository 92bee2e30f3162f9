package dev.chancery.internal.naming;

import java.util.Optional;
import java.util.regex.Pattern;

/** The text of a member. A user's object may have none, one that changes from run to run, or one that never ends. */
public final class MemberText {
    /** What Object's own toString gives, wherever it stands in a text. */
    private static final Pattern ADDRESS = Pattern.compile("[A-Z;][\\w$]*@[0-9a-f]{5,8}(?![\\w.])");

    private MemberText() {}

    /** Whether the member is text, a number, an enum constant or a value of the JDK, such as a date. */
    public static boolean isPlain(Object member) {
        return member instanceof String
                || member instanceof Number
                || member instanceof Enum<?>
                || (member.getClass().getClassLoader() == null && member.getClass() != Object.class);
    }

    /** For a message: the member's own text, or else the name of its class. */
    public static String of(Object member) {
        return isPlain(member) ? member.toString() : own(member).orElseGet(() -> kind(member));
    }

    /** What its toString gives, unless that fails or holds an address. Entities that list each other overflow the stack. */
    static Optional<String> own(Object member) {
        try {
            String address = member.getClass().getName() + "@" + Integer.toHexString(member.hashCode());
            return Optional.ofNullable(member.toString())
                    .filter(text ->
                            !text.equals(address) && !ADDRESS.matcher(text).find());
        } catch (StackOverflowError | RuntimeException unusable) {
            return Optional.empty();
        }
    }

    static String kind(Object member) {
        String name = member.getClass().getSimpleName();
        return name.isEmpty() ? "member" : name;
    }
}
