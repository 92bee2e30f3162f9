package dev.chancery.support;

import dev.chancery.Expression;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.data.DataException;
import dev.chancery.data.IndexSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows one build of a model, so that a fault that only the data brings out can name its place in the model. */
@ForGeneratedCode
public final class Trace {
    private final Workload workload = new Workload();
    private Name entry = Name.of("");
    private String place = "";

    /** 1 in the scenarios that take the present branch of an {@code if}; null outside any. */
    @Nullable
    Expression live;

    /** Starts before the first declaration. */
    public Trace() {}

    /** Moves on to a declaration, whose place is {@code file:LINE:COLUMN}. */
    public void enter(String declaration, String place) {
        this.entry = Name.of(declaration);
        this.place = place;
        workload.reset();
    }

    /** The members of a set, for a loop that stops with a {@link ModelException} if the model is far too large. */
    public <T> Iterable<T> over(IndexSet<T> set) {
        return () -> workload.loop(set.members());
    }

    /** Moves on to one entry of the declaration, and returns its name with any tuples taken apart. */
    public Name entry(Object... index) {
        workload.addEntry();
        List<Object> flat = new ArrayList<>(index.length);
        for (Object member : index) {
            if (member instanceof List<?> tuple) {
                flat.addAll(tuple);
            } else {
                flat.add(member);
            }
        }
        entry = new Name(entry.base(), flat);
        return entry;
    }

    /** The operation that stands at {@code file:LINE:COLUMN}, within the current entry. */
    public Site at(String place) {
        return new Site(place, entry, live);
    }

    /** Starts on an {@code if} whose condition is 1 in some scenarios and 0 in the others. */
    public Branches branches(Expression condition) {
        return new Branches(this, condition);
    }

    /** Turns to all scenarios until it is left, as a mean within a branch needs them. */
    public Branches everywhere() {
        Branches all = branches(Expression.constant(1));
        live = null;
        return all;
    }

    /** Gives a fault the place of the current declaration, unless it has a place in the model or the data. */
    public ModelException locate(ModelException fault) {
        return fault instanceof DataException || place.isEmpty()
                ? fault
                : at(place).locate(fault);
    }
}
