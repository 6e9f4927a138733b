package org.blockplex.modelling.mathprog.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.modelling.translation.InputRefusal;
import org.blockplex.solver.naming.Glob;
import org.blockplex.solver.program.Figures;

/** The members of a model's numeric parameters as inputs: those with data, and those that take a default. */
public final class ParameterInputs {
    /** A larger parameter is listed by its data alone. A name or a pattern finds the rest. */
    private static final int MOST_LISTED_DEFAULTS = 1000;

    private static final int MOST_MATCHES = 1_000_000;
    private static final Pattern ALIAS_OR_COMMENT =
            Pattern.compile("^\\s*param\\s+\\w+\\s*(?:'([^']*)'|\"([^\"]*)\"|[^;#]*;?\\s*(?:#+(.*)|/\\*(.*?)\\*/))");
    private static final int LONGEST_LINE = 400;

    private final Environment environment;
    private final Set<Parameter> pinned = new LinkedHashSet<>();

    public ParameterInputs(Environment environment) {
        this.environment = environment;
    }

    /** To be called when the objects are declared, and no statement has run. */
    public void pin(List<InputChange> changes) {
        for (InputChange change : changes) {
            InputName name = InputName.parse(change.name());
            Parameter parameter = parameter(name, change.name());
            parameter.pin(name.atoms(environment.symbols), change.to());
            pinned.add(parameter);
        }
    }

    /** Holds the new values against their declarations, even where the model has not read them. */
    public void verifyPins() {
        pinned.forEach(Parameter::settle);
    }

    public List<Input> list() {
        List<Input> inputs = new ArrayList<>();
        for (Parameter parameter : offered()) {
            List<int[]> all =
                    parameter.hasFormula() ? domainOf(parameter, any -> true, MOST_LISTED_DEFAULTS) : List.of();
            addTo(inputs, parameter, all.isEmpty() || all.size() > MOST_LISTED_DEFAULTS ? withData(parameter) : all);
        }
        return inputs;
    }

    public List<Input> named(String text) {
        InputName name = InputName.parse(text);
        boolean isPattern = Glob.hasWildcard(text.replaceAll("'[^']*+'", ""));
        List<Input> found = isPattern ? matching(text) : List.of();
        if (!found.isEmpty()) {
            return found;
        }
        Parameter parameter = parameter(name, text);
        int[] subscripts = name.atoms(environment.symbols);
        try {
            if (!isPattern) {
                return List.of(input(parameter, label(parameter), subscripts));
            }
        } catch (ModelError error) {
            if (error.isLimit()) {
                throw error;
            }
        }
        throw InputRefusal.unknown(text, list());
    }

    private List<Input> matching(String pattern) {
        String start = pattern.split("[*?\\[]", 2)[0];
        List<Input> found = new ArrayList<>();
        for (Parameter parameter : offered()) {
            if (parameter.name.startsWith(start)) {
                Predicate<int[]> matches =
                        subscripts -> Glob.matches(pattern, environment.symbols.member(parameter.name, subscripts));
                List<int[]> members = parameter.hasFormula()
                        ? domainOf(parameter, matches, MOST_MATCHES)
                        : withData(parameter).stream().filter(matches).toList();
                if (found.size() + members.size() > MOST_MATCHES) {
                    throw new InputRefusal("“" + pattern + "” matches over a million inputs. Use a narrower pattern.");
                }
                addTo(found, parameter, members);
            }
        }
        return found;
    }

    private Parameter parameter(InputName name, String text) {
        if (!(environment.family(name.parameter()) instanceof Parameter parameter)) {
            throw environment.family(name.parameter()) == null
                    ? InputRefusal.unknown(text, list())
                    : new InputRefusal(name.parameter() + " is no parameter, so it is no input.");
        }
        String declared = " on line " + parameter.span.line();
        if (parameter.computed) {
            throw new InputRefusal(
                    parameter.name + " is computed" + declared + ". Change the inputs that it is computed from.");
        } else if (parameter.symbolic) {
            throw new InputRefusal(parameter.name + " is declared symbolic" + declared + ", and an input is a number.");
        } else if (name.subscripts().size() != parameter.arity() && !Glob.hasWildcard(text)) {
            throw new InputRefusal(parameter.name + " takes " + Figures.counted(parameter.arity(), "subscript") + "."
                    + (parameter.arity() == 0 ? "" : " Write " + parameter.name + "[*] for all its members."));
        }
        return parameter;
    }

    /** A script's commands may pass any parameter on to the model. */
    private List<Parameter> offered() {
        return environment.families().stream()
                .filter(Parameter.class::isInstance)
                .map(Parameter.class::cast)
                .filter(parameter -> !parameter.computed && !parameter.symbolic)
                .filter(parameter -> environment.isAmpl() || parameter.shapesModel())
                .toList();
    }

    private static List<int[]> withData(Parameter parameter) {
        return IntStream.range(0, parameter.members.size())
                .mapToObj(parameter.members::tuple)
                .toList();
    }

    /** At most one more than asked for. A domain that cannot be walked, as for want of data, has those with data. */
    private static List<int[]> domainOf(Parameter parameter, Predicate<int[]> wanted, int most) {
        List<int[]> tuples = new ArrayList<>();
        try {
            for (Cursor cursor = parameter.domain.open(); tuples.size() <= most && cursor.next(); ) {
                int[] subscripts = parameter.domain.current(new int[parameter.arity()]);
                if (wanted.test(subscripts)) {
                    tuples.add(subscripts);
                }
            }
            return List.copyOf(tuples);
        } catch (ModelError error) {
            if (error.isLimit()) {
                throw error;
            }
            return withData(parameter).stream().filter(wanted).toList();
        }
    }

    /** A member whose default cannot be worked out is left out: the model has not used it. */
    private void addTo(List<Input> inputs, Parameter parameter, List<int[]> members) {
        String label = label(parameter);
        for (int[] subscripts : members) {
            try {
                inputs.add(input(parameter, label, subscripts));
            } catch (ModelError error) {
                if (error.isLimit()) {
                    throw error;
                }
            }
        }
    }

    private Input input(Parameter parameter, String label, int[] subscripts) {
        environment.budget.tick();
        Site site = new Site(parameter.span, environment.symbols, "", 0, List.of());
        double value = parameter.value(subscripts, new Member(parameter, List.of(), site));
        return new Input(environment.symbols.member(parameter.name, subscripts), label, value);
    }

    private static String label(Parameter parameter) {
        String line = parameter.span.source().line(parameter.span.line());
        Matcher found = ALIAS_OR_COMMENT.matcher(line.substring(0, Math.min(line.length(), LONGEST_LINE)));
        return !found.find()
                ? ""
                : IntStream.rangeClosed(1, found.groupCount())
                        .mapToObj(found::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("")
                        .strip();
    }
}
