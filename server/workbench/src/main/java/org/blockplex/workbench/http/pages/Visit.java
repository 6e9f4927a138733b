package org.blockplex.workbench.http.pages;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import org.blockplex.web.components.Links;
import org.blockplex.workbench.database.Refusal;
import org.blockplex.workbench.http.Weight;
import org.blockplex.workbench.library.Library;
import org.blockplex.workbench.library.Share;
import org.blockplex.workbench.library.Solve;

/**
 * A request for a solve, by its owner or through a share link.
 *
 * @param path the page's address, beneath which lies all that it loads
 */
record Visit(Context request, Solve solve, String path, boolean owner) {
    /** What answers a visit. */
    interface Handler {
        void handle(Visit visit) throws IOException;
    }

    /** Adds a route that only reads, beneath both {@code /solves/ID} and {@code /s/TOKEN}. */
    static void route(RoutesConfig routes, Library library, String suffix, Handler handler, Weight... weight) {
        routes.get(Links.solve("{id}") + suffix, request -> handler.handle(ofOwner(request, library)), weight);
        routes.get(
                "/s/{token}" + suffix,
                request -> {
                    Share share = library.shares().open(request.pathParam("token"));
                    handler.handle(new Visit(request, share.solve(), share.path(), false));
                },
                weight);
    }

    /** False through a link that shows the result alone. */
    boolean seesModel() {
        return owner || solve.shareRevealsModel();
    }

    void requireModel() {
        if (!seesModel()) {
            throw Refusal.Kind.FORBIDDEN.because("This link shows the result alone, not the model.");
        }
    }

    static Visit ofOwner(Context request, Library library) {
        Solve solve = library.solves().get(Exchange.id(request));
        return new Visit(request, solve, Links.solve(solve.id()), true);
    }
}
