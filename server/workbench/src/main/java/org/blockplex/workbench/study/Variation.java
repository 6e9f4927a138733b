package org.blockplex.workbench.study;

import java.util.List;
import java.util.Map;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.model.Vertex;
import org.blockplex.workbench.library.Change;
import org.blockplex.workbench.library.Generated;
import org.jspecify.annotations.Nullable;

/**
 * A solve's model with further changes.
 *
 * @param generated null unless inputs are changed, here or before
 * @param changes those made to the generated rows and columns, the earlier ones first
 * @param rowBlocks the block of each row
 * @param start the earlier basis, paired by name
 * @param plan the earlier whole numbers, if they may still hold
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Variation(
        @Nullable Generated generated,
        List<Change> changes,
        Model model,
        int[] rowBlocks,
        @Nullable Vertex start,
        Map<String, Double> plan) {}
