package dev.chancery.internal.output.report;

import dev.chancery.ChanceOutcome;
import dev.chancery.Name;
import dev.chancery.Status;
import dev.chancery.internal.model.Legend;
import dev.chancery.internal.model.Moments;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Part;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.output.OptimumText;
import dev.chancery.internal.output.Verdict;
import dev.chancery.internal.study.Findings;
import dev.chancery.study.Validation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What the page opens with: the decision and its reliability, in plain words. */
final class Lead {
    private static final int MOST_FAMILIES = 5;
    private static final int MOST_NAMED = 6;
    private static final int MOST_TILES = 3;

    private final Findings found;
    private final Answer result;
    private final Legend legend;
    private final String objective;

    Lead(Findings found) {
        this.found = found;
        result = found.answer();
        legend = result.model().legend();
        objective = result.model().objectiveName().orElse("");
    }

    String withoutPlan() {
        String figure = switch (result.status()) {
            case INFEASIBLE -> "No plan meets all the constraints";
            case UNBOUNDED -> "There is no best plan";
            default -> "No plan was found";
        };
        List<String> sentences = new ArrayList<>(List.of(Verdict.of(result), Verdict.reason(result.stopReason())));
        result.diagnosis().ifPresent(cause -> cause.toString().lines().forEach(sentences::add));
        sentences.addAll(OptimumText.sentences(found, Words::exact));
        sentences.removeIf(String::isEmpty);
        return Html.section("In short", Html.tiles(Html.tile("bad", "", figure, "")) + Html.paragraphs(sentences));
    }

    String of(List<FigureFamily> decisions, List<ChanceGroup> groups) {
        List<String> points = new ArrayList<>();
        decisions.stream()
                .limit(MOST_FAMILIES)
                .forEach(family -> points.add(point(family.name(), Words.title(family.name()), summary(family))));
        if (decisions.size() > MOST_FAMILIES) {
            points.add(Html.escape(
                    "And " + Words.count(decisions.size() - (long) MOST_FAMILIES, "further decision") + ", below."));
        }
        List<String> promises = new ArrayList<>();
        groups.stream()
                .limit(MOST_FAMILIES)
                .forEach(group -> promises.add(point(group.name(), group.title(), reliability(group))));
        return Html.section(
                "In short",
                Html.tiles(objectiveTile() + levelTiles(groups))
                        + list("The decision", points)
                        + list("How reliable it is", promises)
                        + Html.paragraphs(caveats(groups)));
    }

    private static String list(String title, List<String> itemsMarkup) {
        return itemsMarkup.isEmpty()
                ? ""
                : Html.heading(title, "")
                        + itemsMarkup.stream()
                                .map(item -> "<li>" + item + "</li>\n")
                                .collect(Collectors.joining("", "<ul>", "</ul>\n"));
    }

    private String point(String name, String title, String sentence) {
        String comment = legend.of(name);
        return Html.element("b", title + ":") + " " + Html.escape(sentence)
                + (comment.isEmpty() ? "" : " <span class=\"comment\">" + Html.comment(comment) + "</span>");
    }

    private String objectiveTile() {
        if (objective.isEmpty()) {
            return Html.tile("good", "", "A plan was found", "that meets every constraint");
        }
        boolean proved = result.status() == Status.OPTIMAL;
        String comment = legend.of(objective).replace("`", "");
        return Html.tile(
                proved ? "good" : "open",
                Words.title(objective),
                result.model().likeliest() < 0 ? Words.exact(result.objective()) : Words.share(result.objective()),
                !proved
                        ? "the best found so far"
                        : !comment.isEmpty()
                                ? comment
                                : result.model().maximize() ? "the most possible" : "the least possible");
    }

    /** After a test on other scenarios, its figure is the one to go by. */
    private String levelTiles(List<ChanceGroup> groups) {
        return groups.stream()
                .filter(group -> !group.isObjective() || tested(group).isPresent())
                .limit(MOST_TILES - 1L)
                .map(group -> {
                    String each = group.chances().size() == 1 ? "" : "at least ";
                    return tested(group)
                            .map(test -> Html.tile(
                                    test.isMissed() ? "open" : "good",
                                    group.title() + " holds in " + each,
                                    Words.share(test.achieved()),
                                    "of " + others()))
                            .orElseGet(() -> Html.tile(
                                    "good",
                                    group.title() + " holds in " + each,
                                    Words.share(
                                            group.range(ChanceOutcome::achieved).getMin()),
                                    group.assumption()
                                            .orElse("of "
                                                    + Words.count(
                                                            result.model()
                                                                    .scenarios()
                                                                    .count(),
                                                            "scenario"))));
                })
                .collect(Collectors.joining());
    }

