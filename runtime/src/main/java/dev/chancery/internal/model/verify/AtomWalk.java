package dev.chancery.internal.model.verify;

import dev.chancery.Name;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Specification;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;

/** Visits each atom of a model once, with the name of the first place in which it stands. */
final class AtomWalk {
    private final Specification model;
    private final ObjIntConsumer<Name> visitor;
    private final BitSet visited = new BitSet();

    /** The visitor gets the place and the atom's column. */
    AtomWalk(Specification model, ObjIntConsumer<Name> visitor) {
        this.model = model;
        this.visitor = visitor;
    }

    /** The objective, and then the rows. */
    void visitModel() {
        visit(Name.of(model.objectiveName().orElse("objective")), model.objective());
        model.requirements().forEach(each -> each.bodies().forEach(body -> visit(each.name(), body)));
    }

    void visit(Name place, Linear linear) {
        for (int k = 0; k < linear.size(); k++) {
            int column = linear.column(k);
            Atom atom = model.columns().get(column).atom();
            if (atom != null && !visited.get(column)) {
                visited.set(column);
                visitor.accept(place, column);
                atom.arguments().forEach(argument -> visit(place, argument));
            }
        }
    }
}
