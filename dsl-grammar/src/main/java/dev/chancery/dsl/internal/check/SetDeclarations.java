package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.SetContent;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Statement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the declarations of sets. */
final class SetDeclarations {
    private final Context context;

    SetDeclarations(Context context) {
        this.context = context;
    }

    @Nullable
    Declaration fromData(Statement.DataSet statement) {
        Header header = statement.header();
        Node within = statement.within();
        if (within == null) {
            return new Declaration.SetDecl(header, new SetContent.FromData(), Kind.MEMBER);
        }
        if (within instanceof Node.Tuple tuple) {
            List<IndexSet> parts = Context.each(tuple.parts(), context.domains::simpleSet);
            return parts == null ? null : new Declaration.SetDecl(header, new SetContent.Tuples(parts), Kind.TUPLE);
        }
        IndexSet parent = context.domains.simpleSet(within);
        return parent == null ? null : new Declaration.SetDecl(header, new SetContent.Subset(parent), parent.kind());
    }

    @Nullable
    Declaration defined(Statement.DefinedSet statement) {
        Header header = statement.header();
        Node definition = statement.definition();
        if (definition instanceof Node.Range written) {
            IndexSet.Range range = context.domains.range(written);
            return range == null ? null : new Declaration.SetDecl(header, new SetContent.Range(range), Kind.INTEGER);
        }
        if (!(definition instanceof Node.Listing listing)) {
            return context.fail(
                    Problem.BAD_SET_DEFINITION,
                    definition.span(),
                    definition.span().quote());
        }
        Set<Object> members = new LinkedHashSet<>();
        boolean text = true;
        for (Node node : listing.members()) {
            Object member = member(node);
            if (member == null || (!members.isEmpty() && text != (member instanceof String))) {
                return context.fail(Problem.BAD_MEMBER, node.span(), node.span().quote());
            }
            text = member instanceof String;
            if (!members.add(member)) {
                context.report(Problem.DOUBLED_MEMBER, node.span(), node.span().quote());
            }
        }
        return new Declaration.SetDecl(
                header, new SetContent.Listed(List.copyOf(members)), text ? Kind.TEXT : Kind.INTEGER);
    }

    private static @Nullable Object member(Node node) {
        if (node instanceof Node.Text text) {
            return text.value();
        }
        Node unsigned = node instanceof Node.Negate negate ? negate.operand() : node;
        if (unsigned instanceof Node.Numeral numeral && numeral.value() == (int) numeral.value()) {
            return (node instanceof Node.Negate ? -1 : 1) * (int) numeral.value();
        }
        return null;
    }
}
