package org.blockplex.web.components;

import static j2html.TagCreator.div;

import j2html.tags.DomContent;
import java.util.List;
import java.util.function.Function;
import org.blockplex.web.view.Paging;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.view.ResultView;

/**
 * A table of any length, a page at a time.
 *
 * @param path the address of the page that it is on
 * @param id begins with the id of its section
 * @param page counted from 1
 */
public record Listing(String path, String id, String noun, int pageSize, int page) {
    public Listing(ResultView view, String id, String noun, int pageSize) {
        this(view.solve().path(), id, noun, pageSize, view.insights().page(id));
    }

    public <T> DomContent render(List<T> items, Function<List<T>, Table> table) {
        Paging paging = new Paging(page, pageSize, items.size());
        return renderPage(table.apply(items.subList(paging.from(), paging.to())), items.size());
    }

    /** For a table that holds only this page of so many items. */
    public DomContent renderPage(Table table, long total) {
        Paging paging = new Paging(page, pageSize, total);
        DomContent pager = Parts.when(
                paging.pageCount() > 1,
                () -> new Swap(id)
                        .pager(paging, noun, number -> Parameters.address(path, id, Integer.toString(number))));
        return div(table.render(), pager).withId(id);
    }
}
