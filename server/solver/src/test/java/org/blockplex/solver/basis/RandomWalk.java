package org.blockplex.solver.basis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockplex.solver.RandomModels;
import org.blockplex.solver.RandomModels.Sample;
import org.blockplex.solver.RandomModels.Shape;
import org.blockplex.solver.linalg.Meter;
import org.blockplex.solver.program.Arrangement;
import org.blockplex.solver.program.BlockProgram;
import org.blockplex.solver.program.Program;
import org.blockplex.solver.program.Scaling;
import org.blockplex.solver.program.SparseVector;
import org.ejml.simple.SimpleMatrix;

/** Random pivots on a random program, beside the basis matrix written out in full. */
final class RandomWalk {
    final Random random;
    final BlockProgram program;
    final Meter meter = new Meter(() -> {});
    final int[] variableAt;
    /** Per variable. */
    final double[] cost;

    RandomWalk(long seed, Shape shape) {
        random = new Random(seed);
        Sample sample = RandomModels.of(random, shape);
        Program given = Program.of(sample.model(), sample.blocks());
        program = new Arrangement(given, Scaling.of(given, true, () -> {})).arranged;
        variableAt = IntStream.range(program.columns, program.variables()).toArray();
        cost = random.doubles(program.variables(), -1, 1).toArray();
    }

    void load(Basis basis) {
        basis.load(variableAt);
        basis.setCosts(basicCosts());
    }

    /** Takes any variable in at any position whose pivot is not small. */
    Update pivot(Basis basis) {
        SparseVector g = new SparseVector(program.rows);
        while (true) {
            int entering = random.nextInt(program.variables());
            if (Arrays.stream(variableAt).anyMatch(variable -> variable == entering)) {
                continue;
            }
            basis.solveEntering(entering, g);
            double largest = Arrays.stream(g.value).map(Math::abs).max().orElseThrow();
            int[] sound = IntStream.range(0, program.rows)
                    .filter(position -> Math.abs(g.value[position]) > Math.max(1e-3, largest / 4))
                    .toArray();
            if (sound.length > 0) {
                int position = sound[random.nextInt(sound.length)];
                double pivot = g.value[position];
                assertEquals(pivot, basis.solvePivot(entering, position, g), 1e-9 * largest);
                return basis.replace(position, entering, g, cost[entering]);
            }
        }
    }

    double[] basicCosts() {
        return Arrays.stream(variableAt).mapToDouble(variable -> cost[variable]).toArray();
    }

    SparseVector column(int variable) {
        SparseVector column = new SparseVector(program.rows);
        program.addColumn(variable, 1, column);
        return column;
    }

    /** The entries of these variables' columns in these rows. */
    SimpleMatrix matrix(int[] rows, int[] variables) {
        SimpleMatrix matrix = new SimpleMatrix(rows.length, variables.length);
        for (int j = 0; j < variables.length; j++) {
            double[] column = column(variables[j]).value;
            for (int i = 0; i < rows.length; i++) {
                matrix.set(i, j, column[rows[i]]);
            }
        }
        return matrix;
    }

    SparseVector randomVector() {
        SparseVector vector = new SparseVector(program.rows);
        if (random.nextBoolean()) {
            vector.setUnit(random.nextInt(program.rows), 1);
        } else {
            random.ints(program.rows / 2 + 1, 0, program.rows).forEach(at -> vector.add(at, random.nextGaussian()));
        }
        return vector;
    }
}
