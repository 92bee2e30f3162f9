package dev.chancery.dsl.internal.diagnostic;

import dev.chancery.dsl.internal.source.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The catalogue of faults: for each, what is wrong and what to do. {@code $1} stands for the first detail. */
public enum Problem {
    // Syntax
    STRAY_CHARACTER("the character $1 has no meaning in a model", "$2"),
    FOREIGN_COMMENT("'#' does not start a comment", "Write // instead."),
    UNCLOSED_TEXT("this text has no closing quote", "End it with \" on the same line."),
    UNCLOSED_COMMENT("this comment never ends", "End it with */."),
    UNCLOSED_BRACKET("this '$1' is never closed", "Add the matching '$2'."),
    UNOPENED_BRACKET("this '$1' closes nothing", "Remove it, or add the matching '$2' before it."),
    MISSING_SEMICOLON("a ';' is missing after '$1'", "End each declaration with ';', and put one between rows."),
    MISSING_OPERATOR("an operator is missing between '$1' and '$2'", "Write '*' for a product, as in 2 * x."),
    MISSING_NAME("this $1 needs a name", "Write it as in: $2"),
    NOT_A_DECLARATION(
            "a declaration cannot start with '$1'",
            "$2Start with set, param, random, var, let, minimize, maximize, constraint or chance."),
    UNEXPECTED("expected $1 but found $2", "$3"),
    MISPLACED("'$1' cannot stand here", "$2"),
    RESERVED_WORD("'not' cannot be a name", "Choose another name."),
    LOOSE_ROW(
            "this row belongs to no constraint",
            "Start it with 'constraint name:', or put several rows in braces: constraint name: { a <= b; c <= d };"),
    BAD_LOOP("this '$1' is not in the right form", "Write it as in: $1(i in I, j in J where i != j) $2"),
    PROB_OUTSIDE_CHANCE(
            "'prob' can only open a chance constraint, or be a whole objective",
            "Write it as in: chance name: prob { rows } >= 0.95;  or: maximize name: prob { rows };"),
    TOO_DEEP("this is nested more than $1 levels deep", "Name some of its parts with 'let'."),
    NUMBER_TOO_LARGE("the number $1 is too large", "Use a smaller unit; to have no bound, leave the bound out."),
    MISWRITTEN_RELATION("'$1' is not a comparison", "Write '$2'."),
    STRICT_RELATION(
            "'$1' cannot be used in a $3: a solver cannot keep two sides strictly apart",
            "Write '$2', with a margin if the sides must differ (1 for whole numbers)."),
    NOT_EQUAL_IN_ROW("'!=' cannot be used in a $1", "Use '<=' or '>='; a binary variable can choose between the two."),
    NO_COMPARISON("this row compares nothing", "Write it as a <= b, a >= b or a == b."),
    BAD_CHAIN(
            "these comparisons cannot be chained", "Write lo <= e <= hi or hi >= e >= lo, or make them separate rows."),

    // Names
    UNKNOWN_NAME("'$1' is not declared", "$2Declare a name before it is used."),
    INDEX_OUT_OF_REACH(
            "the index name '$1' is no longer in use here",
            "A sum covers one product and a forall one row: write sum(...) (a + b) or forall(...) { a <= b; c <= d }."),
    DECLARED_LATER("'$1' is used before its declaration at $2", "Move that declaration above this one."),
    SELF_REFERENCE("'$1' is used in its own declaration", "Write it with a sum, or as a var with a constraint."),
    DECLARED_TWICE("'$1' is already declared, at $2", "Give one of the two another name."),
    INDEX_NAME_TAKEN("the index name '$1' is already in use, from $2", "Choose another name for this index."),
    RESERVED_DATA_NAME(
            "'$1' cannot name data in a model with random data: that key gives the weights of the scenarios",
            "Choose another name. The scenarios' weights need no declaration."),
    MISPLACED_MODEL_NAME("'model' can only be the first declaration", "Keep one, at the top of the file."),
    SECOND_OBJECTIVE(
            "the model already has the objective '$1'", "Add the two up with weights, or make one a constraint."),
    NO_VARIABLE(
            "the model declares no variable, so there is nothing to decide",
            "Declare each decision with 'var', as in: var amount >= 0;"),
    NOT_A_VALUE("'$1' is $2 and has no value", "$3"),
    UNKNOWN_FUNCTION("there is no function '$1'", "$2"),
    ARGUMENT_COUNT("'$1' is given the wrong arguments", "Write it as in: $2"),

