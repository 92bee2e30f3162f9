package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.CodeBlock;
import dev.chancery.dsl.internal.model.Declaration;

/** Turns a model's comments into Javadoc in which they stay text. */
final class Javadoc {
    private Javadoc() {}

    /** The declaration's own comment, or else the fallback, in which {@code $L} is its name. */
    static CodeBlock of(Declaration declaration, String fallback) {
        return of(declaration.header().doc(), fallback, declaration.name());
    }

    static CodeBlock of(String comment, String fallback, String name) {
        return comment.isBlank()
                ? CodeBlock.of(fallback + "\n", "<code>" + escape(name) + "</code>")
                : CodeBlock.of("$L\n", escape(comment.strip()).replaceAll("`([^`\n]+)`", "<code>$1</code>"));
    }

    /** Leaves no HTML, no tag, no end of the comment, and no backslash that could start a Unicode escape. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '@', '\\', '*', '{', '}' -> escaped.append("&#" + (int) c + ";");
                default -> escaped.append(c != '\n' && Character.isISOControl(c) ? ' ' : c);
            }
        }
        return escaped.toString();
    }
}
