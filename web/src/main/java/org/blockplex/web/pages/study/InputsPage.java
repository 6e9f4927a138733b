package org.blockplex.web.pages.study;

import static j2html.TagCreator.button;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;

import j2html.tags.DomContent;
import java.util.List;
import java.util.stream.Stream;
import org.blockplex.modelling.translation.Input;
import org.blockplex.web.components.Links;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Swap;
import org.blockplex.web.components.Table;
import org.blockplex.web.pages.explain.Fields;
import org.blockplex.web.view.BaseView;
import org.blockplex.web.view.InputsView;
import org.blockplex.web.view.Paging;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.wording.Numbers;

/** A solve's inputs, to search, to change and to rank. */
public final class InputsPage {
    private static final int PAGE_SIZE = 15;
    private static final Swap LIST = new Swap("inputs-list");

    /** What is typed goes along with a search or a turn of the page. */
    private static final String TYPED = "#" + LIST.part() + " td input:not(:placeholder-shown)";

    private InputsPage() {}

    public static String render(InputsView view) {
        String path = Links.inputs(view.base().solve().id());
        if (view.base().inputs().isEmpty()) {
            return BasePage.render(
                    view.base(),
                    "Inputs",
                    p("This model has no inputs: numbers in a MathProg model’s parameters, or in a workbook’s cells.")
                            .withClass("empty"));
        }
        DomContent changes = Parts.post(
                        path,
                        list(view, path),
                        Parts.hint(
                                "A new value is a number such as 5 or -5, or a change such as +5, +-5 (five less), +10% or -10%. The model is generated again, so whatever is derived follows."),
                        div(
                                        Parts.field(
                                                "Or all that match",
                                                Fields.text("pattern", "")
                                                        .withPlaceholder(pattern(
                                                                view.base().inputs()))),
                                        Parts.field(
                                                "Change",
                                                Fields.text("amount", "").withPlaceholder("+10%")))
                                .withClass("fields"),
                        div(
                                        Parts.field(
                                                "Name of the scenario",
                                                Fields.text("scenario", "").withMaxlength("200")),
                                        Parts.primaryButton("Solve the scenario"))
                                .withClass("inline"))
                .withClass("stack");
        return BasePage.render(
                view.base(),
                "Inputs",
                Parts.panel(
                                "Change inputs and solve again",
                                LIST.filter(path, Parts.search("Search names and labels", view.search())),
                                changes)
                        .attr("hx-include", Swap.anyOf(TYPED)),
                Parts.when(view.base().solve().objective() != null, () -> ranking(view.base())));
    }

    /** An input that is changed on another page stays in view, above this page's. */
    private static DomContent list(InputsView view, String path) {
        Paging paging = new Paging(view.page(), PAGE_SIZE, view.found().size());
        List<Input> page = view.found().subList(paging.from(), paging.to());
        Stream<Input> elsewhere = view.base().inputs().stream()
                .filter(input -> view.typed().containsKey(input.name()) && !page.contains(input));
        Table table = new Table("The inputs").words("Input").numbers("Now").words("New value");
        Stream.concat(elsewhere, page.stream())
                .forEach(input -> table.row(
                        each(
                                Parts.name(input.name()),
                                small(Parts.name(input.label())).withClass("beneath")),
                        Numbers.value(input.value()),
                        Fields.text(
                                        InputsView.FIELD + input.name(),
                                        view.typed().getOrDefault(input.name(), ""))
                                .withPlaceholder(" ")
                                .attr("aria-label", "New value of " + input.name())));
        return div(
                        Parts.hidden("q", view.search()),
                        Parts.hidden("page", Integer.toString(paging.page())),
                        table.render(),
                        LIST.pager(
                                paging,
                                "input",
                                number ->
                                        Parameters.address(path, "q", view.search(), "page", Integer.toString(number))))
                .withId(LIST.part());
    }

    private static String pattern(List<Input> inputs) {
        return inputs.stream()
                .map(Input::name)
                .filter(name -> name.contains("["))
                .map(name -> name.substring(0, name.indexOf('[')) + "[*]")
                .findFirst()
                .orElse("B4:D4, or a label with *");
    }

    private static DomContent ranking(BaseView base) {
        return Parts.panel(
                "Which inputs matter",
                Parts.post(
                                Links.newStudy(base.solve().id()),
                                Parts.hidden("kind", "tornado"),
                                Parts.hint(
                                        "Solves with each input 10% lower and 10% higher, and ranks them by what that does to the objective."
                                                + " Among many inputs a large parameter moves as one; name it to rank its members."),
                                div(
                                                Parts.field(
                                                        "Only those with this text",
                                                        Fields.text("q", "").withPlaceholder("All")),
                                                button("Rank the inputs"))
                                        .withClass("inline"))
                        .withClass("stack"));
    }
}
