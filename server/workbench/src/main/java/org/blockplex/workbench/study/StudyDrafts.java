package org.blockplex.workbench.study;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockplex.modelling.translation.Input;
import org.blockplex.solver.program.Figures;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Study;
import org.blockplex.workbench.library.StudyDesign;
import org.jspecify.annotations.Nullable;

/** Makes the cases of a study, and refuses at once what is too large or names nothing. */
public final class StudyDrafts {
    public static final int MOST_CASES = 2000;

    private static final int MOST_ADJUSTMENTS = 100_000;
    private static final double USUAL_SECONDS = 60;
    private static final double MOST_SECONDS = 3600;
    private static final Duration CHECKING_TIME = Duration.ofSeconds(10);
    private static final int SWING_PERCENT = 10;

    /** Among more inputs than this, a parameter with more than a tenth as many members swings as one. */
    private static final int MOST_SINGLE_SWINGS = 100;

    private final Baseline baseline;
    private final String name;
    private final List<String> watch;
    private final double timeLimit;

    /**
     * Takes what all kinds of study have.
     *
     * @param name blank for one that says what it varies
     * @param timeLimit of each case, in seconds; null for the solve's own, or else a minute
     */
    public StudyDrafts(Baseline baseline, String name, List<String> watch, @Nullable Double timeLimit) {
        if (timeLimit != null && !(timeLimit > 0 && timeLimit <= MOST_SECONDS)) {
            throw INVALID.because(
                    "The time limit is " + timeLimit + "; give each case a number of seconds above 0 and up to 3600.");
        }
        this.baseline = baseline;
        this.name = name;
        this.watch = Watch.of(baseline.model(), watch);
        this.timeLimit = Math.min(
                MOST_SECONDS,
                requireNonNullElse(
                        timeLimit, requireNonNullElse(baseline.solve().request().timeLimit(), USUAL_SECONDS)));
    }

    /** In decimal arithmetic, so that 0.1 to 0.5 has 0.3 in its middle. */
    public static List<Double> evenlySpaced(double from, double to, int count) {
        requireCases(count);
        BigDecimal first = BigDecimal.valueOf(from);
        BigDecimal length = BigDecimal.valueOf(to).subtract(first);
        return IntStream.range(0, count)
                .mapToObj(step -> first.add(length.multiply(BigDecimal.valueOf(step))
                                .divide(BigDecimal.valueOf(Math.max(1, count - 1)), MathContext.DECIMAL64))
                        .doubleValue())
                .toList();
    }

    public static void requireCases(long count) {
        if (count < 1 || count > MOST_CASES) {
            throw INVALID.because(String.format(
                    Locale.ROOT, "A study has 1 to %,d cases; this one would have %,d.", MOST_CASES, count));
        }
    }

    /** A scenario with a blank name is called by its changes. */
    public Study.Draft list(List<Study.Scenario> scenarios) {
        return draft(StudyDesign.Kind.LIST, List.of(), Figures.counted(scenarios.size(), "scenario"), scenarios);
    }

    public Study.Draft sweep(List<StudyDesign.Axis> axes) {
        if (axes.isEmpty() || axes.size() > 2) {
            throw INVALID.because("A sweep has one axis or two; this one has " + axes.size() + ".");
        } else if (axes.size() == 2
                && axes.getFirst().number().equals(axes.getLast().number())) {
            throw INVALID.because("Both axes vary “" + axes.getFirst().number().title() + "”.");
        }
        requireCases(axes.stream().mapToLong(axis -> axis.amounts().size()).reduce(1, Math::multiplyExact));
        Stream<List<Adjustment>> cases = axes.getFirst().steps().stream()
                .flatMap(first -> axes.size() == 1
                        ? Stream.of(List.of(first))
                        : axes.getLast().steps().stream().map(second -> List.of(first, second)));
        String title =
                axes.stream().map(axis -> axis.number().title()).collect(Collectors.joining(" and ", "Sweep of ", ""));
        return draft(
                StudyDesign.Kind.SWEEP,
                axes,
                title,
                cases.map(steps -> new Study.Scenario("", steps)).toList());
    }

