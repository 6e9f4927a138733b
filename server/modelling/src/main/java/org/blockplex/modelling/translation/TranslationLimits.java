package org.blockplex.modelling.translation;

import java.time.Duration;
import org.blockplex.solver.format.ReadLimits;

/**
 * What a source from a stranger may cost, in translating it and again in reporting on a solution.
 *
 * @param heapBytes the most that the translator may hold, by its own count
 * @param outputBytes the most that a model may print and write
 * @param checkpoint is run every few milliseconds of translation, and may throw to abandon it
 */
public record TranslationLimits(
        ReadLimits sizes, Duration time, long heapBytes, long outputBytes, Runnable checkpoint) {}
