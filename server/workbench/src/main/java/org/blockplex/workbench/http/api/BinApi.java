package org.blockplex.workbench.http.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.blockplex.workbench.http.Caller;
import org.blockplex.workbench.library.Bin;
import org.blockplex.workbench.library.HistoryBin;
import org.blockplex.workbench.people.Right;

/** The routes under {@code /api/bin}. */
public record BinApi(Bin bin, HistoryBin historyBin) {
    private static final String PATH = "/api/bin";

    public void register(RoutesConfig routes) {
        routes.get(PATH, this::list);
        routes.delete(PATH, request -> {
            historyBin.empty(Caller.scope(request, Right.OWN));
            bin.empty(Caller.scope(request, Right.OWN));
            request.status(204);
        });
    }

    private void list(Context request) throws IOException {
        List<Bin.Item> items = bin.list(Caller.scope(request, Right.EDIT));
        List<HistoryBin.Item> entries = historyBin.list(Caller.scope(request, Right.EDIT));
        JsonBody.reply(request, 200, json -> {
            json.objects("items", items, (fields, item) -> {
                Instant purgeAfter = item.purgeAfter();
                fields.field("id", item.id());
                fields.field("name", item.name());
                fields.field("fileBytes", item.fileBytes());
                fields.field("deletedAt", item.deletedAt().toString());
                fields.field("purgeAfter", purgeAfter == null ? null : purgeAfter.toString());
            });
            json.objects("entries", entries, (fields, entry) -> {
                fields.field("kind", entry.kind());
                fields.field("id", entry.id());
                fields.field("problemId", entry.problemId());
                fields.field("name", entry.name());
                fields.field("deletedAt", entry.deletedAt());
                fields.field("purgeAfter", entry.purgeAfter());
            });
        });
    }
}
