package dev.chancery.processor.internal.annotated;

import com.palantir.javapoet.CodeBlock;
import dev.chancery.dsl.internal.syntax.Statement;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The collection that holds the scenarios, the random data in it, and its probabilities. */
final class ScenarioMembers {
    private final Context context;
    private final @Nullable Member collection;
    private DataMember.@Nullable Owner owner;
    private Map<String, Member> members = Map.of();
    private final CodeBlock.Builder reading = CodeBlock.builder();

    ScenarioMembers(Context context, Collection<Member> own) {
        this.context = context;
        this.collection = only("Scenarios", own).orElse(null);
        if (collection != null) {
            open(collection);
        }
        Optional<Member> weight = only(
                "Probability",
                Stream.concat(own.stream(), members.values().stream()).toList());
        weight.ifPresent(this::weigh);
        Member unmarked = members.get("probability");
        if (weight.isEmpty() && unmarked != null) {
            context.texts().report(unmarked.place(), Fault.UNMARKED_PROBABILITY, unmarked);
        }
    }

    boolean exist() {
        return collection != null;
    }

    Set<String> names() {
        return members.keySet();
    }

    /** The statements that list the scenarios and give their probabilities. */
    CodeBlock reading() {
        return reading.build();
    }

    boolean isCollection(Member member) {
        return member.equals(collection);
    }

    /** What the name of the collection stands for. */
    Unit unit(Member member) {
        return owner == null
                ? new DataMember(context, member, member.name(), Statement.Role.RANDOM).unit(null)
                : new UnusableException(Fault.SCENARIOS_AS_VALUE, member)
                        .standIn(context.texts(), member.name(), member.place());
    }

    /** The random value of a name. */
    Optional<Unit> unit(String name) {
        return Optional.ofNullable(members.get(name))
                .map(member -> new DataMember(context, member, name, Statement.Role.RANDOM).unit(owner));
    }

    private Optional<Member> only(String mark, Collection<Member> candidates) {
        List<Member> marked = candidates.stream()
                .filter(member -> member.mark(mark).isPresent())
                .toList();
        for (Member member : marked) {
            if (member.access().isEmpty()) {
                context.texts().report(member.place(), Fault.HIDDEN_MEMBER, member);
            } else if (!member.equals(marked.get(0))) {
                context.texts().report(member.place(), Fault.SECOND_MARK, mark, marked.get(0));
            }
        }
        return marked.stream().findFirst();
    }

    private void open(Member member) {
        TypeMirror type = context.types().elementOf(member.type()).orElse(null);
        if ((type == null ? member.type() : type).getKind() == TypeKind.ERROR) {
            context.texts().report(member.place(), Fault.UNKNOWN_TYPE, member);
        } else if (type == null) {
            context.texts().report(member.place(), Fault.SCENARIOS_NOT_A_COLLECTION, member);
        } else if (!context.types().isVisible(type)) {
            context.texts().report(member.place(), Fault.HIDDEN_TYPE, type);
        } else if (context.types().isObject(type)) {
            owner = new DataMember.Owner(member.name(), type);
            members = context.types().members(type);
            reading.add("data.objects($S, $L);\n", member.name(), member.readFrom("problem"));
        }
    }

    private void weigh(Member member) {
        JavaTypes types = context.types();
        boolean relative =
                member.mark("Probability").orElseThrow().text("relative").equals("true");
        String key = relative ? "frequency" : "probability";
        boolean inScenario = members.containsValue(member);
        if (owner != null && inScenario && types.isNumber(member.type())) {
            reading.add(DataMember.each(owner, key, member.readFrom("each")));
        } else if (exist()
                && !inScenario
                && types.elementOf(member.type()).filter(types::isNumber).isPresent()) {
            reading.add("data.value($S, $L);\n", key, member.readFrom("problem"));
        } else {
            context.texts().report(member.place(), Fault.BAD_PROBABILITY, member);
        }
    }
}
