package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.parser.CcpLexer;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.Token;

/**
 * Tells {@code if -a > 0 then ...} from a subtraction from the name {@code if}, in one pass. Left to the parser, each
 * such {@code if} would look ahead to its {@code then}, through all readings of those in between.
 */
final class Conditionals {
    private Conditionals() {}

    /** The positions of each 'if' before a sign that has a 'then' of its own, within the same brackets. */
    static BitSet among(List<Token> tokens) {
        BitSet conditionals = new BitSet();
        Deque<Level> outer = new ArrayDeque<>();
        Level level = new Level();
        for (int i = tokens.size() - 2; i >= 0; i--) {
            int type = tokens.get(i).getType();
            Token next = tokens.get(i + 1);
            if (type == CcpLexer.RPAREN || type == CcpLexer.RBRACKET) {
                outer.push(level);
                level = new Level();
            } else if ((type == CcpLexer.LPAREN || type == CcpLexer.LBRACKET) && !outer.isEmpty()) {
                level = outer.pop();
            } else if (type == CcpLexer.THEN && i > 0 && mayEndValue(tokens.get(i - 1))) {
                level.thens++;
            } else if (type == CcpLexer.IF && isSign(next.getType()) && level.thens > 0) {
                level.thens--;
                level.claims.push(i);
                conditionals.set(i);
            } else if (type == CcpLexer.IF && (Tokens.startsValue(next) || next.getType() == CcpLexer.NOT)) {
                // This one is certainly a keyword, so it takes a 'then' back if none is left.
                if (level.thens > 0) {
                    level.thens--;
                } else if (!level.claims.isEmpty()) {
                    conditionals.clear(level.claims.pop());
                }
            }
        }
        return conditionals;
    }

    static boolean isSign(int type) {
        return type == CcpLexer.PLUS || type == CcpLexer.MINUS;
    }

    private static boolean mayEndValue(Token token) {
        return Tokens.endsValue(token) || Tokens.isName(token);
    }

    /** What has been seen, reading backwards, inside one pair of brackets. */
    private static final class Level {
        private final Deque<Integer> claims = new ArrayDeque<>();
        private int thens;
    }
}
