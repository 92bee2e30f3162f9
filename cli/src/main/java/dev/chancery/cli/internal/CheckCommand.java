package dev.chancery.cli.internal;

import dev.chancery.Model;
import dev.chancery.Variable;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.output.DataText;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ccp check}. */
@Command(
        name = "check",
        description = "Finds the faults of a model, and of its data if given, and shows what was read.",
        footer = {"", "Example:", "  ccp check examples/energy.ccp examples/energy.json"})
final class CheckCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    CheckCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        if (!arguments.hasData()) {
            arguments.definition();
            invocation.out.println(arguments.file + ": no faults in the model. Name its data to check that too.");
            return ExitStatus.SUCCESS;
        }
        Model model = arguments.buildQuietly();
        int recourse = model.recourseVariables().size();
        long integers = model.variables().stream().filter(Variable::isInteger).count();
        invocation.out.print(arguments.file + ": no faults. "
                + Figures.count(model.variables().size(), "variable") + " (" + integers + " integer), "
                + (recourse == 0 ? "" : Figures.count(recourse, "recourse variable") + ", ")
                + Figures.count(model.chanceConstraints().size(), "chance constraint") + ", "
                + Figures.count(model.scenarios().count(), "scenario") + ".\n" + DataText.of(model.scenarios()));
        return ExitStatus.SUCCESS;
    }
}
