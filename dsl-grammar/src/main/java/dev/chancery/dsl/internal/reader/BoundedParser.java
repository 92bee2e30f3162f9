package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.parser.CcpParser;
import dev.chancery.dsl.internal.syntax.Node;
import java.util.BitSet;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionMode;

/** The generated parser, made to stop at the first fault and before the stack runs out. */
final class BoundedParser extends CcpParser {
    // The numbers of two alternatives of the grammar's rule 'primary'.
    private static final int CONDITIONAL = 4;
    private static final int REFERENCE = 8;

    private int depth;

    BoundedParser(List<Token> tokens) {
        super(new CommonTokenStream(new ListTokenSource(tokens)));
        removeErrorListeners();
        setErrorHandler(new BailErrorStrategy());
        BitSet conditionals = Conditionals.among(tokens);
        setInterpreter(new ParserATNSimulator(this, _ATN, _decisionToDFA, _sharedContextCache) {
            @Override
            public int adaptivePredict(TokenStream input, int decision, ParserRuleContext context) {
                if (context instanceof PrimaryContext
                        && context.getChildCount() == 0
                        && input.LA(1) == IF
                        && Conditionals.isSign(input.LA(2))) {
                    return conditionals.get(input.index()) ? CONDITIONAL : REFERENCE;
                }
                return super.adaptivePredict(input, decision, context);
            }
        });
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
