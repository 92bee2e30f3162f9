package dev.chancery.processor.internal.annotated;

import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.IndexSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/** Checks, once the sets are resolved, that keys, parameters and references have the Java types of their sets. */
final class IndexTypes {
    /** The position that stands for a declaration's value rather than one of its indices. */
    static final int VALUE = -1;

    private record Claim(String declaration, int position, TypeMirror type, Object subject, Place place) {}

    private final List<Claim> claims = new ArrayList<>();

    void claim(String declaration, int position, TypeMirror type, Object subject, Place place) {
        claims.add(new Claim(declaration, position, type, subject, place));
    }

    void check(CheckedModel model, Sets sets, JavaTypes types, Texts texts) {
        Map<String, Declaration.Value> values = new HashMap<>();
        model.all(Declaration.Value.class).forEach(value -> values.put(value.name(), value));
        for (Claim claim : claims) {
            Declaration.Value value = values.get(claim.declaration());
            IndexSet set = value == null
                    ? null
                    : claim.position() == VALUE
                            ? value.type().set()
                            : value.domain().bindings().get(claim.position()).set();
            if (set == null) {
                continue;
            }
            // A parameter is passed on to the solution's getter, so it needs exactly that type.
            boolean parameter = value instanceof Declaration.Variable;
            TypeMirror type = claim.type();
            Optional<TypeMirror> own = sets.typeOf(set);
            boolean fits = own.map(held -> parameter ? types.same(held, type) : types.related(held, type))
                    .orElseGet(() -> switch (set.kind()) {
                        case INTEGER -> parameter ? types.is(type, Integer.class) : types.isWhole(type);
                        case TUPLE -> !parameter;
                        case TEXT -> types.is(type, String.class);
                        default -> types.is(type, String.class) || types.isWhole(type);
                    });
            if (!fits) {
                String held = own.map(TypeMirror::toString)
                        .orElse(
                                switch (set.kind()) {
                                    case INTEGER -> "int";
                                    case TUPLE -> "tuples";
                                    default -> "String";
                                });
                texts.report(
                        claim.place(),
                        Fault.WRONG_MEMBER_TYPE,
                        claim.subject(),
                        type,
                        set.span().quote(),
                        held);
            }
        }
    }
}
