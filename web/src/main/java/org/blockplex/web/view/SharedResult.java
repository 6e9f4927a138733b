package org.blockplex.web.view;

import java.time.Instant;

/**
 * A link that is open.
 *
 * @param path of the owner's page of what it shows
 * @param solve the later one, for a comparison; the base, for a study or a form
 * @param shows as in "A result alone"
 * @param subject which one
 */
public record SharedResult(
        ProblemRef problem,
        String path,
        SolveSummary solve,
        String shows,
        String subject,
        ShareLink link,
        Instant sharedAt) {}
