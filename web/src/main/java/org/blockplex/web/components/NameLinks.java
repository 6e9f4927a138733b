package org.blockplex.web.components;

import static j2html.TagCreator.a;

import j2html.tags.DomContent;
import org.blockplex.solver.model.Model;
import org.blockplex.web.view.ResultView;
import org.jspecify.annotations.Nullable;

/**
 * The names of a model's rows and columns, each leading to its line of the algebra.
 *
 * @param path of the algebra; null for a visitor who may not read it
 */
public record NameLinks(Model model, @Nullable String path) {
    public static NameLinks of(ResultView view) {
        return new NameLinks(
                view.model(),
                view.solve().seesModel() ? Links.algebra(view.solve().path()) : null);
    }

    public DomContent row(int row) {
        return link(Parts.name(model.rowName(row)), "row", row);
    }

    public DomContent column(int column) {
        return column(column, Parts.name(model.columnName(column)));
    }

    /** The same link, under something else than the name. */
    public DomContent column(int column, DomContent shown) {
        return link(shown, "column", column);
    }

    public DomContent line(boolean isRow, int index) {
        return isRow ? row(index) : column(index);
    }

    private DomContent link(DomContent shown, String kind, int index) {
        return path == null
                ? shown
                : a(shown).withHref(path + "?" + kind + "=" + index).withClass("named");
    }
}
