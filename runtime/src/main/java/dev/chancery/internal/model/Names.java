package dev.chancery.internal.model;

import dev.chancery.Name;
import dev.chancery.internal.naming.KeyedIndex;
import dev.chancery.internal.naming.MemberText;
import java.util.ArrayList;
import java.util.List;

/** Operations on names that keep the keys of their members. */
public final class Names {
    private Names() {}

    /** The declared name and the key of each member, which is all that a file knows of a name. */
    public static List<String> path(Name name) {
        List<String> path = new ArrayList<>(List.of(name.base()));
        path.addAll(name.keys());
        return path;
    }

    /** The name with one more member, which is text or a number. */
    public static Name inserting(Name name, int position, Object member) {
        List<Object> longer = new ArrayList<>(name.index());
        longer.add(position, member);
        return new Name(name.base(), name.index() instanceof KeyedIndex keyed ? keyed.with(longer) : longer);
    }

    /** The name with text in place of a user's objects, as they are written. */
    public static Name written(Name name) {
        if (name.index().stream().allMatch(MemberText::isPlain)) {
            return name;
        }
        List<Object> index = new ArrayList<>(name.keys());
        for (int i = 0; i < index.size(); i++) {
            index.set(i, MemberText.isPlain(name.index().get(i)) ? name.index().get(i) : index.get(i));
        }
        return new Name(name.base(), index);
    }

    /** The name with stand-ins for a user's objects, which a solver can print without running any of the user's code. */
    static Name aliased(Name name) {
        return name.index() instanceof KeyedIndex ? new Name(name.base(), KeyedIndex.aliases(name.index())) : name;
    }
}
