package org.blockplex.solver.format;

/** The languages in which a model file can be written. */
public enum Format {
    /** MPS, in fixed columns or free. */
    MPS("MPS"),
    CPLEX_LP("CPLEX LP"),
    /** The LP format of lp_solve, which is read but not written. */
    LP_SOLVE("lp_solve LP"),
    /** The format of classic LINDO, which is read but not written. */
    LINDO("LINDO"),
    /** A model as a textbook prints it, which is read but not written. */
    TEXTBOOK("textbook"),
    /** The core, time and stoch files of a stochastic model, which are read but not written. */
    SMPS("SMPS"),
    /** AMPL's {@code .nl}, text or binary, which is read but not written. */
    NL("AMPL .nl");

    private final String title;

    Format(String title) {
        this.title = title;
    }

    /** The format's name as people write it. */
    public String title() {
        return title;
    }
}