    // Sets and indices
    NOT_A_SET("'$1' is not a set", "Use the name of a set, or a range such as 1..n."),
    BAD_SET_DEFINITION(
            "a set cannot be defined as '$1'",
            "Write a range such as 1..n or a list such as {\"a\", \"b\"}; for part of a set, write: set Part in Whole;"),
    BAD_MEMBER("'$1' cannot be listed as a member", "List either whole numbers or text in double quotes, not both."),
    DOUBLED_MEMBER("$1 is listed twice", "Remove one."),
    TUPLES_NOT_ALLOWED("'$1' holds tuples, which cannot be used here", "Use the sets that the tuples are made of."),
    TUPLE_SHAPE("a member of '$1' has $2, not $3", "Write one name for the whole member, or one for each part."),
    INDEX_COUNT("'$1' takes $2 but is given $3", "Write it as $4."),
    WRONG_SET(
            "'$1' is $2, but a member of $3 is needed",
            "Use a member of $3. A set that is part of another is declared as in: set Part in Whole;"),
    NOT_A_MEMBER("$1 is not a member of $2", "$3Use one of its members."),
    NO_ORDER("'$1' is not known to be a member of a set, so it has no place", "Name the set, as in: $2($1, Days)"),
    NOT_WHOLE("'$1' may not be a whole number", "Declare params with ': int', or round with floor(...) or ceil(...)."),
    FILTERED_DECLARATION(
            "'where' cannot limit the entries of '$1'",
            "Put the condition on the sums and constraints that use it, or index it by a set of tuples."),
    RAGGED_DECLARATION(
            "the range '$1' depends on another index of '$2'", "Index it by the whole range, or by a set of tuples."),

    // Types
    NOT_A_NUMBER("'$1' is $2, not a number", "Use a param that gives a number for it."),
    MEMBER_AS_NUMBER(
            "'$1' is $2, not a number",
            "Write prev($1) or next($1) for its neighbour, and ord($1) for its place; or use a param that gives a number for it."),
    CONDITION_AS_VALUE("'$1' is a condition, not a value", "For a number, write: if condition then 1 else 0"),
    NOT_A_CONDITION("'$1' is not a condition", "Compare it with something, as in: $1 != 0"),
    MISPLACED_TUPLE("the tuple '$1' cannot be used here", "Use its parts one by one."),
    INCOMPARABLE("'$1' is $2 and '$3' is $4, so they cannot be compared", "Compare members of the same set."),
    UNKNOWN_TYPE("'$1' is not a type", "$2Write int, binary or real; a param may also name a set."),
    ATTRIBUTE_TWICE("'$1' has more than one $2", "Remove one."),
    ATTRIBUTE_NOT_ALLOWED("'$1' cannot have $2", "$3"),
    DIVISION_BY_ZERO("this divides by zero", "Change the divisor."),

    // Linearity and randomness
    PRODUCT_OF_VARIABLES(
            "the product of '$1' and '$2' is not linear, and no squares of both make the sum convex",
            "Multiply a variable by data. For a product with a binary, write an implication: open == 0 => x <= 0"),
    SQUARE_REWARDED(
            "$1 cannot stand $2, with this sign: the model would not be convex",
            "Put a square on the small side of an inequality, or minimise it."),
    INDEFINITE_SUM(
            "$1 outweighs the squares beside it, so the sum $2 is not convex",
            "Correct the factors: beside a^2 + b^2, that of a * b lies between -2 and 2."),
    BEYOND_QUADRATIC(
            "the product of '$1' and '$2' is neither linear nor quadratic",
            "Give the inner square a variable that is at least its value, and use that."),
    FUNCTION_IN_PRODUCT(
            "$1 cannot be multiplied by variables: the model would not be convex",
            "Only the square of a function that cannot be negative is convex, as in: max(0, load - output)^2"),
    POWER_OF_VARIABLE(
            "this power of '$1' is neither linear nor quadratic: it depends on a variable",
            "Apply '^' only to data, but for a square such as x^2."),
    DIVISION_BY_VARIABLE(
            "dividing by '$1' is not linear: it depends on a variable",
            "If the divisor is positive, multiply both sides of the row by it."),
    NONLINEAR_FUNCTION("'$1' of '$2' is not linear: it depends on a variable", "Apply '$1' only to data."),
    NOT_CONVEX(
            "$1 cannot stand $2: the model would not be convex",
            "Put '$3' on the $4 side of an inequality, or $5 it. Anywhere else, choose its case with a binary variable."),
    VARIABLE_NOT_ALLOWED(
            "$2 cannot depend on '$1', which is not known until the model is solved",
            "Use only sets and params here; say the rest in a constraint."),
    RANDOM_NOT_ALLOWED(
            "$2 cannot depend on '$1', which differs between scenarios",
            "Use only sets and params here; say the rest in a constraint."),
    RANDOM_FILTER(
            "this condition cannot depend on '$1', which differs between scenarios",
            "Only a comparison after 'if' can, as in: (if $1 > 0 then a else 0)"),
    MEAN_IN_DATA(
            "sets and data cannot be declared in terms of expect(...) or a risk measure",
            "Name it with 'let' instead."),
    RANDOM_OBJECTIVE(
            "the objective depends on '$1', which differs between scenarios",
            "Say which number to optimise: expect(...) gives the mean, cvar(0.95, ...) the mean of the worst 5%."),

    // Distributions
    UNKNOWN_DISTRIBUTION("there is no distribution '$1'", "$2The distributions are $3."),
    NOT_A_VECTOR("'multinormal' draws a vector, but '$1' has no index", "Index it by a set, or use normal(mean, sd)."),
    NOT_A_COVARIANCE(
            "'$1' is not a covariance matrix", "Name, without brackets, a param or let that is indexed by [$2, $2]."),

