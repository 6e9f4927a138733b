package org.blockplex.web.view;

import java.util.List;
import org.blockplex.solver.analysis.Curve;
import org.jspecify.annotations.Nullable;

/** The two what-if forms, with their fields as they were typed and the reason if they were refused. */
public interface WhatIfView {
    /** A line of the form of changes. Only a coefficient has a row. */
    record Line(String knob, String name, String row, String value) {
        public static final Line EMPTY = new Line("", "", "", "");
    }

    /** The form that makes a variant. */
    record Changes(
            String scenario, List<Line> lines, @Nullable String refusal) {}

    /** The form that plots the optimum; its name is empty until it has been sent. */
    record Plot(
            String knob,
            String name,
            String from,
            String to,
            @Nullable Sweep sweep,
            @Nullable String refusal) {}

    /** A curve with the interval that was asked for, and the number's present value. */
    record Sweep(Curve curve, double from, double to, double present) {}
}
