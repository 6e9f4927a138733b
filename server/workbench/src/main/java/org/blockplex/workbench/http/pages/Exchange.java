package org.blockplex.workbench.http.pages;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blockplex.web.components.Layout;
import org.blockplex.web.view.Parameters;
import org.blockplex.web.view.Viewer;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.http.PublicPath;
import org.blockplex.workbench.people.Actor;
import org.blockplex.workbench.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reading a page's request, and answering it. */
final class Exchange {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Exchange() {}

    static String id(Context request) {
        return request.pathParam("id");
    }

    /** A parameter of the address; empty if it is absent. */
    static String query(Context request, String name) {
        return Objects.requireNonNullElse(request.queryParam(name), "");
    }

    static int number(Context request, String name, int fallback) {
        return Parameters.natural(request.queryParam(name), fallback);
    }

    /** A field of a form; empty if it is absent. */
    static String field(Context request, String name) {
        return Objects.requireNonNullElse(request.formParam(name), "");
    }

    /** What the form that makes a share link chose; null if it says nothing. */
    static @Nullable Boolean revealsModel(Context request) {
        return field(request, "reveal").isEmpty()
                ? null
                : field(request, "reveal").equals("model");
    }

    /** The token of the link that a form revokes. Null, for all links, from a page that an earlier release drew. */
    static @Nullable String linkToRevoke(Context request) {
        return request.formParam("link");
    }

    static void show(Context request, String html) {
        Viewer viewer = new Viewer(
                PublicPath.rootOf(request),
                Caller.signedIn(request).map(Actor::name).orElse(null),
                !Caller.mayEdit(request));
        request.contentType("text/html; charset=utf-8")
                .result(Layout.finish(html, viewer).getBytes(StandardCharsets.UTF_8));
    }

    /** Ends a form's request, so that reloading the next page does not send the form again. */
    static void goTo(Context request, String address) {
        PublicPath.redirect(request, address);
    }

    /** Goes to the address that a form's action gives. If its input is refused, the form is shown again with the reason. */
    static void act(Context request, Supplier<String> action, Consumer<String> showAgain) {
        try {
            goTo(request, action.get());
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.INVALID && refusal.kind() != Refusal.Kind.UNREADABLE) {
                throw refusal;
            }
            request.status(refusal.kind().httpStatus());
            showAgain.accept(refusal.getMessage());
        }
    }

    /** A view record for a script. */
    static byte[] json(Object view) {
        try {
            return JSON.writeValueAsBytes(view);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
