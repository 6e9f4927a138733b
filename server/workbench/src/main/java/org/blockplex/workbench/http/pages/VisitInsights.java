package org.blockplex.workbench.http.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockplex.modelling.Language;
import org.blockplex.solver.analysis.Curve;
import org.blockplex.solver.analysis.Diagnosis;
import org.blockplex.solver.analysis.Range;
import org.blockplex.solver.analysis.Sensitivity;
import org.blockplex.solver.analysis.Side;
import org.blockplex.solver.analysis.Uncertainty;
import org.blockplex.solver.format.Scenarios;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.naming.Family;
import org.blockplex.solver.naming.Names;
import org.blockplex.web.view.FamilyView;
import org.blockplex.web.view.Insights;
import org.blockplex.web.view.Knob;
import org.blockplex.web.view.SolveSummary;
import org.blockplex.web.view.VariantView;
import org.blockplex.web.view.WhatIfView.Changes;
import org.blockplex.web.view.WhatIfView.Line;
import org.blockplex.web.view.WhatIfView.Plot;
import org.blockplex.web.view.WhatIfView.Sweep;
import org.blockplex.workbench.http.ModelOutputs;
import org.blockplex.workbench.library.Adjustment;
import org.blockplex.workbench.library.NamedNumber;
import org.blockplex.workbench.library.Quantity;
import org.blockplex.workbench.library.Solve;
import org.blockplex.workbench.library.Solves;
import org.blockplex.workbench.library.Versions;
import org.blockplex.workbench.process.MemoryCache;
import org.blockplex.workbench.refusal.Refusal;
import org.blockplex.workbench.study.Comparison;
import org.blockplex.workbench.study.Explanations;
import org.blockplex.workbench.study.Variants;

/** The analyses that one request for a result's page turns out to need. */
public final class VisitInsights {
    private static final int MOST_FAMILIES = 200;

    private record Families(List<String> names) {}

    private final Versions versions;
    private final Solves solves;
    private final Explanations explanations;
    private final Variants variants;
    private final MemoryCache cache;
    private final ModelOutputs outputs;

    public VisitInsights(
            Versions versions,
            Solves solves,
            Explanations explanations,
            Variants variants,
            MemoryCache cache,
            ModelOutputs outputs) {
        this.versions = versions;
        this.solves = solves;
        this.explanations = explanations;
        this.variants = variants;
        this.cache = cache;
        this.outputs = outputs;
    }

    Insights of(Visit visit) {
        return new OfVisit(visit);
    }

    private static VariantView.Edit edit(Comparison.Edit edit) {
        return new VariantView.Edit(
                Knob.valueOf(edit.change().target().name()),
                edit.change().index(),
                edit.change().row(),
                edit.from(),
                edit.change().value());
    }

    private final class OfVisit implements Insights {
        private final Visit visit;

        OfVisit(Visit visit) {
            this.visit = visit;
        }

        @Override
        public Sensitivity sensitivity() {
            return explanations.sensitivity(visit.solve());
        }

        @Override
        public Diagnosis diagnosis() {
            return explanations.diagnosis(visit.solve());
        }

        @Override
        public Optional<Scenarios> scenarios() {
            return versions.scenarios(versions.of(visit.solve()));
        }

        @Override
        public Optional<Uncertainty> uncertainty() {
            return explanations.storedUncertainty(visit.solve());
        }

        @Override
        public Optional<VariantView> variant() {
            return variants.compare(visit.solve())
                    .map(comparison -> new VariantView(
                            Views.summary(comparison.parent()),
                            comparison.inputs(),
                            comparison.edits().stream().map(VisitInsights::edit).toList(),
                            comparison.difference(),
                            comparison.coldPivots(),
                            comparison.start() == Comparison.Start.BASIS,
                            comparison.start() == Comparison.Start.PLAN));
        }

        @Override
        public List<SolveSummary> otherSolves() {
            return solves.of(visit.solve().problemId()).stream()
                    .filter(other -> other.hasAnswer()
                            && !other.id().equals(visit.solve().id()))
                    .map(Views::summary)
                    .toList();
        }

        @Override
        public Language language() {
            return versions.of(visit.solve()).inputs().language();
        }

        @Override
        public Optional<FamilyView> family() {
            Solve solve = visit.solve();
            List<String> names = cache.get(
                            "families/"
                                    + (solve.inputCount() > 0 ? solve.id() : solve.problemId() + "/" + solve.version()),
                            Families.class,
                            found -> 64L * found.names.size(),
                            () -> new Families(Family.namesIn(Names.ofColumns(model())).stream()
                                    .limit(MOST_FAMILIES)
                                    .toList()))
                    .names;
            if (names.isEmpty()) {
                return Optional.empty();
            }
            Family family = outputs.family(solve, names.contains(typed("family")) ? typed("family") : names.get(0));
            List<String> wanted = Stream.concat(
                            visit.request().queryParams("index").stream(), Stream.generate(() -> ""))
                    .limit(family.sets().size())
                    .toList();
            return Optional.of(
                    new FamilyView(names, family, wanted, !typed("used").isEmpty()));
        }

        /** A form that was refused comes back in the address, and is tried again for the reason. */
        @Override
        public Changes changes() {
            List<Line> lines = WhatIfFields.lines(visit.request()::queryParams);
            try {
                if (!lines.isEmpty()) {
                    variants.adjusting(visit.solve(), WhatIfFields.adjustments(lines), typed("scenario"));
                }
                return new Changes(typed("scenario"), lines, null);
            } catch (Refusal refusal) {
                return new Changes(typed("scenario"), lines, refusal.getMessage());
            }
        }

        @Override
        public Plot plot() {
            String knob = typed("vary");
            String name = typed("of");
            try {
                Sweep sweep = name.isEmpty() ? null : sweep(Quantity.named(knob), name);
                return new Plot(knob, name, typed("from"), typed("to"), sweep, null);
            } catch (Refusal refusal) {
                return new Plot(knob, name, typed("from"), typed("to"), null, refusal.getMessage());
            }
        }

        @Override
        public int page(String list) {
            return Exchange.number(visit.request(), list, 1);
        }

        @Override
        public boolean isOpen(String section) {
            return typed("open").equals(section);
        }

        /** An end that is left open lies as far from the present value as that lies from zero. */
        private Sweep sweep(Quantity quantity, String name) {
            double present = quantity == Quantity.INPUT
                    ? variants.baseline(visit.solve()).valueOf(NamedNumber.input(name))
                    : quantity.isOfRow()
                            ? rhs(quantity.find(model(), name))
                            : model().cost(quantity.find(model(), name));
            double reach = present == 0 ? 1 : Math.abs(present);
            double from = typed("from").isEmpty() ? present - reach : Adjustment.parseNumber("From", typed("from"));
            double to = typed("to").isEmpty() ? present + reach : Adjustment.parseNumber("To", typed("to"));
            Curve curve = explanations.curve(visit.solve(), quantity, name, new Range(from, to), Explanations.BRIEF);
            return new Sweep(curve, from, to, present);
        }

        /** An integer plan may have no prices to tell which limit binds. */
        private double rhs(int row) {
            if (!visit.solve().isSearch()) {
                return sensitivity().rhs(row);
            }
            double lower = model().rowLower(row);
            double upper = model().rowUpper(row);
            return Side.nearest(solves.result(visit.solve()).orElseThrow().activities()[row], lower, upper)
                            == Side.UPPER
                    ? upper
                    : lower;
        }

        private Model model() {
            return solves.model(visit.solve());
        }

        private String typed(String field) {
            return Exchange.query(visit.request(), field).strip();
        }
    }
}
