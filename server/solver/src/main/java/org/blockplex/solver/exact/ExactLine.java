package org.blockplex.solver.exact;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A sparse row or column of fractions. */
final class ExactLine {
    final int[] index;
    final BigFraction[] value;

    ExactLine(int[] index, BigFraction[] value) {
        this.index = index;
        this.value = value;
    }

    static ExactLine of(Map<Integer, BigFraction> entries) {
        return new ExactLine(
                entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
                entries.values().toArray(new BigFraction[0]));
    }

    static ExactLine nonzerosOf(BigFraction[] vector) {
        int[] index = IntStream.range(0, vector.length)
                .filter(k -> !Arithmetic.isZero(vector[k]))
                .toArray();
        return new ExactLine(
                index, Arrays.stream(index).mapToObj(k -> vector[k]).toArray(BigFraction[]::new));
    }

    /** vector −= multiple · this. */
    void subtractFrom(BigFraction[] vector, BigFraction multiple, Arithmetic arithmetic) {
        for (int k = 0; !Arithmetic.isZero(multiple) && k < index.length; k++) {
            vector[index[k]] = arithmetic.minusProduct(vector[index[k]], value[k], multiple);
        }
    }

    /** start − this · vector. */
    BigFraction subtractDot(BigFraction start, BigFraction[] vector, Arithmetic arithmetic) {
        BigFraction rest = start;
        for (int k = 0; k < index.length; k++) {
            rest = arithmetic.minusProduct(rest, value[k], vector[index[k]]);
        }
        return rest;
    }
}
