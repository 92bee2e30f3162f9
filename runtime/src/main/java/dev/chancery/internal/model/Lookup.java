package dev.chancery.internal.model;

import dev.chancery.Name;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds things by name: by its members, or else by how they are written, as a file cannot tell the member 1 from "1". */
public final class Lookup<T> {
    private final Map<Name, T> exact = new LinkedHashMap<>();
    private final Map<List<String>, T> written = new HashMap<>();
    private int indexed;

    /** Says whether the name is new; if not, it keeps its thing. */
    public synchronized boolean add(Name name, T thing) {
        return exact.putIfAbsent(name, thing) == null;
    }

    public synchronized int size() {
        return exact.size();
    }

    public synchronized Optional<T> find(Name name) {
        T found = exact.get(name);
        if (found == null && indexed < exact.size()) {
            exact.forEach((known, thing) -> written.putIfAbsent(Names.path(known), thing));
            indexed = exact.size();
        }
        return Optional.ofNullable(found == null ? written.get(Names.path(name)) : found);
    }

    /** A copy, in the order of addition. */
    public synchronized Map<Name, T> toMap() {
        return new LinkedHashMap<>(exact);
    }
}
