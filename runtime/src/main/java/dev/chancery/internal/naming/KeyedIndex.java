package dev.chancery.internal.naming;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The members of a name, some of which are a user's objects, with the way to their keys. It equals the plain list. */
public final class KeyedIndex extends AbstractList<Object> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient List<Object> members;
    private final transient MemberKeys keys;

    KeyedIndex(List<Object> members, MemberKeys keys) {
        this.members = List.copyOf(members);
        this.keys = keys;
    }

    /** How each member of any index is written. */
    public static List<String> keys(List<Object> index) {
        return index.stream()
                .map(member -> index instanceof KeyedIndex keyed ? keyed.keys.key(member) : MemberText.of(member))
                .toList();
    }

    /** The index with a stand-in for each of the user's objects. */
    public static List<Object> aliases(List<Object> index) {
        return index instanceof KeyedIndex keyed
                ? index.stream().map(keyed.keys::alias).toList()
                : index;
    }

    /** Another index with the same objects. */
    public List<Object> with(List<Object> others) {
        return new KeyedIndex(others, keys);
    }

    @Override
    public Object get(int position) {
        return members.get(position);
    }

    @Override
    public int size() {
        return members.size();
    }

    /** An object that cannot travel is replaced by its key. */
    private Object writeReplace() {
        return new Travelling(
                members.stream()
                        .map(member -> member instanceof Serializable ? member : keys.key(member))
                        .toList(),
                keys(this));
    }

    private record Travelling(List<Object> members, List<String> keys) implements Serializable {
        private Object readResolve() {
            Map<Object, String> named = new HashMap<>();
            members.forEach(member -> named.put(member, keys.get(members.indexOf(member))));
            MemberKeys arrived = new MemberKeys();
            arrived.name(named);
            return arrived.index("", members);
        }
    }
}
