package org.blockplex.solver.decompose;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.blockplex.solver.program.BasicSolution.AT_LOWER;
import static org.blockplex.solver.program.BasicSolution.BASIC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.basis.BlockBasis;
import org.blockplex.solver.basis.FactorChoice;
import org.blockplex.solver.basis.SingularBasis;
import org.blockplex.solver.mip.domain.Domain;
import org.blockplex.solver.mip.program.IntegerProgram;
import org.blockplex.solver.mip.program.Row;
import org.blockplex.solver.program.Arrangement;
import org.blockplex.solver.program.BasicSolution;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.simplex.Observer;
import org.blockplex.solver.simplex.Outcome;
import org.blockplex.solver.simplex.Simplex;
import org.blockplex.solver.simplex.Start;
import org.blockplex.solver.simplex.Tally;

/**
 * The Dantzig-Wolfe master over the proposals so far:
 *
 * <pre>
 *   | own columns   ±I   use(1) … use(m) |   the n0 linking rows
 *   |                    1 … 1           |   = the members of class 1
 *   |                             1 … 1  |   = the members of class m
 * </pre>
 *
 * Its blocks have one row each, so the paper's factors are one inverse of order n0 and a sign for each class. Every solve
 * goes on from the last basis. The columns ±I keep it feasible, and their costs hold its prices within a box.
 */
final class RestrictedMaster {
    /** Proposals that have not been basic for so many solves go once there are this many for each row. */
    private static final int OLDEST = 150;

    private static final int PROPOSALS_PER_ROW = 4;

    final List<Proposal> proposals = new ArrayList<>();
    /** Of the last optimum: by linking row, and by class. */
    final double[] prices;

    final double[] classPrices;
    /** By own column. */
    final double[] ownValues;
    /** By linking row: whether its price is held by the box. */
    final boolean[] isBoxed;

    double objective = Double.NaN;
    /** The most numbers that its factors have held. */
    long mostEntries;

    private final Split split;
    private final SparseMatrix links;
    private final List<BlockClass> classes;
    private final Tally tally;
    private final int linking;
    /** The own columns and then ±I. */
    private final byte[] fixedPartStatus;

    private final byte[] rowStatus;

    RestrictedMaster(Split split, SparseMatrix links, List<BlockClass> classes, Tally tally) {
        this.split = split;
        this.links = links;
        this.classes = classes;
        this.tally = tally;
        linking = split.masterRows.length;
        prices = new double[linking];
        classPrices = new double[classes.size()];
        ownValues = new double[split.masterColumns.length];
        isBoxed = new boolean[linking];
        fixedPartStatus = new byte[ownValues.length + 2 * linking];
        Arrays.fill(fixedPartStatus, AT_LOWER);
        rowStatus = new byte[linking + classes.size()];
    }

    /** The last optimum's objective, unless that leant on the box; else NaN. */
    double trueObjective() {
        return leansOnBox() ? Double.NaN : objective;
    }

    boolean leansOnBox() {
        return IntStream.range(0, linking).anyMatch(row -> isBoxed[row]);
    }

    long pivots() {
        return tally.pivots;
    }

    int rows() {
        return rowStatus.length;
    }

    /** Says whether it reached an optimum with each price within so far of the centre. */
    boolean solve(Domain domain, double[] centre, double[] reach) {
        if (proposals.size() > PROPOSALS_PER_ROW * rows()) {
            proposals.removeIf(proposal -> proposal.age > OLDEST && proposal.settled == 0 && proposal.weight == 0);
        }
        List<Proposal> used = proposals.stream()
                .filter(each -> each.isAdmitted || each.settled > 0 || each.status == BASIC)
                .toList();
        Program program = program(used, domain, centre, reach);
        Arrangement arrangement = new Arrangement(program, Scaling.of(program, true, tally.meter::checkpoint));
        Basis basis = new BlockBasis(arrangement.arranged, FactorChoice.BY_SIZE, tally.meter);
        Start start = Start.warm(arrangement.arranged, arrangement.arrangeStatus(statuses(used)));
        tally.meter.operations += 12L * (program.matrix.nonzeros() + program.variables());
        try {
            Simplex simplex = new Simplex(arrangement.arranged, basis, start, Tolerances.TIGHT, tally, Observer.NONE);
            if (simplex.run(Long.MAX_VALUE) != Outcome.OPTIMAL) {
                return false;
            }
            mostEntries = Math.max(mostEntries, basis.entries());
            keep(arrangement.restore(simplex.solution()), program, used);
            return true;
        } catch (SingularBasis singular) {
            return false;
        }
    }

