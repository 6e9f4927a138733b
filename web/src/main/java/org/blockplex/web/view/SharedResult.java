package org.blockplex.web.view;

/**
 * A link that is open.
 *
 * @param path of the owner's page of what it shows
 * @param solve the later one, for a comparison
 */
public record SharedResult(ProblemRef problem, String path, SolveSummary solve, boolean isComparison, ShareLink link) {}
