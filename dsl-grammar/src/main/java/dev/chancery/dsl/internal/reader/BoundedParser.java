package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.parser.CcpParser;
import dev.chancery.dsl.internal.syntax.Node;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;

/** The generated parser, made to stop at the first fault and before the stack runs out. */
final class BoundedParser extends CcpParser {
    private int depth;

    BoundedParser(List<Token> tokens) {
        super(new CommonTokenStream(new ListTokenSource(tokens)));
        removeErrorListeners();
        setErrorHandler(new BailErrorStrategy());
        getInterpreter().setPredictionMode(PredictionMode.SLL);
    }

    @Override
    public void enterRule(ParserRuleContext context, int state, int rule) {
        super.enterRule(context, state, rule);
        if (nests(context) && ++depth > Node.DEEPEST) {
            throw new TooDeepException();
        }
    }

    @Override
    public void exitRule() {
        if (nests(getContext())) {
            depth--;
        }
        super.exitRule();
    }

    /** Every cycle in the grammar passes through one of these. */
    private static boolean nests(ParserRuleContext context) {
        return context instanceof FactorContext
                || context instanceof RowContext
                || (context instanceof NegationContext && context.getStart().getType() == NOT);
    }

    static final class TooDeepException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