    private Optional<Validation.Estimate> tested(ChanceGroup group) {
        Set<Name> names = group.chances().stream().map(Part::name).collect(Collectors.toSet());
        return found.validation().stream()
                .flatMap(test -> test.chances().stream())
                .filter(estimate -> names.contains(estimate.name()))
                .min(Comparator.comparingDouble(Validation.Estimate::achieved));
    }

    private String others() {
        return Words.count(
                found.validation().map(Validation::scenarios).orElse(0L),
                found.assurance().isEmpty() ? "held-out scenario" : "fresh draw");
    }

    private String summary(FigureFamily family) {
        List<Figure> used = family.nonZero();
        int all = family.figures().size();
        if (family.isSingle()) {
            return family.text(family.figures().get(0).value()) + ".";
        } else if (used.isEmpty()) {
            return "none.";
        }
        boolean few = used.size() <= MOST_NAMED;
        Function<Figure, String> members = figure -> Words.place(figure.name(), legend);
        if (family.binary()) {
            return "yes for " + Words.number(used.size()) + " of " + Words.number(all)
                    + (few ? ", namely " + used.stream().map(members).collect(Collectors.joining(", ")) : "") + ".";
        }
        if (few) {
            return used.stream()
                            .map(figure -> family.text(figure.value()) + " for " + members.apply(figure))
                            .collect(Collectors.joining("; "))
                    + (used.size() < all ? "; otherwise none." : ".");
        }
        Figure most = Collections.max(used, Comparator.comparingDouble(Figure::value));
        return "between "
                + family.text(used.stream().mapToDouble(Figure::value).min().orElseThrow()) + " and "
                + family.text(most.value())
                + (used.size() < all ? " in " + Words.number(used.size()) + " of the " : " in all ") + Words.number(all)
                + (family.isOverTime() ? " periods" : " entries") + "; most for " + members.apply(most) + ".";
    }

    private String reliability(ChanceGroup group) {
        String scenarios = group.assumption()
                .map(words -> " of all cases " + words)
                .orElse(" of the " + Words.count(result.model().scenarios().count(), "scenario"));
        String asked = group.isObjective()
                ? "."
                : ", where " + range(group.range(ChanceOutcome::required), Figures::share) + " was asked for"
                        + (found.isTightened() ? " to be on the safe side." : ".");
        String own = group.chances().size() == 1
                ? "holds in " + range(group.range(ChanceOutcome::achieved), Words::share) + scenarios + asked
                : "each of the " + Words.number(group.chances().size()) + " holds in "
                        + range(group.range(ChanceOutcome::achieved), Words::share) + scenarios + asked
                        + (group.assumption().isPresent()
                                ? ""
                                : " All hold at once in " + Words.share(group.together()) + ".");
        return own
                + tested(group)
                        .map(test -> " In " + others() + ", which the plan had not seen, "
                                + (group.chances().size() == 1 ? "it" : "the weakest") + " holds in "
                                + Words.share(test.achieved())
                                + (test.isMissed() ? ", which is below " + Figures.share(test.required()) + "." : "."))
                        .orElse("");
    }

    private static String range(DoubleSummaryStatistics shares, DoubleFunction<String> format) {
        String least = format.apply(shares.getMin());
        String most = format.apply(shares.getMax());
        return least.equals(most) ? least : least + " to " + most;
    }

    private List<String> caveats(List<ChanceGroup> groups) {
        List<String> sentences = new ArrayList<>();
        if (result.status() == Status.FEASIBLE) {
            sentences.add(Verdict.reason(result.stopReason()) + " A better plan may exist"
                    + (Double.isFinite(result.bound())
                            ? ", but none beyond " + Words.exact(result.bound()) + "."
                            : "."));
        }
        found.assurance()
                .filter(outcome -> !groups.stream().allMatch(ChanceGroup::isObjective))
                .ifPresent(outcome -> sentences.add(
                        (outcome.met() ? "Every level holds" : "It could not be shown that every level holds")
                                + " under the model's distributions, with " + Figures.percent(outcome.confidence())
                                + " confidence."));
        sentences.addAll(OptimumText.sentences(found, Words::exact));
        sentences.addAll(Moments.describe(result.model()));
        if (groups.stream().anyMatch(group -> group.assumption().isEmpty())
                && found.validation().isEmpty()) {
            sentences.add("These are the scenarios that the plan was made for. In new ones it may hold less often.");
        }
        return sentences;
    }
}
