package org.blockplex.web.pages.explain;

import static j2html.TagCreator.div;

import j2html.tags.DomContent;
import java.util.List;
import java.util.function.Function;
import org.blockplex.web.components.Parts;
import org.blockplex.web.components.Swap;
import org.blockplex.web.components.Table;
import org.blockplex.web.components.Tone;
import org.blockplex.web.components.Words;
import org.blockplex.web.view.Paging;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.view.ResultView;

/**
 * A table of any length, a page at a time.
 *
 * @param id begins with the id of its section
 */
record Listing(ResultView view, String id, String noun, int pageSize) {
    <T> DomContent render(List<T> items, Function<List<T>, Table> table) {
        Paging paging = new Paging(view.insights().page(id), pageSize, items.size());
        DomContent pager = Parts.when(
                paging.pageCount() > 1,
                () -> new Swap(id)
                        .pager(
                                paging,
                                noun,
                                page -> Parameters.address(view.solve().path(), id, Integer.toString(page))));
        return div(table.apply(items.subList(paging.from(), paging.to())).render(), pager)
                .withId(id);
    }

    static DomContent block(ResultView view, int block) {
        return Parts.key(Tone.ofBlock(block), Words.block(view.decomposition(), block));
    }
}
