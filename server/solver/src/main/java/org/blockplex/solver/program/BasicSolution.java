package org.blockplex.solver.program;

/** A vertex of a {@link Program} with its duals. The reduced costs are {@code cost − Aᵀ·dual}. */
public final class BasicSolution {
    public static final byte BASIC = 0;
    public static final byte AT_LOWER = 1;
    public static final byte AT_UPPER = 2;
    /** Not basic, without bounds, at zero. */
    public static final byte FREE = 3;

    /** Per column. */
    public final double[] value;
    /** Per row: the objective's change per unit of its limit, so at least 0 at a lower limit. */
    public final double[] dual;
    /** Per variable, columns first; as many are basic as there are rows. */
    public final byte[] status;

    /** The status of a nonbasic variable: at the preferred bound, or at the other one if that is infinite. */
    public static byte nonbasicStatus(double lower, double upper, boolean preferUpper) {
        boolean hasLower = lower > Double.NEGATIVE_INFINITY;
        if (upper < Double.POSITIVE_INFINITY && (preferUpper || !hasLower)) {
            return AT_UPPER;
        }
        return hasLower ? AT_LOWER : FREE;
    }

    /** 0 for a variable that is basic or free. */
    public static double nonbasicValue(byte status, double lower, double upper) {
        return status == AT_LOWER ? lower : status == AT_UPPER ? upper : 0;
    }

    public BasicSolution(int rows, int columns) {
        value = new double[columns];
        dual = new double[rows];
        status = new byte[columns + rows];
    }

    /** The first so many basic variables, made up with logical ones if there are too few. */
    public static int[] basicVariables(byte[] status, int rows) {
        int[] variables = new int[rows];
        int count = 0;
        for (int variable = 0; variable < status.length && count < rows; variable++) {
            if (status[variable] == BASIC) {
                variables[count++] = variable;
            }
        }
        for (int variable = status.length - 1; count < rows; variable--) {
            if (status[variable] != BASIC) {
                variables[count++] = variable;
            }
        }
        return variables;
    }
}
