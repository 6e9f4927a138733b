package org.blockplex.workbench.http.pages;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import org.blockplex.solver.model.Model;
import org.blockplex.solver.structure.Decomposition;
import org.blockplex.web.matrix.Thumbnail;
import org.blockplex.web.pages.ErrorPage;
import org.blockplex.web.pages.LoginPage;
import org.blockplex.workbench.http.Frontend;
import org.blockplex.workbench.http.Services;
import org.blockplex.workbench.library.Library;
import org.jspecify.annotations.Nullable;

/** The pages' routes. They turn the library's records into the web module's views, and send what that renders. */
public final class Pages implements Frontend, Library.Thumbnailer {
    @Override
    public void register(JavalinConfig config, Services services) {
        config.staticFiles.enableWebjars();
        config.staticFiles.add(files -> {
            files.hostedPath = "/assets";
            files.directory = "/assets";
        });
        new LibraryRoutes(services).register(config.routes);
        new BinRoutes(services.library().bin()).register(config.routes);
        new ProblemRoutes(services).register(config.routes);
        new SolveRoutes(services).register(config.routes);
        new ModelRoutes(services).register(config.routes);
        new PlansRoutes(services).register(config.routes);
        new ExplainRoutes(services).register(config.routes);
        new CompareRoutes(services).register(config.routes);
        new StepRoutes(services.library()).register(config.routes);
    }

    @Override
    public void showError(Context request, int status, String message) {
        boolean deadLink = status == 404 && request.path().startsWith("/s/");
        Exchange.show(request, deadLink ? ErrorPage.renderDeadLink() : ErrorPage.render(status, message));
    }

    @Override
    public void showLogin(Context request, String next, @Nullable String error) {
        Exchange.show(request, LoginPage.render(next, error));
    }

    @Override
    public byte[] draw(Model model, Decomposition decomposition) {
        return Thumbnail.of(model, decomposition).toBytes();
    }
}
