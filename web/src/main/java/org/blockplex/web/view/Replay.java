package org.blockplex.web.view;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.solver.ReplayStep;
import org.blockplex.solver.Solver;
import org.blockplex.solver.Status;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;

/**
 * One step of the paper's method, the step before it, and the course of the whole solve.
 *
 * @param number the step's place in the course; the starting basis is 0
 */
public record Replay(
        Model model, Decomposition decomposition, Course course, int number, ReplayStep before, ReplayStep step) {

    /** Beyond these sizes the full inverse no longer fits on a page, or a step takes too long to reach. */
    public static final int MAX_ROWS = 80;

    public static final int MAX_COLUMNS = 2000;
    private static final int MAX_STEPS = 1000;

    /** What each step did, and how the solve ended: {@code CANCELLED} if it has more steps than are shown. */
    public record Course(List<ReplayStep.Kind> kinds, Status ending) {
        public static Course of(Model model, Decomposition decomposition) {
            List<ReplayStep.Kind> kinds = new ArrayList<>();
            Status ending = Solver.replay(model, decomposition, step -> {
                kinds.add(step.kind());
                return kinds.size() <= MAX_STEPS;
            });
            return new Course(List.copyOf(kinds), ending);
        }

        public int last() {
            return kinds.size() - 1;
        }
    }

    public static boolean fits(Model model, Decomposition blocks) {
        return blocks.linkingColumnCount() == 0
                && model.rowCount() > 0
                && model.rowCount() <= MAX_ROWS
                && model.columnCount() <= MAX_COLUMNS;
    }

    /** Solves again as far as the wanted step, or the nearest that exists: that is cheaper than keeping every step. */
    public static Replay at(Model model, Decomposition decomposition, Course course, int wanted) {
        int number = Math.max(0, Math.min(wanted, course.last()));
        ReplayStep[] latest = new ReplayStep[2];
        int[] seen = {0};
        Solver.replay(model, decomposition, step -> {
            latest[0] = seen[0] == 0 ? step : latest[1];
            latest[1] = step;
            return seen[0]++ < number;
        });
        return new Replay(model, decomposition, course, number, latest[0], latest[1]);
    }

    public boolean isLogical(int variable) {
        return variable >= model.columnCount();
    }

    /** A column's name, or for a logical variable its row's. */
    public String nameOf(int variable) {
        return isLogical(variable) ? model.rowName(variable - model.columnCount()) : model.columnName(variable);
    }

    public int blockOf(int variable) {
        return isLogical(variable)
                ? decomposition.blockOfRow(variable - model.columnCount())
                : decomposition.blockOfColumn(variable);
    }
}
