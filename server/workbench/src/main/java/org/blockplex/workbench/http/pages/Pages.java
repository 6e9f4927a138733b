package org.blockplex.workbench.http.pages;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.web.matrix.Thumbnail;
import org.blockplex.web.pages.ErrorPage;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.Frontend;
import org.blockplex.workbench.intake.Thumbnailer;

/** What all pages share: the static files, the error pages, and the thumbnails. */
public final class Pages implements Frontend, Thumbnailer {
    @Override
    public void register(JavalinConfig config) {
        config.staticFiles.enableWebjars();
        config.staticFiles.add(files -> {
            files.hostedPath = "/assets";
            files.directory = "/assets";
        });
    }

    @Override
    public void showError(Context request, int status, String message) {
        boolean isForm = request.path().startsWith("/f/");
        if (status == 404 && (isForm || request.path().startsWith("/s/"))) {
            Exchange.show(request, ErrorPage.renderDeadLink());
        } else {
            Exchange.show(
                    request,
                    isForm || !Caller.isKnown(request)
                            ? ErrorPage.renderForVisitor(status, message)
                            : ErrorPage.render(status, message));
        }
    }

    @Override
    public byte[] draw(Model model, Decomposition decomposition) {
        return Thumbnail.of(model, decomposition).toBytes();
    }
}
