package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;

/** The runtime's classes, by name: the processor does not depend on the runtime. */
final class Api {
    static final ClassName MODEL = core("Model");
    static final ClassName MODEL_EXCEPTION = core("ModelException");
    static final ClassName EXPRESSION = core("Expression");
    static final ClassName VARIABLE = core("Variable");
    static final ClassName RECOURSE = core("Recourse");
    static final ClassName SUM = core("Sum");
    static final ClassName ROW = core("Row");
    static final ClassName NAME = core("Name");
    static final ClassName CHANCE_CONSTRAINT = core("ChanceConstraint");
    static final ClassName CHANCE_OUTCOME = core("ChanceOutcome");
    static final ClassName WORST_WEIGHTS = core("WorstWeights");
    static final ClassName ROW_OUTCOME = core("RowOutcome");
    static final ClassName RISK_OUTCOME = core("RiskOutcome");
    static final ClassName SPREAD = core("Spread");
    static final ClassName STOP_REASON = core("StopReason");
    static final ClassName OUTCOMES = ClassName.get("dev.chancery.support", "Outcomes");
    static final ClassName SOLVE_OPTIONS = core("SolveOptions");
    static final ClassName BINDER = data("Binder");
    static final ClassName DECLARATION = data("Declaration");
    static final ClassName DISTRIBUTION = data("Distribution");
    static final ClassName DATA_SOURCE = data("DataSource");
    static final ClassName MODEL_DEFINITION = data("ModelDefinition");
    static final ClassName INDEX_SET = data("IndexSet");
    static final ClassName INDEXED = data("Indexed");
    static final ClassName NUMBERS = data("Numbers");
    static final ClassName RANDOM_BOUNDS = ClassName.get("dev.chancery.support", "RandomBounds");
    static final ClassName ROUNDING = ClassName.get("dev.chancery.support", "Rounding");
    static final ClassName ASSUMPTION = core("Assumption");
    static final ClassName BRANCHES = ClassName.get("dev.chancery.support", "Branches");
    static final ClassName CRITERIA = ClassName.get("dev.chancery.support", "Criteria");
    static final ClassName TRACE = ClassName.get("dev.chancery.support", "Trace");
    static final ClassName TYPED_SOLUTION = ClassName.get("dev.chancery.support", "TypedSolution");

    private Api() {}

    static TypeName listOf(TypeName element) {
        return ParameterizedTypeName.get(ClassName.get(List.class), element.box());
    }

    static TypeName mapOf(TypeName key, TypeName value) {
        return ParameterizedTypeName.get(ClassName.get(Map.class), key.box(), value.box());
    }

    private static ClassName core(String name) {
        return ClassName.get("dev.chancery", name);
    }

    private static ClassName data(String name) {
        return ClassName.get("dev.chancery.data", name);
    }
}
