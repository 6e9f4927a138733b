package org.blockplex.solver.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockplex.solver.basis.Basis;
import org.blockplex.solver.basis.WholeBasis;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.model.BasisStatus;
import org.blockplex.solver.model.Vertex;
import org.blockplex.solver.program.Arrangement;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.program.SparseMatrix;
import org.blockplex.solver.program.SparseVector;
import org.blockplex.solver.program.Tolerances;
import org.blockplex.solver.structure.Decomposition;

/**
 * The simplex tableau of one basis, a row or a column at a time. Its entries are the rates ∂z_B/∂z_N = −B⁻¹N at which the
 * basic {@link Variables} follow the nonbasic ones. They are computed and cleared of noise in the scaled model, and given
 * in the units of the user's.
 */
final class Tableau {
    private static final int NONBASIC = -1;

    /** Takes the nonzero rates of a row or a column. */
    interface Rates {
        void accept(int variable, double rate);
    }

    private final Arrangement arrangement;
    private final BlockProgram program;
    private final SparseMatrix byRows;
    private final Basis basis;
    private final boolean singular;

    // The first by position, the others by arranged variable.
    private final int[] variableAt;
    private final int[] positionOf;
    private final int[] given;

    private final SparseVector solved;
    private final SparseVector products;

    Tableau(Variables variables, Vertex vertex) {
        Program unscaled = Program.of(variables.model(), Decomposition.singleBlock(variables.model()));
        arrangement = new Arrangement(unscaled, Scaling.of(unscaled, false, () -> {}));
        program = arrangement.arranged;
        byRows = program.matrix.transpose();
        solved = new SparseVector(program.rows);
        products = new SparseVector(program.variables());

        int[] basic = IntStream.range(0, variables.count())
                .filter(variable -> variables.status(vertex, variable) == BasisStatus.BASIC)
                .map(arrangement::placeOf)
                .toArray();
        variableAt = basic.clone();
        basis = WholeBasis.sparseLu(program, new Meter(() -> {}));
        basis.load(variableAt);
        singular = !Arrays.equals(basic, variableAt);

        given = new int[variables.count()];
        for (int variable = 0; variable < given.length; variable++) {
            given[arrangement.placeOf(variable)] = variable;
        }
        positionOf = new int[variables.count()];
        Arrays.fill(positionOf, NONBASIC);
        for (int position = 0; position < variableAt.length; position++) {
            positionOf[variableAt[position]] = position;
        }
    }

    /** Whether the basis could not be factored as it is, so that no rate can be trusted. */
    boolean isSingular() {
        return singular;
    }

    /** How each basic variable follows this nonbasic one. */
    void column(int nonbasic, Rates rates) {
        solved.clear();
        program.addColumn(arrangement.placeOf(nonbasic), 1, solved);
        basis.solveRight(solved);
        for (int k = 0; k < solved.count; k++) {
            int position = solved.index[k];
            int basic = given[variableAt[position]];
            if (isSignificant(solved.value[position])) {
                rates.accept(basic, rate(basic, nonbasic, solved.value[position]));
            }
        }
    }

    /** How this basic variable follows each nonbasic one. */
    void row(int basic, Rates rates) {
        solved.setUnit(positionOf[arrangement.placeOf(basic)], 1);
        basis.solveLeft(solved);
        products.clear();
        for (int k = 0; k < solved.count; k++) {
            int row = solved.index[k];
            products.add(program.columns + row, -solved.value[row]);
            for (int entry = byRows.start[row]; entry < byRows.start[row + 1]; entry++) {
                products.add(byRows.index[entry], solved.value[row] * byRows.value[entry]);
            }
        }
        for (int k = 0; k < products.count; k++) {
            int place = products.index[k];
            if (positionOf[place] == NONBASIC && isSignificant(products.value[place])) {
                rates.accept(given[place], rate(basic, given[place], products.value[place]));
            }
        }
    }

    private double rate(int basic, int nonbasic, double scaledEntry) {
        return -scaledEntry * arrangement.unitOf(basic) / arrangement.unitOf(nonbasic);
    }

    private static boolean isSignificant(double scaledEntry) {
        return Math.abs(scaledEntry) > Tolerances.RATIO_ENTRY;
    }
}
