package dev.chancery.processor.internal.annotated;

import com.palantir.javapoet.CodeBlock;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.SetContent;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The sets that Java types stand for: each collection of the model's class, each enum, and for any other type that is
 * referred to, the objects that are referred to.
 */
final class Sets {
    /** How many references away from the model's class an enum is still found by its name. */
    private static final int ENUM_DEPTH = 3;

    /** The member is the collection; an enum and a gathered set have none. */
    private record JavaSet(
            String name, TypeMirror type, @Nullable Member member) {}

    private final JavaTypes types;
    private final Texts texts;
    private final TypeElement model;
    private final Map<String, JavaSet> sets = new LinkedHashMap<>();

    /** The words in the model's text; one that follows a dot starts with it. */
    private final Set<String> mentioned = new HashSet<>();

    /** A collection in the elements of one of the model's own, such as the nurses of each ward. */
    private record Nested(JavaSet holders, Member member) {}

    Sets(JavaTypes types, Texts texts, TypeElement model) {
        this.types = types;
        this.texts = texts;
        this.model = model;
        for (Member member : types.members(model.asType()).values()) {
            boolean data = Stream.of("Over", "Scenarios", "Probability")
                    .anyMatch(mark -> member.mark(mark).isPresent());
            types.elementOf(member.type())
                    .filter(type -> !data
                            && (types.isObject(type)
                                    || (types.isWhole(type) && !type.getKind().isPrimitive())))
                    .ifPresent(type -> sets.put(member.name(), new JavaSet(member.name(), type, member)));
        }
        findEnums(model.asType(), ENUM_DEPTH);
        for (TypeElement owner : Lineage.of(model)) {
            if (!owner.getQualifiedName().toString().startsWith("java.")) {
                ElementFilter.typesIn(owner.getEnclosedElements()).forEach(nested -> findEnums(nested.asType(), 0));
            }
        }
    }

    /** Takes the words of a declaration, before any set is chosen by its type. */
    void mention(Collection<String> words) {
        mentioned.addAll(words);
    }

    private void findEnums(TypeMirror type, int depth) {
        types.elementOf(type)
                .filter(element -> !types.same(element, type))
                .ifPresent(element -> findEnums(element, depth));
        types.entryOf(type).stream().filter(part -> !types.same(part, type)).forEach(part -> findEnums(part, depth));
        if (types.isEnum(type)) {
            ofType(type);
        } else if (depth > 0 && types.isObject(type) && !type.toString().startsWith("java.")) {
            types.members(type).values().forEach(member -> findEnums(member.type(), depth - 1));
        }
    }

    Set<String> names() {
        return sets.keySet();
    }

    /** The Java type of a set's members. */
    Optional<TypeMirror> typeOf(String set) {
        return Optional.ofNullable(sets.get(set)).map(JavaSet::type);
    }

    /** The same for a checked set, which may be declared in text as part of another. */
    Optional<TypeMirror> typeOf(IndexSet set) {
        if (!(set instanceof IndexSet.Named named)) {
            return Optional.empty();
        }
        JavaSet known = sets.get(named.declaration().name());
        if (known != null && texts.placeOf(named.declaration().header().span()).annotation() == null) {
            return Optional.of(known.type());
        }
        return named.declaration().content() instanceof SetContent.Subset part
                ? typeOf(part.parent())
                : Optional.empty();
    }

    /** Whether the set consists of the objects that the data refers to. */
    boolean isGathered(String name) {
        JavaSet set = sets.get(name);
        return set != null && set.member() == null && !types.isEnum(set.type());
    }

    /** The set that a key or a parameter of this type ranges over. */
    String indexedBy(TypeMirror type, Object subject) throws UnusableException {
        Optional<String> collection = collection(type, subject, "Over");
        if (collection.isEmpty() && !types.isEnum(type) && nested(type).isEmpty()) {
            throw new UnusableException(Fault.NO_INDEX_SET, subject);
        }
        return collection.orElseGet(() -> ofType(type));
    }

    /** The set that a reference of this type points into. Text is taken as it comes: few names are references. */
    String target(TypeMirror type, Object subject) throws UnusableException {
        return types.isEnum(type) || types.is(type, String.class)
                ? ofType(type)
                : collection(type, subject, "MemberOf").orElseGet(() -> ofType(type));
    }

    private Optional<String> collection(TypeMirror type, Object subject, String remedy) throws UnusableException {
        List<JavaSet> whole = sets.values().stream()
                .filter(set -> set.member() != null
                        && !set.member().access().isEmpty()
                        && set.member().mark("MemberOf").isEmpty())
                .filter(set -> types.related(set.type(), type))
                .toList();
        List<JavaSet> exact =
                whole.stream().filter(set -> types.same(set.type(), type)).toList();
        List<String> names = likeliest(exact.isEmpty() ? whole : exact).stream()
                .map(JavaSet::name)
                .toList();
        if (names.size() > 1) {
            throw new UnusableException(Fault.AMBIGUOUS_SET, subject, String.join(", ", names), remedy);
        }
        return names.stream().findFirst();
    }

