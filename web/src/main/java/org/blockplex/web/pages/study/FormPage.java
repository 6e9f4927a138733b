package org.blockplex.web.pages.study;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.input;
import static j2html.TagCreator.label;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.strong;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.blockplex.web.components.Layout;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Table;
import org.blockplex.web.view.CaseView;
import org.blockplex.web.view.FormView;
import org.blockplex.web.wording.Numbers;

/** A form for a visitor: a few numbers to set, and the plan that follows beside the base. */
public final class FormPage {
    private FormPage() {}

    public static String render(FormView view) {
        DomContent fields = Parts.post(
                        view.path(),
                        each(IntStream.range(0, view.fields().size()).boxed().toList(), place -> field(view, place)),
                        div(Parts.primaryButton("Solve"), Parts.linkButton("Back to the base", view.path()))
                                .withClass("actions"))
                .withClass("stack");
        return Layout.visitorPage(
                view.title(),
                Layout.heading(
                        Parts.nothing(),
                        view.title(),
                        text("Change the numbers, and solve. Nothing is stored."),
                        button("Print").withType("button").withData("print", "")),
                Parts.refusal(view.refusal()),
                Parts.columns(
                        Parts.panel("Your numbers", fields),
                        Parts.panel("The plan", plan(view)).withId("plan")));
    }

    private static DomContent field(FormView view, int place) {
        FormView.Field field = view.fields().get(place);
        String value = place < view.typed().size()
                ? view.typed().get(place)
                : plain(Math.clamp(field.base(), field.min(), field.max()));
        return label(
                        span(Parts.name(field.label())),
                        input().withType("number")
                                .withName("value")
                                .withValue(value)
                                .withMin(plain(field.min()))
                                .withMax(plain(field.max()))
                                .withStep("any")
                                .isRequired(),
                        small("From " + Numbers.value(field.min()) + " to " + Numbers.value(field.max())
                                        + ". The base has " + Numbers.value(field.base()) + ".")
                                .withClass("hint"))
                .withClass("field");
    }

    private static DomContent plan(FormView view) {
        CaseView base = view.base();
        CaseView answer = view.answer();
        Table table = new Table("The plan beside the base").words("Figure").numbers("Base");
        if (answer != null) {
            table.numbers("Yours", "Change");
        }
        for (int figure = 0; figure <= view.watch().size(); figure++) {
            DomContent name =
                    figure == 0 ? strong("Objective") : Parts.name(view.watch().get(figure - 1));
            double before = base.figure(figure);
            if (answer == null) {
                table.row(name, BasePage.value(before));
            } else {
                table.row(
                        name,
                        BasePage.value(before),
                        strong(BasePage.value(answer.figure(figure))),
                        Numbers.difference(answer.figure(figure), before));
            }
        }
        return each(
                answer == null
                        ? Parts.nothing()
                        : p(BasePage.badge(answer), text(" " + meaning(answer))).attr("role", "status"),
                table.render());
    }

    private static String meaning(CaseView answer) {
        return switch (answer.outcome()) {
            case OPTIMAL -> answer.isRelaxed() ? "Some values that should be whole may be fractions." : "";
            case INFEASIBLE -> "With these numbers no plan meets every condition.";
            case UNBOUNDED -> "With these numbers the objective has no limit.";
            case REFUSED ->
                "The model does not take these numbers. One may have to be whole; ask whoever sent the form.";
            default -> answer.hasPlan() ? "A better plan may exist." : "No plan was found within this form’s limits.";
        };
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
