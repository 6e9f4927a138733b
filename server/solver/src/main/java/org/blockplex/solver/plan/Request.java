package org.blockplex.solver.plan;

/**
 * How a user wants a program solved.
 *
 * @param spareBytes the memory that the barrier method may take, beyond what the simplex method needs
 */
public record Request(Policy policy, int threads, long spareBytes) {}
