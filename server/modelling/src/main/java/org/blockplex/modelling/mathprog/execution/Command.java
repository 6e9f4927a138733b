package org.blockplex.modelling.mathprog.execution;

/** A compiled statement. */
interface Command {
    void run(Output output);
}