    /** Over these proposals, which come last and of which each class must take whole ones, and without the box. */
    IntegerProgram asIntegerProgram(List<Proposal> chosen, Domain domain) {
        Program boxed = program(chosen, domain, prices, new double[linking]);
        boolean[] integer = new boolean[boxed.columns()];
        for (int column = 0; column < integer.length; column++) {
            boolean isOwn = column < ownValues.length;
            integer[column] = !isOwn || split.program.integer[split.masterColumns[column]];
            boxed.upper[column] = isOwn ? boxed.upper[column] : column < fixedPartStatus.length ? 0 : POSITIVE_INFINITY;
        }
        return new IntegerProgram(boxed, integer);
    }

    private Program program(List<Proposal> used, Domain domain, double[] centre, double[] reach) {
        int columns = fixedPartStatus.length + used.size();
        Row[] entries = new Row[columns];
        double[] cost = new double[columns];
        double[] lower = new double[columns + rows()];
        double[] upper = new double[lower.length];
        Arrays.fill(upper, POSITIVE_INFINITY);
        Program whole = split.program.linear;
        int at = 0;
        for (int column : split.masterColumns) {
            int from = links.start[column];
            int to = links.start[column + 1];
            entries[at] =
                    Row.atMost(Arrays.copyOfRange(links.index, from, to), Arrays.copyOfRange(links.value, from, to), 0);
            cost[at] = whole.cost[column];
            lower[at] = split.program.integer[column] ? domain.lower(column) : whole.lower[column];
            upper[at++] = split.program.integer[column] ? domain.upper(column) : whole.upper[column];
        }
        int[] rowBlock = new int[rows()];
        for (int row = 0; row < linking; row++) {
            lower[columns + row] = split.program.rows[split.masterRows[row]].lower;
            upper[columns + row] = split.program.rows[split.masterRows[row]].upper;
            for (int sign = 1; sign >= -1; sign -= 2) {
                entries[at] = Row.atMost(new int[] {row}, new double[] {sign}, 0);
                upper[at] = Double.isFinite((sign > 0 ? lower : upper)[columns + row]) ? POSITIVE_INFINITY : 0;
                cost[at++] = sign * centre[row] + reach[row];
            }
        }
        for (Proposal proposal : used) {
            entries[at] = entriesOf(proposal);
            cost[at] = proposal.cost;
            lower[at] = proposal.settled;
            upper[at++] = proposal.isAdmitted ? POSITIVE_INFINITY : proposal.settled;
        }
        for (BlockClass each : classes) {
            rowBlock[linking + each.number] = 1 + each.number;
            lower[columns + linking + each.number] = each.members.size();
            upper[columns + linking + each.number] = each.members.size();
        }
        return new Program(Row.transposed(entries, rows()), cost, whole.offset, lower, upper, rowBlock);
    }

    private Row entriesOf(Proposal proposal) {
        if (proposal.isRay) {
            return proposal.use;
        }
        int length = proposal.use.length();
        Row entries = Row.atMost(
                Arrays.copyOf(proposal.use.index, length + 1), Arrays.copyOf(proposal.use.value, length + 1), 0);
        entries.index[length] = linking + proposal.owner.number;
        entries.value[length] = 1;
        return entries;
    }

    private byte[] statuses(List<Proposal> used) {
        byte[] status = Arrays.copyOf(fixedPartStatus, fixedPartStatus.length + used.size() + rows());
        for (int k = 0; k < used.size(); k++) {
            status[fixedPartStatus.length + k] = used.get(k).status;
        }
        System.arraycopy(rowStatus, 0, status, status.length - rows(), rows());
        return status;
    }

    private void keep(BasicSolution optimum, Program program, List<Proposal> used) {
        objective = program.objectiveAt(optimum.value);
        System.arraycopy(optimum.dual, 0, prices, 0, linking);
        System.arraycopy(optimum.dual, linking, classPrices, 0, classPrices.length);
        System.arraycopy(optimum.value, 0, ownValues, 0, ownValues.length);
        System.arraycopy(optimum.status, 0, fixedPartStatus, 0, fixedPartStatus.length);
        System.arraycopy(optimum.status, program.columns(), rowStatus, 0, rows());
        for (int row = 0; row < linking; row++) {
            int pair = ownValues.length + 2 * row;
            isBoxed[row] = optimum.value[pair] + optimum.value[pair + 1] > Tolerances.VERIFIED;
        }
        for (Proposal proposal : proposals) {
            proposal.weight = 0;
            proposal.age++;
        }
        for (int k = 0; k < used.size(); k++) {
            Proposal proposal = used.get(k);
            proposal.status = optimum.status[fixedPartStatus.length + k] == BASIC ? BASIC : AT_LOWER;
            proposal.weight = optimum.value[fixedPartStatus.length + k];
            proposal.age = proposal.status == BASIC ? 0 : proposal.age;
        }
    }
}
