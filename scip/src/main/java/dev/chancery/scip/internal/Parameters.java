package dev.chancery.scip.internal;

import java.util.Locale;

/** Sets a SCIP parameter from text, according to the type that SCIP declares for it. */
final class Parameters {
    private static final int REFUSED = 0;

    private Parameters() {}

    static void set(long scip, String name, String value) {
        long parameter = ProblemApi.SCIPgetParam(scip, name);
        if (parameter == 0) {
            throw new ParameterException(
                    "SCIP has no parameter \"" + name + "\". Use a full name, such as limits/nodes.");
        }
        Type type = Type.values()[ProblemApi.SCIPparamGetType(parameter)];
        int code;
        try {
            code = set(scip, name, type, value.strip());
        } catch (NumberFormatException e) {
            code = REFUSED;
        }
        if (code != Messages.OKAY) {
            String reason = Messages.takeErrors().lines().findFirst().orElse("").replaceFirst("^.*ERROR:", "");
            throw new ParameterException("The SCIP parameter " + name + " cannot be \"" + value + "\". It takes "
                    + type.wanted + "." + reason);
        }
    }

    private static int set(long scip, String name, Type type, String value) {
        return switch (type) {
            case BOOL ->
                switch (value.toLowerCase(Locale.ROOT)) {
                    case "true", "1" -> ProblemApi.SCIPsetBoolParam(scip, name, 1);
                    case "false", "0" -> ProblemApi.SCIPsetBoolParam(scip, name, 0);
                    default -> REFUSED;
                };
            case INT -> ProblemApi.SCIPsetIntParam(scip, name, Integer.parseInt(value));
            case LONG -> ProblemApi.SCIPsetLongintParam(scip, name, Long.parseLong(value));
            case REAL -> {
                double number = Double.parseDouble(value);
                yield Double.isNaN(number)
                        ? REFUSED
                        : ProblemApi.SCIPsetRealParam(scip, name, NativeProblem.toScip(number));
            }
            case CHAR ->
                value.length() == 1 ? ProblemApi.SCIPsetCharParam(scip, name, (byte) value.charAt(0)) : REFUSED;
            case STRING -> ProblemApi.SCIPsetStringParam(scip, name, value);
        };
    }

    /** In the order of SCIP_PARAMTYPE. */
    private enum Type {
        BOOL("true or false"),
        INT("a whole number"),
        LONG("a whole number"),
        REAL("a number"),
        CHAR("one letter"),
        STRING("text");

        private final String wanted;

        Type(String wanted) {
            this.wanted = wanted;
        }
    }
}