    /**
     * Lowers and raises each input by a tenth, but for those that are zero.
     *
     * @param search only the inputs that it finds; may be empty
     */
    public Study.Draft tornado(String search) {
        List<String> names = swinging(InputWhatIf.search(baseline.source(), search), search.isEmpty());
        if (names.isEmpty() || 2 * names.size() > MOST_CASES) {
            throw INVALID.because(
                    names.isEmpty()
                            ? "There is no such input that is not zero, so there is nothing to rank."
                            : String.format(
                                    Locale.ROOT,
                                    "%,d inputs can be ranked at once, and these are %,d. Search for some of them first.",
                                    MOST_CASES / 2,
                                    names.size()));
        }
        List<Study.Scenario> scenarios = names.stream()
                .flatMap(input -> Stream.of(-SWING_PERCENT, SWING_PERCENT)
                        .map(percent -> new Study.Scenario(
                                "",
                                List.of(new Adjustment(NamedNumber.input(input), Adjustment.Way.PERCENT, percent)))))
                .toList();
        return draft(
                StudyDesign.Kind.TORNADO,
                List.of(),
                "Which inputs matter" + (search.isEmpty() ? "" : ": " + search),
                scenarios);
    }

    private static List<String> swinging(List<Input> inputs, boolean mayGroup) {
        List<String> names = inputs.stream()
                .filter(input -> input.value() != 0)
                .map(Input::name)
                .toList();
        if (!mayGroup || names.size() <= MOST_SINGLE_SWINGS) {
            return names;
        }
        Map<String, List<String>> families = names.stream()
                .collect(Collectors.groupingBy(
                        input -> input.replaceFirst("(?s)\\[.*]$", "[*]"), LinkedHashMap::new, Collectors.toList()));
        return families.entrySet().stream()
                .flatMap(family -> family.getValue().size() > MOST_SINGLE_SWINGS / 10
                        ? Stream.of(family.getKey())
                        : family.getValue().stream())
                .toList();
    }

    private Study.Draft draft(
            StudyDesign.Kind kind, List<StudyDesign.Axis> axes, String title, List<Study.Scenario> scenarios) {
        requireCases(scenarios.size());
        if (scenarios.stream()
                        .mapToLong(scenario -> scenario.adjustments().size())
                        .sum()
                > MOST_ADJUSTMENTS) {
            throw INVALID.because("A study can have 100,000 changes in all. Use patterns, or fewer cases.");
        }
        if (scenarios.stream()
                .flatMap(scenario -> scenario.adjustments().stream())
                .anyMatch(adjustment -> Double.isInfinite(adjustment.amount()))) {
            throw INVALID.because(
                    "A study's values must be finite. A list of scenarios can lift a limit, with “none” or null.");
        }
        requireMatches(scenarios);
        return new Study.Draft(
                nameOr(name, title),
                new StudyDesign(kind, axes, watch, timeLimit),
                scenarios.stream()
                        .map(scenario -> new Study.Scenario(
                                nameOr(scenario.name(), described(scenario)), scenario.adjustments()))
                        .toList());
    }

    /** Changed inputs may bring new rows and columns, so beside them those names are left to the case. So is what time does not reach. */
    private void requireMatches(List<Study.Scenario> scenarios) {
        long start = System.nanoTime();
        WhatIf ofModel = new WhatIf(baseline.model());
        scenarios.stream()
                .map(scenario ->
                        scenario.adjustments().stream().map(Adjustment::number).toList())
                .flatMap(numbers -> numbers.stream().anyMatch(NamedNumber::isInput)
                        ? numbers.stream().filter(NamedNumber::isInput)
                        : numbers.stream())
                .distinct()
                .takeWhile(_ -> System.nanoTime() - start < CHECKING_TIME.toNanos())
                .forEach(number -> {
                    if (number.isInput()) {
                        InputWhatIf.find(baseline.source(), number.of());
                    } else {
                        ofModel.requireMatches(number);
                    }
                });
    }

    private static String described(Study.Scenario scenario) {
        return scenario.adjustments().isEmpty()
                ? "No change"
                : scenario.adjustments().stream().map(Adjustment::text).collect(Collectors.joining(", "));
    }

    private static String nameOr(String given, String made) {
        int most = Problems.MAX_NAME_LENGTH / 2; // in code points, which take two characters at most
        return Problems.name(
                !given.isBlank()
                        ? given
                        : made.codePointCount(0, made.length()) <= most
                                ? made
                                : made.substring(0, made.offsetByCodePoints(0, most - 1)) + "…");
    }
}
