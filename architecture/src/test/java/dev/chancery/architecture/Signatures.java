package dev.chancery.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public API as lines, each of which says one thing that a program may rely on. */
final class Signatures {
    static final List<String> PACKAGES = Stream.of("", ".annotation", ".cuts", ".data", ".study", ".support")
            .map(name -> "dev.chancery" + name)
            .toList();

    /** Marks a method that whoever implements the type, or uses the annotation, must give. */
    static final String REQUIRED = " must be given";

    private Signatures() {}

    static List<String> current() {
        return new ClassFileImporter()
                .importPackages("dev.chancery").stream()
                        .filter(type -> PACKAGES.contains(type.getPackageName()))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(Signatures::isVisible)
                        .flatMap(type -> facts(type).map(fact -> brief(type.getName() + ": " + fact)))
                        .distinct()
                        .sorted()
                        .toList();
    }

    private static String brief(String line) {
        return line.replaceAll("java\\.(lang|util)\\.(?=[A-Z])|dev\\.chancery\\.", "");
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static Stream<String> facts(Class<?> type) {
        List<String> facts = new ArrayList<>(
                List.of((type.isInterface() ? "interface" : "class") + list("<", type.getTypeParameters(), ">")));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            facts.add("can be extended");
        }
        for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
            if (isVisible(above) && !above.getName().contains(".internal.") && above != Object.class) {
                facts.add("extends " + above.getName());
            }
        }
        Stream.of(type.getGenericInterfaces()).forEach(each -> facts.add("implements " + each.getTypeName()));
        for (Field field : type.getFields()) {
            facts.add((Modifier.isStatic(field.getModifiers()) ? "static " : "")
                    + field.getGenericType().getTypeName() + " " + field.getName());
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (Modifier.isPublic(constructor.getModifiers()) || Modifier.isProtected(constructor.getModifiers())) {
                facts.add(signature(constructor, "new"));
            }
        }
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getName().startsWith("dev.chancery.")
                    && !method.getName().matches("equals|hashCode|toString")) {
                String signature =
                        signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName());
                facts.add(signature);
                if (Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null) {
                    facts.add(method.getName() + REQUIRED);
                }
            }
        }
        return facts.stream();
    }

    private static String signature(Executable member, String name) {
        String parameters = list("", member.getGenericParameterTypes(), member.isVarArgs() ? "..." : "");
        return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
                + (Modifier.isProtected(member.getModifiers()) ? "protected " : "") + name + "(" + parameters + ")"
                + list(" throws ", member.getGenericExceptionTypes(), "");
    }

    private static String list(String before, Type[] types, String after) {
        return types.length == 0
                ? ""
                : Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", before, after));
    }
}
