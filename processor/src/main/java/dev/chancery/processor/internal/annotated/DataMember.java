package dev.chancery.processor.internal.annotated;

import com.palantir.javapoet.CodeBlock;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.syntax.Attribute;
import dev.chancery.dsl.internal.syntax.Loops;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Statement;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Turns one Java member into a param or a random value, with an index for each level of arrays, lists and maps. */
final class DataMember {
    /** Ends the walk through a type that contains itself. */
    private static final int MOST_LEVELS = 20;

    private final Context context;
    private final Member member;
    private final String name;
    private final Statement.Role role;
    private final List<String> needs = new ArrayList<>();
    private final List<Loops.Loop> loops = new ArrayList<>();
    private final List<Attribute> attributes = new ArrayList<>();
    private final CodeBlock.Builder reading = CodeBlock.builder();

    /** The objects that have the member: those of a set, or the scenarios. */
    record Owner(String name, TypeMirror type) {}

    DataMember(Context context, Member member, String name, Statement.Role role) {
        this.context = context;
        this.member = member;
        this.name = name;
        this.role = role;
    }

    /** The declaration; without an owner the member is one of the model's own class. */
    Unit unit(@Nullable Owner owner) {
        try {
            if (member.access().isEmpty()) {
                throw new UnusableException(Fault.HIDDEN_MEMBER, member);
            }
            TypeMirror type = member.type();
            if (owner == null && role == Statement.Role.RANDOM) {
                type = context.types().elementOf(type).orElseThrow();
            } else if (owner != null && role == Statement.Role.PARAM) {
                addLoop(owner.name());
            }
            CodeBlock value = member.readFrom(owner == null ? "problem" : "each");
            if (declare(type)) {
                value = CodeBlock.of("$T.flags($L)", JavaFace.OBJECT_DATA, value);
            }
            reading.add(owner == null ? CodeBlock.of("data.value($S, $L);\n", name, value) : each(owner, name, value));
            Header header = context.texts().header(name, name, member.place());
            return new Unit(
                    new Statement.Quantity(header, role, new Loops(loops, null), attributes), needs, reading.build());
        } catch (UnusableException unusable) {
            return unusable.standIn(context.texts(), name, member.place());
        }
    }

    static CodeBlock each(Owner owner, String name, CodeBlock value) {
        return CodeBlock.of("data.each($S, $S, ($T each) -> $L);\n", owner.name(), name, owner.type(), value);
    }

    /** Finds the indices and the type; returns whether the member lists objects, and so is 1 for those and else 0. */
    private boolean declare(TypeMirror whole) throws UnusableException {
        JavaTypes types = context.types();
        Optional<TypeMirror> listed =
                types.elementOf(whole).filter(element -> types.isObject(types.unwrapped(element)));
        if (listed.isPresent() && member.mark("Over").isEmpty()) {
            Optional<Mark> part = member.mark("MemberOf");
            context.indexTypes().claim(name, loops.size(), listed.get(), member, member.place());
            addLoop(
                    part.isPresent()
                            ? part.get().text("value").strip()
                            : types.isEnum(listed.get())
                                    ? context.sets().target(listed.get(), member)
                                    : context.sets().indexedBy(listed.get(), member));
            addType("binary");
            attributes.add(new Attribute.Default(new Node.Numeral(0, word("0").span())));
            return true;
        }
        List<Optional<TypeMirror>> keys = new ArrayList<>();
        TypeMirror type = whole;
        while (keys.size() < MOST_LEVELS
                && (types.elementOf(type).isPresent() || !types.entryOf(type).isEmpty())) {
            List<TypeMirror> entry = types.entryOf(type);
            keys.add(entry.stream().findFirst());
            type = types.unwrapped(entry.isEmpty() ? types.elementOf(type).orElseThrow() : entry.get(1));
        }
        addEntryType(type);
        addLoops(keys);
        return false;
    }

    private void addLoops(List<Optional<TypeMirror>> keys) throws UnusableException {
        int first = loops.size();
        Optional<Mark> over = member.mark("Over");
        if (over.isPresent()) {
            loops.addAll(context.over(over.get(), keys.size(), member, needs));
        }
        for (int level = 0; level < keys.size(); level++) {
            Optional<TypeMirror> key = keys.get(level);
            if (over.isEmpty()) {
                addLoop(context.sets()
                        .indexedBy(key.orElseThrow(() -> new UnusableException(Fault.NO_INDEX_SET, member)), member));
            } else if (key.isPresent()) {
                context.indexTypes().claim(name, first + level, key.get(), member, member.place());
            }
        }
    }

    private void addEntryType(TypeMirror type) throws UnusableException {
        JavaTypes types = context.types();
        Optional<Mark> within = member.mark("MemberOf");
        if (type.getKind() == TypeKind.ERROR) {
            throw new UnusableException(Fault.UNKNOWN_TYPE, member);
        } else if (!types.isNumber(type) && !types.isObject(type)) {
            throw new UnusableException(Fault.UNSUPPORTED_TYPE, member, member.type());
        } else if (types.isObject(type) && role == Statement.Role.RANDOM) {
            throw new UnusableException(Fault.RANDOM_REFERENCE, member);
        } else if (within.isPresent() || types.isObject(type)) {
            String set = within.isPresent()
                    ? within.get().text("value").strip()
                    : context.sets().target(type, member);
            needs.add(set);
            addType(set);
            context.indexTypes().claim(name, IndexTypes.VALUE, type, member, member.place());
            if (context.sets().isGathered(set)) {
                reading.add("data.refers($S, $S);\n", name, set);
            }
        } else if (types.isWhole(type) || types.isBoolean(type)) {
            addType(types.isBoolean(type) ? "binary" : "int");
        }
    }

    private void addType(String type) {
        attributes.add(new Attribute.Typed(word(type)));
    }

    private Word word(String text) {
        return context.texts().word(name, text, member.place());
    }

    private void addLoop(String set) {
        needs.add(set);
        loops.add(new Loops.Loop(
                List.of(), context.texts().reference(name + " index " + (loops.size() + 1), set, member.place())));
    }
}
