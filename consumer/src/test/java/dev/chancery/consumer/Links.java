package dev.chancery.consumer;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** The relative links of all Markdown pages under a folder. Links to other sites are not followed. */
final class Links {
    /** A clone does not have these, so nothing may point into them. */
    private static final Set<String> UNTRACKED = Set.of("target", ".git", ".idea", ".vscode");

    private static final Pattern HTML_LINK = Pattern.compile("\\b(?:src|href)=[\"']([^\"']*)");

    /** Names as they are stored, so that a link in the wrong case is dead on every system. */
    private final Set<String> files = new HashSet<>();

    private final Map<Path, Page> pages = new TreeMap<>();
    private final Path root;

    Links(Path folder) throws IOException {
        root = folder.toRealPath();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) {
                if (!each.equals(root) && UNTRACKED.contains(each.getFileName().toString())) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                files.add(each.toString());
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path each, BasicFileAttributes attributes) throws IOException {
                files.add(each.toString());
                if (each.toString().endsWith(".md")) {
                    Page page = new Page();
                    Parser.builder().build().parse(Files.readString(each)).accept(page);
                    pages.put(each, page);
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    int count() {
        return pages.values().stream().mapToInt(page -> page.links.size()).sum();
    }

    /** Each link whose file or heading is missing, as "page: link". */
    List<String> dead() {
        List<String> dead = new ArrayList<>();
        pages.forEach((file, page) -> page.links.stream()
                .filter(link -> !resolves(file, link))
                .forEach(link -> dead.add(root.relativize(file) + ": " + link)));
        return dead;
    }

    private boolean resolves(Path from, URI link) {
        Path to = link.getPath().isEmpty()
                ? from
                : from.resolveSibling(link.getPath()).normalize();
        String anchor = link.getFragment();
        return files.contains(to.toString())
                && (anchor == null
                        || (pages.containsKey(to) && pages.get(to).anchors.contains(anchor)));
    }

    private static final class Page extends AbstractVisitor {
        final List<URI> links = new ArrayList<>();
        final Set<String> anchors = new HashSet<>();

        /** GitHub's rule: lower case, no punctuation, hyphens for spaces, and a number for a repeated heading. */
        @Override
        public void visit(Heading heading) {
            String anchor = text(heading)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            String unique = anchor;
            for (int repeat = 1; !anchors.add(unique); repeat++) {
                unique = anchor + "-" + repeat;
            }
            visitChildren(heading);
        }

        @Override
        public void visit(Link link) {
            add(link.getDestination());
            visitChildren(link);
        }

        @Override
        public void visit(Image image) {
            add(image.getDestination());
        }

        @Override
        public void visit(HtmlBlock html) {
            addAllOf(html.getLiteral());
        }

        @Override
        public void visit(HtmlInline html) {
            addAllOf(html.getLiteral());
        }

        private void addAllOf(String html) {
            HTML_LINK.matcher(html).results().forEach(link -> add(link.group(1)));
        }

        private void add(String destination) {
            URI link = URI.create(destination.replace(" ", "%20"));
            if (!link.isAbsolute()) {
                links.add(link);
            }
        }

        private static String text(Node node) {
            if (node instanceof Text plain) {
                return plain.getLiteral();
            }
            if (node instanceof Code code) {
                return code.getLiteral();
            }
            StringBuilder text = new StringBuilder();
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                text.append(text(child));
            }
            return text.toString();
        }
    }
}
