package org.blockplex.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.blockplex.solver.linalg.Meter;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    private static final BigFraction LONG = BigFraction.of(BigInteger.valueOf(3).pow(2000), BigInteger.TWO.pow(3000));

    private static Arithmetic within(double total, double perOperation) {
        return new Arithmetic(new Meter(() -> {}), new ExactFinish.Budget(total, perOperation));
    }

    @Test
    void oneLongFractionEndsARunThatHasBudgetLeft() {
        assertEquals(BigFraction.of(1, 6), within(1e9, 1000).quotient(BigFraction.of(1, 2), BigFraction.of(3)));
        assertEquals(LONG, within(1e9, 1e9).quotient(LONG, BigFraction.ONE));
        assertThrows(Arithmetic.OverBudget.class, () -> within(1e9, 1000).quotient(LONG, BigFraction.ONE));
    }

    @Test
    void manyShortOnesEndItToo() {
        Arithmetic arithmetic = within(1000, 1000);
        assertThrows(
                Arithmetic.OverBudget.class,
                () -> IntStream.range(0, 100).forEach(_ -> arithmetic.quotient(BigFraction.ONE, BigFraction.of(3))));
    }
}
