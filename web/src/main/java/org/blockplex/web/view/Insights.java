package org.blockplex.web.view;

import java.util.List;
import java.util.Optional;
import org.blockplex.modelling.Language;
import org.blockplex.solver.analysis.Diagnosis;
import org.blockplex.solver.analysis.Sensitivity;
import org.blockplex.solver.analysis.Uncertainty;
import org.blockplex.solver.format.Scenarios;

/** What a result's page shows beyond the result. Each may take work, so it is asked for only by the part that shows it. */
public interface Insights {
    /** For an optimum. */
    Sensitivity sensitivity();

    /** For an infeasible result. */
    Diagnosis diagnosis();

    /** Empty unless the model is a stochastic one. */
    Optional<Scenarios> scenarios();

    /** Empty until its owner has asked for it. */
    Optional<Uncertainty> uncertainty();

    /** Empty unless the solve is a variant of another. */
    Optional<VariantView> variant();

    /** The problem's other solves that have a verdict, newest first. */
    List<SolveSummary> otherSolves();

    /** What the model was written in. */
    Language language();

    /** Empty unless the model has variables with indices. */
    Optional<FamilyView> family();

    WhatIfView.Changes changes();

    WhatIfView.Plot plot();

    /** The page, from 1, that the address asks of a list. */
    int page(String list);
}
