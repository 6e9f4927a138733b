package org.blockplex.web.pages.result;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.blockplex.modelling.Language;
import org.blockplex.solver.Result;
import org.blockplex.solver.analysis.Diagnosis;
import org.blockplex.solver.analysis.Sensitivity;
import org.blockplex.solver.analysis.Uncertainty;
import org.blockplex.solver.format.Scenarios;
import org.blockplex.solver.model.Model;
import org.blockplex.web.view.FamilyView;
import org.blockplex.web.view.Insights;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.view.VariantView;
import org.blockplex.web.view.WhatIfView;

/** The analyses of a result that no library stores, for a page whose forms are empty. */
record FreshInsights(Model model, Result result) implements Insights {
    @Override
    public Sensitivity sensitivity() {
        return Sensitivity.of(model, result);
    }

    @Override
    public Diagnosis diagnosis() {
        return Diagnosis.of(model, result, Duration.ofMinutes(1));
    }

    @Override
    public Optional<Scenarios> scenarios() {
        return Optional.empty();
    }

    @Override
    public Optional<Uncertainty> uncertainty() {
        return Optional.empty();
    }

    @Override
    public Optional<VariantView> variant() {
        return Optional.empty();
    }

    @Override
    public WhatIfView.Changes changes() {
        return new WhatIfView.Changes("", List.of(), null);
    }

    @Override
    public List<SolveSummary> otherSolves() {
        return List.of();
    }

    @Override
    public Language language() {
        return Language.MATRIX;
    }

    @Override
    public Optional<FamilyView> family() {
        return Optional.empty();
    }

    @Override
    public WhatIfView.Plot plot() {
        return new WhatIfView.Plot("", "", "", "", null, null);
    }

    @Override
    public int page(String list) {
        return 1;
    }
}