    RANDOM_MEMBER(
            "a condition on random data can choose between numbers, but not between members",
            "Put the 'if' around the values: (if rain > 0 then x[\"wet\"] else x[\"dry\"])"),
    NOT_A_TABLE(
            "'$1' is not a table of outcomes",
            "Name, without brackets, two params or lets over the same set, as in: discrete(sizes, odds)"),

    // Implications
    NOT_A_PREMISE(
            "'$1' cannot stand before '=>'",
            "Compare one binary variable with 0 or 1, as in: open == 0 => make <= 0. For 'at least', write '>='."),
    PREMISE_OF_DATA(
            "'$1' holds no variable, so it cannot stand before '=>'",
            "Choose rows by data with 'where', and values with 'if'."),
    IMPLICATION_OVER_WEIGHTS(
            "'=>' cannot stand in a row that ranges over weights", "Put the implication before the forall."),

    // Chance constraints
    UNKNOWN_ASSUMPTION("there is no 'under $1'", "$2Write 'under normal', or 'under moments' for any distribution."),
    JOINT_ASSUMPTION(
            "'under $1' takes one row, not a joint constraint of several",
            "Split the risk between them, as in: chance name[i in I]: prob { row } >= 1 - 0.05 / size(I) under $1;"
                    + " or leave out 'under', to count scenarios."),
    ASSUMPTION_FORM(
            "'under $1' takes one inequality, and does not go with $2", "Leave out 'under', to count scenarios."),
    CERTAIN_ASSUMPTION(
            "no plan reaches the level 1 under $1",
            "Ask for less, such as 0.999; or leave out 'under', to keep every scenario."),
    PROBABILITY_MINIMISED(
            "a probability can only be maximised",
            "Say what should hold: 'a > b as seldom as possible' becomes maximize name: prob { a <= b };"),
    CHANCE_RELATION(
            "a chance constraint needs '>=' here, not '$1'",
            "Say what must hold and how often at least: 'a >= b at most 5% of the time' becomes"
                    + " prob { a <= b } >= 0.95."),
    LEVEL_OUT_OF_RANGE("the level $1 is not a probability", "$2A level lies between 0 and 1."),
    EMPTY_CHANCE("this chance constraint has no rows", "Put the rows that must hold together between the braces."),

    // Risk measures
    RISK_REWARDED(
            "$1 cannot stand $2: more risk would then be better",
            "Put '$3' on the small side of an inequality, or minimise it. It measures a loss: for a gain g, write -$3(0.95, -g)."),
    SPREAD_REWARDED(
            "$1 cannot stand $2: the model would not be convex",
            "Put '$3' on the small side of an inequality, or minimise it."),
    QUANTILE_AT_ZERO("value_at_risk has no value at level 0", "Give a level above 0, such as 0.95."),
    WEIGHT_OUTSIDE(
            "the weights '$1' have no value here",
            "Use them only within worst($1) cvar(...) or forall($1) cvar(...) <= cvar(...). Give fixed weights as a param."),
    WEIGHT_NOT_LINEAR(
            "the weight '$1' cannot stand $2: weights must be used linearly",
            "Multiply each criterion by its weight, as in: sum(k in Criteria) $3[k] * loss[k]"),
    WORST_FORM(
            "worst($1) must be followed by one cvar(...) or expect(...)",
            "Put any factor in front, as in: 2 * worst($1) cvar(0.95, sum(k in Criteria) $1[k] * loss[k])"),
    BENCHMARK_FORM(
            "a row under forall($1) must keep one cvar within a benchmark that is not random",
            "Write it as in: forall($1) cvar(0.95, weighted loss) <= cvar(0.95, weighted loss of the benchmark)"),
    VARIABLE_IN_BENCHMARK(
            "a benchmark cannot depend on '$1', which is not known until the model is solved",
            "Use only data on the large side. To bound the risk by a variable, write: worst($2) cvar(...) <= limit"),
    NESTED_WEIGHTS(
            "forall($1) cannot stand in a row that already ranges over weights", "Give it a constraint of its own."),
    NOT_WEIGHTS(
            "'$1' is not declared as weights",
            "To go over a set, name an index: forall(i in Items). Weights are declared as in: weights c[Criteria] { }"),

    // Limits
    /** Reported by the generator, where a Java class cannot hold the model. */
    TOO_MANY("there are more than $1 $2", "$3");

    private final String message;
    private final String remedy;

    Problem(String message, String remedy) {
        this.message = message;
        this.remedy = remedy;
    }

    /** This fault at a place, with the details filled in. */
    public Diagnostic at(Span span, String... details) {
        return new Diagnostic(this, span, fill(message, details), fill(remedy, details));
    }

    private static String fill(String template, String[] details) {
        return Pattern.compile("\\$(\\d)")
                .matcher(template)
                .replaceAll(slot -> Matcher.quoteReplacement(details[Integer.parseInt(slot.group(1)) - 1]));
    }
}
