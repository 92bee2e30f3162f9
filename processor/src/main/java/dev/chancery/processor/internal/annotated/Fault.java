package dev.chancery.processor.internal.annotated;

import java.util.Locale;

/** The faults that only a Java class can have; the checker finds the rest. Each gives the cause, then the remedy. */
enum Fault {
    NOT_IN_A_MODEL(
            "@%s has no effect here. Put it on, or for @Decisions directly in, a type with @ChanceModel or one that it extends."),
    GENERIC_MODEL("the model %s has type parameters. Put @ChanceModel on a type without any."),
    BAD_NAME("'%s' cannot be a name. Use letters and digits, starting with a letter."),
    CLASS_EXISTS(
            "cannot write the class %s. If that name is in use, choose another with @ChanceModel(name = \"...\")."),
    HIDDEN_TYPE("the type %s cannot be used from the model's package. Make it public, or at least not private."),
    HIDDEN_MEMBER(
            "%s cannot be read from the model's package. Make it public, or add a getter without checked exceptions."),
    UNKNOWN_TYPE("the type of %s cannot be found. Import it, or add what generates it to the build."),
    UNSUPPORTED_TYPE(
            "%s has the type %s, which cannot be data. Use numbers, booleans, text or objects, or arrays, collections and maps of them."),
    NO_INDEX_SET(
            "nothing tells which set indexes %s. Name one for each level, as in @Over(\"plants\") or @Over(\"1..horizon\")."),
    AMBIGUOUS_SET(
            "%s could go with any of the sets %s. Name one with @%s, or mark a collection as part of another with @MemberOf."),
    LEVEL_COUNT("%s takes %s in @Over, not %s. Name one set for each level of arrays, lists and maps."),
    WRONG_MEMBER_TYPE("%s has the type %s where the set %s holds %s. Change the type, or name another set."),
    NO_SCENARIOS("%s has a chance constraint but no scenarios. Mark the collection that holds them with @Scenarios,"
            + " or draw them, as in @Declare(\"random demand ~ normal(100, 10);\")."),
    NO_VARIABLE("%s declares no variable, so there is nothing to decide. Give it an interface with @Decisions and a"
            + " method for each decision, or write one as in @Declare(\"var amount >= 0;\")."),
    SECOND_MARK("@%s is already on %s. Keep one."),
    SCENARIOS_NOT_A_COLLECTION("%s cannot hold the scenarios. Put @Scenarios on a collection or an array."),
    SCENARIOS_AS_VALUE(
            "%s holds the scenarios and has no value. Name the members of a scenario on their own, without an index for the scenario."),
    RANDOM_REFERENCE(
            "%s differs between scenarios, so it must hold numbers. Give a number for each member of the set, or a collection of members."),
    BAD_PROBABILITY(
            "%s cannot give the probabilities. Put @Probability on a number in a scenario, or on an array of numbers beside the @Scenarios."),
    UNMARKED_PROBABILITY(
            "%s would be ignored, and the scenarios taken as equally likely. Mark it with @Probability, or rename it."),
    DECISIONS_NOT_AN_INTERFACE("%s cannot hold the decisions. Put @Decisions on an interface without type parameters."),
    BAD_DECISION(
            "%s cannot be a decision. Make it an abstract method of the @Decisions that returns double, int, long or boolean.");

    private final String template;

    Fault(String template) {
        this.template = template;
    }

    String message(Object... details) {
        return String.format(Locale.ROOT, template, details);
    }
}