    /** The collections that the text names; if it names none, those that are stored and not computed. */
    private List<JavaSet> likeliest(List<JavaSet> collections) {
        List<JavaSet> named = collections.stream()
                .filter(set -> mentioned.contains(set.name()))
                .toList();
        List<JavaSet> stored = collections.stream()
                .filter(set -> set.member() != null
                        && set.member().elements().get(0).getKind().isField())
                .toList();
        return !named.isEmpty() ? named : stored.isEmpty() ? collections : stored;
    }

    /** The nested collections of this type that the text names, and that no annotation ties to a set. */
    private List<Nested> nested(TypeMirror type) {
        return sets.values().stream()
                .filter(set ->
                        set.member() != null && !set.member().access().isEmpty() && mentioned.contains(set.name()))
                .flatMap(set -> types.members(set.type()).values().stream()
                        .filter(member -> mentioned.contains("." + member.name())
                                && !member.access().isEmpty())
                        .filter(member -> member.mark("Over").isEmpty()
                                && member.mark("MemberOf").isEmpty())
                        .filter(member -> types.elementOf(member.type())
                                .filter(held -> types.isObject(held) && types.same(held, type))
                                .isPresent())
                        .map(member -> new Nested(set, member)))
                .toList();
    }

    /** The set that is named after a type. */
    private String ofType(TypeMirror type) {
        for (JavaSet set : sets.values()) {
            if (set.member() == null && types.same(set.type(), type)) {
                return set.name();
            }
        }
        String name = JavaTypes.simpleName(type);
        while (sets.containsKey(name)) {
            name += "_";
        }
        sets.put(name, new JavaSet(name, type, null));
        return name;
    }

    Optional<Unit> unit(String name) {
        return Optional.ofNullable(sets.get(name)).map(set -> {
            Member member = set.member();
            Place place = member == null ? Place.of(model) : member.place();
            try {
                if (!types.isVisible(set.type())) {
                    throw new UnusableException(Fault.HIDDEN_TYPE, set.type());
                }
                Header header = texts.header(name, name, place);
                Unit unit = member == null ? ofType(header, set.type()) : ofCollection(header, set.type(), member);
                return new Unit(
                        unit.statement(),
                        unit.needs(),
                        unit.reading().toBuilder().add(keys(set)).build());
            } catch (UnusableException unusable) {
                return unusable.standIn(texts, name, place);
            }
        });
    }

    /** The statement that gives the {@code @Key} of a set's objects, if they have one. */
    private CodeBlock keys(JavaSet set) throws UnusableException {
        List<Member> marked = types.isEnum(set.type())
                ? List.of()
                : types.members(set.type()).values().stream()
                        .filter(member -> member.mark("Key").isPresent())
                        .toList();
        if (marked.isEmpty()) {
            return CodeBlock.of("");
        }
        Member key = marked.get(0);
        if (marked.stream().anyMatch(other -> Collections.disjoint(other.elements(), key.elements()))) {
            throw new UnusableException(Fault.SECOND_MARK, "Key", key);
        } else if (key.access().isEmpty()) {
            throw new UnusableException(Fault.HIDDEN_MEMBER, key);
        }
        return CodeBlock.of("data.keys($S, ($T each) -> $L);\n", set.name(), set.type(), key.readFrom("each"));
    }

    private Unit ofType(Header header, TypeMirror type) {
        if (!types.isEnum(type)) {
            CodeBlock.Builder reading = CodeBlock.builder().add("data.gathered($S);\n", header.name());
            for (Nested each : nested(type)) {
                reading.add(
                        "data.gather($S, $L, ($T each) -> $L);\n",
                        header.name(),
                        Objects.requireNonNull(each.holders().member()).readFrom("problem"),
                        each.holders().type(),
                        each.member().readFrom("each"));
            }
            return new Unit(whole(header, type), List.of(), reading.build());
        }
        List<Node> constants = JavaTypes.element(type).getEnclosedElements().stream()
                .filter(element -> element.getKind() == ElementKind.ENUM_CONSTANT)
                .<Node>map(constant -> new Node.Text(constant.getSimpleName().toString(), header.span()))
                .toList();
        return new Unit(
                new Statement.DefinedSet(header, new Node.Listing(constants, header.span())),
                List.of(),
                CodeBlock.of("data.objects($S, $T.class.getEnumConstants());\n", header.name(), type));
    }

    private Unit ofCollection(Header header, TypeMirror type, Member member) throws UnusableException {
        if (member.access().isEmpty()) {
            throw new UnusableException(Fault.HIDDEN_MEMBER, member);
        }
        List<String> needs = new ArrayList<>();
        Optional<Mark> part = member.mark("MemberOf");
        Statement statement = whole(header, type);
        if (part.isPresent()) {
            statement = new Statement.DataSet(
                    header, texts.read(part.get(), "value", needs).expression());
        } else if (types.isEnum(type)) {
            needs.add(ofType(type));
            statement = new Statement.DataSet(header, texts.reference(header.name(), ofType(type), member.place()));
        }
        return new Unit(
                statement, needs, CodeBlock.of("data.set($S, $L);\n", header.name(), member.readFrom("problem")));
    }

    private Statement whole(Header header, TypeMirror type) {
        return types.isWhole(type)
                ? new Statement.DataSet(header, null)
                : new Statement.EntitySet(header, types.is(type, String.class));
    }
}
