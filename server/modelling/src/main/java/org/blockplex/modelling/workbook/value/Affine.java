package org.blockplex.modelling.workbook.value;

import java.util.Arrays;

/** {@code constant + Σ coefficients[k] · x[columns[k]]}, with rising columns and no zero coefficient. */
@SuppressWarnings("ArrayRecordComponent")
public record Affine(int[] columns, double[] coefficients, double constant) {
    public static Affine of(double constant) {
        return new Affine(new int[0], new double[0], constant);
    }

    public boolean isConstant() {
        return columns.length == 0;
    }

    public boolean isFinite() {
        return Double.isFinite(constant) && Arrays.stream(coefficients).allMatch(Double::isFinite);
    }

    public double at(double[] x) {
        double sum = constant;
        for (int k = 0; k < columns.length; k++) {
            sum += coefficients[k] * x[columns[k]];
        }
        return sum;
    }

    /** The sum of the terms' sizes, to which the rounding error of {@link #at} is proportional. */
    public double magnitudeAt(double[] x) {
        double sum = Math.abs(constant);
        for (int k = 0; k < columns.length; k++) {
            sum += Math.abs(coefficients[k] * x[columns[k]]);
        }
        return sum;
    }

    public Affine minus(Affine other) {
        int[] merged = new int[columns.length + other.columns.length];
        double[] differences = new double[merged.length];
        int size = 0;
        for (int mine = 0, theirs = 0; mine < columns.length || theirs < other.columns.length; ) {
            int column = Math.min(columnOrEnd(mine), other.columnOrEnd(theirs));
            double plus = columnOrEnd(mine) == column ? coefficients[mine++] : 0;
            double minus = other.columnOrEnd(theirs) == column ? other.coefficients[theirs++] : 0;
            if (!Linear.cancels(plus - minus, Math.abs(plus) + Math.abs(minus))) {
                merged[size] = column;
                differences[size++] = plus - minus;
            }
        }
        return new Affine(Arrays.copyOf(merged, size), Arrays.copyOf(differences, size), constant - other.constant);
    }

    private int columnOrEnd(int k) {
        return k < columns.length ? columns[k] : Integer.MAX_VALUE;
    }
}
