package org.blockplex.modelling.workbook.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.blockplex.modelling.translation.Input;
import org.blockplex.modelling.translation.IntegerDefaults;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.sheet.Workbook;
import org.blockplex.modelling.workbook.value.Address;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.solver.model.Model;

/**
 * A sheet's model, both as a linear program and in the sheet's terms.
 *
 * @param notices sentences on all that was assumed, relaxed or found to differ from the saved values
 */
public record SolverModel(
        String sheetName,
        Model program,
        Optional<Objective> objective,
        List<DecisionCell> decisions,
        List<Constraint> constraints,
        IntegerDefaults integerDefaults,
        List<String> notices) {
    /** The changed numbers take the place of their cells' own. */
    public static SolverModel read(Workbook workbook, int sheet, Map<Address, Scalar> changed, Budget budget) {
        return new ModelReader(workbook, sheet, changed, budget).read();
    }

    /** The cells without formulas whose numbers that model depends on. */
    public static SortedMap<Address, Input> inputs(
            Workbook workbook, int sheet, Map<Address, Scalar> changed, Budget budget) {
        return new ModelReader(workbook, sheet, changed, budget).readInputs();
    }

    /** The saved values of the decision cells. */
    public double[] originalValues() {
        return decisions.stream().mapToDouble(DecisionCell::original).toArray();
    }
}
