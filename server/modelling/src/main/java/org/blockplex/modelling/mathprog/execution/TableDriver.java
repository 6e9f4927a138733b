package org.blockplex.modelling.mathprog.execution;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.modelling.mathprog.evaluation.ExpressionCompiler;
import org.blockplex.modelling.mathprog.evaluation.Symbolic;
import org.blockplex.modelling.mathprog.syntax.Expr;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.solver.format.text.Refusal;

/** The driver of a table statement and its arguments. Only CSV is allowed: the others reach databases and disks. */
final class TableDriver {
    private final List<Symbolic> arguments = new ArrayList<>();
    private final Span span;

    TableDriver(List<Expr> written, ExpressionCompiler compiler) {
        span = written.get(0).span();
        if (written.get(0) instanceof Expr.Text name) {
            requireCsv(name.value());
        }
        for (Expr argument : written) {
            arguments.add(compiler.symbolic(argument));
        }
    }

    String path() {
        requireCsv(arguments.get(0).text());
        if (arguments.size() < 2) {
            throw span.error("The table names no file.", "Put its name after the driver, as in \"CSV\" \"data.csv\".");
        }
        return arguments.get(1).text();
    }

    private void requireCsv(String driver) {
        if (!driver.equals("CSV")) {
            throw span.error(
                    "The table driver " + Refusal.quote(driver) + " is not available: a model may use only the CSV"
                            + " files that are given with it.",
                    "Export the table as CSV, give that file with the model, and write \"CSV\" as the driver.");
        }
    }
}
