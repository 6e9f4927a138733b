package org.blockplex.modelling.mathprog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.blockplex.modelling.mathprog.evaluation.Environment;
import org.blockplex.modelling.mathprog.evaluation.ParameterInputs;
import org.blockplex.modelling.mathprog.evaluation.Solution;
import org.blockplex.modelling.mathprog.execution.Output;
import org.blockplex.modelling.mathprog.execution.Program;
import org.blockplex.modelling.mathprog.generation.IndexBlocks;
import org.blockplex.modelling.mathprog.generation.Instance;
import org.blockplex.modelling.mathprog.generation.OptimalSolution;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.value.Budget;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.InputChange;
import org.blockplex.modelling.translation.InputRefusal;
import org.blockplex.modelling.translation.NamedFile;
import org.blockplex.modelling.translation.Report;
import org.blockplex.modelling.translation.ScenarioChanges;
import org.blockplex.modelling.translation.Translation;
import org.blockplex.modelling.translation.TranslationLimits;
import org.blockplex.solver.Result;
import org.blockplex.solver.Status;
import org.blockplex.solver.analysis.IntegerRemark;
import org.blockplex.solver.format.FormatException;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Candidate;
import org.jspecify.annotations.Nullable;

/** A model that has run up to its solve statement, and can go on from there with any result. */
final class MathProgTranslation implements Translation {
    private final Bundle bundle;
    private final List<InputChange> changes;
    private final Span start;
    private final ParameterInputs parameters;
    private final Environment environment;
    private final Program program;
    private final Output outputBeforeSolve;
    private final Instance instance;
    private final List<String> notices;
    private @Nullable List<Candidate> candidates;
    private @Nullable List<Input> listed;

    private MathProgTranslation(
            Bundle bundle, Inputs inputs, List<InputChange> changes, Budget budget, List<String> collected) {
        this.bundle = bundle;
        this.changes = changes;
        start = inputs.start();
        environment = new Environment(budget);
        program = new Program(inputs.read(budget), environment, collected);
        outputBeforeSolve = new Output(budget);
        parameters = new ParameterInputs(environment);
        parameters.pin(changes);
        program.runBeforeSolve(outputBeforeSolve);
        parameters.verifyPins();
        inputs.reportUnread();
        instance = new Instance(stem(start.source().name()), environment, collected);
        environment.markSolve();
        notices = List.copyOf(collected);
    }

    static Translation of(Bundle bundle, List<InputChange> changes, TranslationLimits limits) throws FormatException {
        Budget budget = new Budget(limits);
        List<String> notices = new ArrayList<>();
        Inputs.requireRoom(bundle.files, limits);
        Inputs inputs = new Inputs(bundle, budget, notices);
        try {
            return guarded(() -> new MathProgTranslation(bundle, inputs, changes, budget, notices));
        } catch (ModelError error) {
            throw error.toRefusal(inputs.start());
        }
    }

    @Override
    public Model model() {
        return instance.model();
    }

    @Override
    public List<String> notices() {
        return notices;
    }

    @Override
    public synchronized List<Candidate> blockCandidates() {
        if (candidates == null) {
            candidates = IndexBlocks.candidates(instance);
        }
        return candidates;
    }

    @Override
    public Map<String, List<String>> indexSets() {
        return instance.indexSets();
    }

    @Override
    public synchronized List<Input> inputs() {
        if (listed == null) {
            listed = atSolve(parameters::list);
        }
        return listed;
    }

    @Override
    public synchronized List<Input> inputs(String name) {
        return atSolve(() -> parameters.named(name));
    }

    @Override
    public List<InputChange> changes() {
        return changes;
    }

    @Override
    public Translation with(List<InputChange> others, TranslationLimits limits) throws FormatException {
        return of(bundle, others, limits);
    }

    @Override
    public synchronized Report report(Model solved, Result result, Runnable checkpoint) {
        Output output = outputBeforeSolve.copy();
        List<String> remarks = new ArrayList<>();
        if (program.hasStatementsAfterSolve() && result.objective().isPresent()) {
            if (result.status() != Status.OPTIMAL) {
                IntegerRemark.of(solved, result).ifPresent(remarks::add);
            }
            if (result.basis().isEmpty()) {
                remarks.add("The search was stopped before its plan had prices, so every dual is given as 0.");
            }
            runAfterSolve(new OptimalSolution(instance, solved, result), checkpoint, output, remarks);
        } else if (program.hasStatementsAfterSolve()) {
            remarks.add("The statements after solve were not run, because there is no optimal solution.");
        }
        Report report =
                new Report(output.printed(), output.files(), remarks).headedBy(ScenarioChanges.of(this, solved));
        return IntegerRemark.ofFractions(solved, result)
                .filter(warning -> program.hasStatementsAfterSolve())
                .map(report::headedBy)
                .orElse(report);
    }

    private List<Input> atSolve(Supplier<List<Input>> search) {
        environment.resume(null, environment.budget.limits().checkpoint());
        try {
            return List.copyOf(guarded(search));
        } catch (ModelError error) {
            throw new InputRefusal(
                    "The inputs cannot be found. " + error.toRefusal(start).getMessage());
        }
    }

    private void runAfterSolve(Solution solution, Runnable checkpoint, Output output, List<String> remarks) {
        environment.resume(solution, checkpoint);
        try {
            guarded(() -> {
                program.runAfterSolve(output);
                return output;
            });
        } catch (ModelError error) {
            remarks.add("The output stops early. " + error.toRefusal(start).getMessage());
        }
        remarks.addAll(environment.notices());
    }

    /** The budget's count is an estimate, and others share the heap, so that may still run out first. */
    private static <T> T guarded(Supplier<T> work) {
        try {
            return DeepStack.call(work);
        } catch (OutOfMemoryError full) {
            Refusal refusal = Refusal.outOfMemory();
            throw ModelError.limit(refusal.problem, refusal.remedy);
        }
    }

    private static String stem(String path) {
        String name = NamedFile.lastName(path);
        int dot = name.indexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
