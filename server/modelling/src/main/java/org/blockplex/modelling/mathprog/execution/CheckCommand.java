package org.blockplex.modelling.mathprog.execution;

import org.blockplex.modelling.mathprog.evaluation.Cursor;
import org.blockplex.modelling.mathprog.evaluation.Domain;
import org.blockplex.modelling.mathprog.evaluation.ExpressionCompiler;
import org.blockplex.modelling.mathprog.evaluation.Logical;
import org.blockplex.modelling.mathprog.evaluation.Site;
import org.blockplex.modelling.mathprog.syntax.Statement;

/** {@code check}. */
final class CheckCommand implements Command {
    private final Domain domain;
    private final Logical condition;
    private final Site site;

    CheckCommand(Statement.Check statement, ExpressionCompiler compiler) {
        domain = compiler.open(statement.domain());
        condition = compiler.logical(statement.condition());
        site = compiler.site(statement.condition().span());
        compiler.close(domain);
    }

    @Override
    public void run(Output output) {
        for (Cursor cursor = domain.open(); cursor.next(); ) {
            if (!condition.test()) {
                throw site.error("The check fails", "Correct the data that it tests, or the check.");
            }
        }
    }
}
