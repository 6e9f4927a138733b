package org.blockplex.solver.program;

/**
 * Every tolerance of the solver and the analyses. The first two hold in the scaled model, and are tightened
 * when a verdict fails its verification.
 *
 * @param feasibility how far a basic variable may lie outside its bounds
 * @param optimality how far a reduced cost may have the wrong sign
 */
public record Tolerances(double feasibility, double optimality) {
    public static final Tolerances USUAL = new Tolerances(1e-7, 1e-7);
    public static final Tolerances TIGHT = new Tolerances(1e-9, 1e-9);
    public static final Tolerances TIGHTEST = new Tolerances(1e-11, 1e-11);

    /** A computed entry below this is rounding noise, and is dropped. */
    public static final double NOISE = 1e-14;

    /** A factorisation that finds no larger pivot calls the matrix singular. */
    public static final double SINGULAR = 1e-11;

    /** A factorisation's pivot is at least this share of the largest entry in its column. */
    public static final double PIVOT_SHARE = 0.1;

    /** A ratio test on fresh factors ignores smaller entries. */
    public static final double RATIO_ENTRY = 1e-9;

    /** A smaller simplex pivot is taken only on fresh factors. */
    public static final double SAFE_PIVOT = 1e-6;

    /** Factors are rebuilt when two ways of computing one number differ by this share. */
    public static final double DRIFT = 1e-8;

    /** The relative size of the perturbations that break ties. */
    public static final double PERTURBATION = 5e-7;

    /** The dual simplex method shifts costs by up to this much, rather than run its phase 1. */
    public static final double COST_SHIFT = 1e-4;

    /** The largest residual or relative duality gap of a verified verdict. */
    public static final double VERIFIED = 1e-7;

    /** The share of a sum's terms that doubles cannot tell from 0: about four units in the last place. */
    public static final double RESOLUTION = 1e-15;

    /** A residual above this share of its terms is more than rounding, however small it is. */
    public static final double BACKWARD_ERROR = 1e-12;

    /** The largest residual of a Farkas vector or a ray, as a share of its terms. */
    public static final double CERTIFICATE = 1e-14;

    /** A certificate's margin exceeds this share of the terms that it sums, so that rounding cannot explain it. */
    public static final double MARGIN = 1e-12;

    /** A Cholesky pivot below this share of the entries that it is computed from has no correct digit. */
    public static final double LOST_PIVOT = 1e-15;
    /** The share that takes its place. */
    public static final double SUBSTITUTE_PIVOT = 1e-8;
    /** The barrier method ends once its relative gap and residuals are below this. */
    public static final double INTERIOR_END = 1e-7;

    /** Its steps are refined until they would do for this. */
    public static final double INTERIOR = 1e-8;
    /** Below this it gives up sooner when it stalls. */
    public static final double NEAR_INTERIOR = 1e-6;
    /** A stalled barrier's point is still worth a crossover if they are below this. */
    public static final double ROUGH_INTERIOR = 1e-3;
    /** Added to Θ⁻¹ and to the diagonal of A·Θ·Aᵀ, so that neither is singular. */
    public static final double REGULARISATION = 1e-12;
    /** The least pivot by which crossover takes a column into its first basis. */
    public static final double FIRST_BASIS_PIVOT = 1e-3;
    /** How far a push may take a value past its bound, or a reduced cost past 0. */
    public static final double PUSH = 1e-9;
    /** The least pivot of a push. */
    public static final double CROSSOVER_PIVOT = 1e-5;

    /** An entry of a certificate below this share of the largest, in the scaled program, is noise. */
    public static final double NEGLIGIBLE = 1e-12;

    /** A relative difference that rounding alone explains. */
    public static final double ROUNDING = 1e-12;
    /** To presolve, a relative contradiction beyond this shows that there is no optimum. */
    public static final double CONTRADICTION = 1e-7;
    /** A term beyond this would swamp the others of a sum, so presolve concludes nothing from it. */
    public static final double HUGE = 1e9;
    /** The least ratio of a pivot of presolve to the largest entry of its row. */
    public static final double PRESOLVE_PIVOT = 1e-3;

    /** A curve that leaves a line by less than this share of the objective is straight. */
    public static final double STRAIGHT = 1e-11;
    /** Two results of the simplex method that differ by a smaller share count as equal. */
    public static final double EQUAL = 1e-9;
    /** A weight in a Farkas vector above this share of the largest is surely not noise. */
    public static final double CLEAR_WEIGHT = 1e-6;

    /** A search does not branch on a value this near to a whole number, unless the plan that it rounds to fails. */
    public static final double WHOLE = 1e-6;
    /** A plan's rows that hold this well need no second solve of its continuous part. */
    public static final double CLEAN_PLAN = 1e-9;
    /** A cut that the relaxation's point lies nearer to than this is not worth a row. */
    public static final double EFFICACY = 1e-4;
    /** The least ratio of a cut's smallest coefficient to its largest. */
    public static final double CUT_DYNAMISM = 1e-6;

    /** The optimality tolerance, lowered as far as rounding allows so that it hides none of these costs. */
    public double optimalityFor(double[] costs) {
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (double cost : costs) {
            double size = Math.abs(cost);
            largest = size > largest ? size : largest;
            smallest = size > MARGIN && size < smallest ? size : smallest;
        }
        return Math.min(optimality, Math.max(smallest / 100, NOISE * largest));
    }

    public static boolean nearlyEqual(double one, double other) {
        return Math.abs(one - other) <= EQUAL * Math.max(1, Math.min(Math.abs(one), Math.abs(other)));
    }

    /** Whether two computations of one nonzero number agree. */
    public static boolean agree(double one, double other) {
        return Math.abs(one - other) <= DRIFT * Math.abs(one);
    }
}
