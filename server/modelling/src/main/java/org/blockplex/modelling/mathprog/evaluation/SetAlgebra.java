package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;
import org.blockplex.modelling.mathprog.syntax.Token;
import org.blockplex.modelling.mathprog.value.Budget;
import org.blockplex.modelling.mathprog.value.TupleSet;
import org.blockplex.modelling.mathprog.value.TupleTable;
import org.jspecify.annotations.Nullable;

/** {@code union}, {@code diff}, {@code symdiff} and {@code inter}, applied from the left. They keep the order of members. */
final class SetAlgebra extends ComputedSet {
    private final List<SetNode> operands;
    private final List<Token> operators;

    SetAlgebra(List<SetNode> operands, List<Token> operators, List<IndexSet> indexSets, Budget budget) {
        super(indexSets, budget);
        this.operands = operands;
        this.operators = operators;
    }

    @Override
    TupleSet build() {
        TupleSet left = operands.get(0).value();
        TupleTable result = null;
        for (int at = 0; at < operators.size(); at++) {
            Token operator = operators.get(at);
            TupleSet right = operands.get(at + 1).value();
            if (operator == Token.UNION && result != null) {
                copy(right, left, false, result);
                continue;
            }
            TupleTable next = new TupleTable(arity, budget);
            copy(left, operator == Token.UNION ? null : right, operator == Token.INTER, next);
            if (operator == Token.UNION || operator == Token.SYMDIFF) {
                copy(right, left, false, next);
            }
            if (result != null) {
                result.release();
            }
            result = next;
            left = next;
        }
        return left;
    }

    @Override
    boolean contains(int[] atoms, int offset) {
        boolean member = operands.get(0).contains(atoms, offset);
        for (int at = 0; at < operators.size(); at++) {
            SetNode right = operands.get(at + 1);
            member = switch (operators.get(at)) {
                case UNION -> member || right.contains(atoms, offset);
                case DIFF -> member && !right.contains(atoms, offset);
                case INTER -> member && right.contains(atoms, offset);
                default -> member != right.contains(atoms, offset);
            };
        }
        return member;
    }

    /** Appends the tuples of {@code from} that are in {@code sieve}, or those that are not; all if there is no sieve. */
    private void copy(TupleSet from, @Nullable TupleSet sieve, boolean inSieve, TupleTable into) {
        int[] tuple = new int[arity];
        for (int position = 0; position < from.size(); position++) {
            budget.tick();
            from.copy(position, tuple);
            if (sieve == null || (sieve.find(tuple, 0) >= 0) == inSieve) {
                into.append(tuple);
            }
        }
    }
}
