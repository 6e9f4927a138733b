package org.blockplex.solver.decompose;

import java.util.List;

/** A decomposition that works in short steps, so that it can take turns with branch and cut. */
interface BlockRoad {
    /** Does one round, one dive or one node. False once it has nothing more to do. */
    boolean step();

    /** On all plans, at every moment. */
    double bound();

    /** Whether its blocks' shape or a trial of them speaks for giving it all the work for now. */
    boolean goesFirst();

    /** Why it went first, as a clause. */
    String merit();

    long operations();

    long nodes();

    /** Those of its master. */
    long pivots();

    /** Of its tree. */
    long bytes();

    BlockReport report();

    /** Sentences on what it did. */
    List<String> describe();
}
