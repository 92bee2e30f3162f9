package dev.chancery.processor.internal.annotated;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What the front end asks of Java types, as seen from the package of the model. */
final class JavaTypes {
    private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu})(.*)");

    private final Elements elements;
    private final Types types;
    private final TypeElement model;

    JavaTypes(ProcessingEnvironment environment, TypeElement model) {
        this.elements = environment.getElementUtils();
        this.types = environment.getTypeUtils();
        this.model = model;
    }

    /** The properties of a type by name, with inherited ones; {@code getCost()} and {@code isOpen()} lose the verb. */
    Map<String, Member> members(TypeMirror type) {
        Map<String, Member> members = new LinkedHashMap<>();
        if (type.getKind() != TypeKind.DECLARED) {
            return members;
        }
        Map<String, List<Element>> groups = new LinkedHashMap<>();
        for (Element element : declared((DeclaredType) type)) {
            String name = element.getSimpleName().toString();
            Matcher getter = GETTER.matcher(name);
            groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(element);
            if (element.getKind() == ElementKind.METHOD && getter.matches()) {
                groups.computeIfAbsent(
                                getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2), unused -> new ArrayList<>())
                        .add(element);
            }
        }
        groups.forEach((name, group) -> members.put(name, member((DeclaredType) type, name, group)));
        // A property goes by its getter's full name only where that is a field too, as in record Plant(boolean isOpen).
        members.values()
                .removeIf(member -> GETTER.matcher(member.name()).matches()
                        && !member.elements().get(0).getKind().isField());
        return members;
    }

    /** Fields before methods. Private fields of superclasses are among them, for their annotations. */
    private List<Element> declared(DeclaredType type) {
        List<Element> found = new ArrayList<>();
        for (TypeMirror each = type;
                each.getKind() == TypeKind.DECLARED;
                each = element(each).getSuperclass()) {
            found.addAll(ElementFilter.fieldsIn(element(each).getEnclosedElements()));
        }
        for (ExecutableElement method : ElementFilter.methodsIn(elements.getAllMembers(element(type)))) {
            if (method.getParameters().isEmpty()
                    && method.getTypeParameters().isEmpty()
                    && method.getReturnType().getKind() != TypeKind.VOID
                    && !is(Objects.requireNonNull(method.getEnclosingElement()).asType(), Object.class)) {
                found.add(method);
            }
        }
        found.removeIf(element -> element.getKind() == ElementKind.ENUM_CONSTANT);
        return found;
    }

    private Member member(DeclaredType owner, String name, List<Element> group) {
        Optional<Element> readable = group.stream()
                .filter(this::isReadable)
                .min(Comparator.comparing(element -> element.getKind().isField()));
        Element chosen = readable.orElse(group.get(0));
        TypeMirror type = types.asMemberOf(owner, chosen);
        String access = chosen.getSimpleName().toString();
        if (type instanceof ExecutableType method) {
            type = method.getReturnType();
            access += "()";
        }
        TypeMirror content = unwrapped(bound(type));
        if (is(bound(type), Optional.class)
                && elementOf(content)
                        .filter(element -> !isNumber(element) || isWhole(element))
                        .isPresent()) {
            access += ".orElse(null)"; // What may be a set is handed over as a collection.
        }
        return new Member(simpleName(owner), name, content, group, readable.isPresent() ? access : "");
    }

    /** The type that an optional value holds; any other type itself. */
    TypeMirror unwrapped(TypeMirror type) {
        if (is(type, OptionalDouble.class)) {
            return named(Double.class);
        } else if (is(type, OptionalInt.class) || is(type, OptionalLong.class)) {
            return named(is(type, OptionalInt.class) ? Integer.class : Long.class);
        }
        return arguments(type, Optional.class).stream().findFirst().orElse(type);
    }

    /** The first paragraph of an element's Javadoc, as plain text. */
    String comment(Element element) {
        return Objects.requireNonNullElse(elements.getDocComment(element), "")
                .replaceFirst("(?s)(<p>|\\n\\s*\\n|(^|\\n)\\s*@).*", "")
                .replaceAll("\\{@\\w+\\s+#?([^{}]*)}", "$1")
                .replaceAll("</?[a-zA-Z]+>", "")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private boolean isReadable(Element element) {
        return isVisible(element)
                && !(element instanceof ExecutableElement method
                        && !method.getThrownTypes().stream().allMatch(thrown -> isA(thrown, RuntimeException.class)));
    }

    private boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || (!element.getModifiers().contains(Modifier.PRIVATE)
                        && elements.getPackageOf(element).equals(elements.getPackageOf(model)));
    }

    /** Whether generated code can name the type. */
    boolean isVisible(TypeMirror type) {
        for (Element each = types.asElement(type); each instanceof TypeElement; each = each.getEnclosingElement()) {
            if (!isVisible(each)) {
                return false;
            }
        }
        return true;
    }

    /** The type of the elements of an array or a collection. */
    Optional<TypeMirror> elementOf(TypeMirror type) {
        return type instanceof ArrayType array
                ? Optional.of(array.getComponentType())
                : arguments(type, Collection.class).stream().findFirst();
    }

    /** The types of the keys and the values of a map; none for any other type. */
    List<TypeMirror> entryOf(TypeMirror type) {
        return arguments(type, Map.class);
    }

    private List<TypeMirror> arguments(TypeMirror type, Class<?> generic) {
        if (!isA(type, generic)) {
            return List.of();
        } else if (is(type, generic)) {
            return ((DeclaredType) type)
                    .getTypeArguments().stream().map(this::bound).toList();
        }
        return types.directSupertypes(type).stream()
                .map(above -> arguments(above, generic))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private TypeMirror bound(TypeMirror type) {
        if (type instanceof WildcardType wildcard) {
            return wildcard.getExtendsBound() == null ? named(Object.class) : wildcard.getExtendsBound();
        }
        return type;
    }

    boolean isNumber(TypeMirror type) {
        return isA(boxed(type), Number.class) || isBoolean(type);
    }

    boolean isBoolean(TypeMirror type) {
        return is(boxed(type), Boolean.class);
    }

    boolean isWhole(TypeMirror type) {
        return Stream.of(Integer.class, Long.class, Short.class, Byte.class).anyMatch(whole -> is(boxed(type), whole));
    }

    boolean isEnum(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED && element(type).getKind() == ElementKind.ENUM;
    }

    /** Whether values of the type can be the members of a set without being numbers. */
    boolean isObject(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED
                && !isNumber(type)
                && !is(type, Object.class)
                && !isA(type, Collection.class)
                && !isA(type, Map.class);
    }

    boolean is(TypeMirror type, Class<?> known) {
        return same(type, named(known));
    }

    boolean same(TypeMirror a, TypeMirror b) {
        return a.getKind() != TypeKind.ERROR
                && b.getKind() != TypeKind.ERROR
                && types.isSameType(types.erasure(boxed(a)), types.erasure(boxed(b)));
    }

    /** Whether one is a subtype of the other. */
    boolean related(TypeMirror a, TypeMirror b) {
        return isSubtype(boxed(a), boxed(b)) || isSubtype(boxed(b), boxed(a));
    }

    ExecutableType signature(TypeElement owner, ExecutableElement method) {
        return (ExecutableType) types.asMemberOf((DeclaredType) owner.asType(), method);
    }

    List<ExecutableElement> methods(TypeElement type) {
        return ElementFilter.methodsIn(elements.getAllMembers(type));
    }

    static TypeElement element(TypeMirror type) {
        return (TypeElement) ((DeclaredType) type).asElement();
    }

    static String simpleName(TypeMirror type) {
        return element(type).getSimpleName().toString();
    }

    private boolean isA(TypeMirror type, Class<?> known) {
        return isSubtype(type, named(known));
    }

    private boolean isSubtype(TypeMirror type, TypeMirror above) {
        return type.getKind() == TypeKind.DECLARED && types.isSubtype(types.erasure(type), types.erasure(above));
    }

    private TypeMirror boxed(TypeMirror type) {
        return type.getKind().isPrimitive()
                ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
                : type;
    }

    private TypeMirror named(Class<?> known) {
        return elements.getTypeElement(known.getName()).asType();
    }
}
