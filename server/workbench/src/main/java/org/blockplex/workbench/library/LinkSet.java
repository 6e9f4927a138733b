package org.blockplex.workbench.library;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;

import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The share links of one solve or one comparison. A link may be narrowed, but it never widens: whoever has it may have
 * been meant to see the result alone.
 *
 * @param columns those of the table that hold the {@code ids} of what is shared
 */
record LinkSet(String table, List<String> columns, List<String> ids) {
    static final int MOST_LINKS = 20;

    /**
     * The token of the newest link of this scope, which is made if there is none. Asking for the result alone narrows
     * every link. The problem must be locked.
     *
     * @param revealsModel null takes any link, and lets a new one show the model
     */
    String obtain(Handle handle, @Nullable Boolean revealsModel) {
        boolean narrows = Boolean.FALSE.equals(revealsModel);
        if (narrows) {
            handle.execute("update " + table + " set reveals_model = false" + where(), ids.toArray());
        }
        return tokens(handle, Boolean.TRUE.equals(revealsModel) ? " and reveals_model" : "").stream()
                .findFirst()
                .orElseGet(() -> add(handle, !narrows));
    }

    /** Ends the link with this token, or all of them for null. */
    void revoke(Handle handle, @Nullable String token) {
        handle.execute(
                "delete from " + table + where() + (token == null ? "" : " and token = ?"),
                Stream.concat(ids.stream(), Stream.ofNullable(token)).toArray());
    }

    private String add(Handle handle, boolean revealsModel) {
        if (tokens(handle, "").size() >= MOST_LINKS) {
            throw CONFLICT.because("This has " + MOST_LINKS + " links already. Revoke one to make another.");
        }
        String token = Ids.secret();
        handle.execute(
                "insert into " + table + " (token, reveals_model, created_at, made_by, " + String.join(", ", columns)
                        + ") values (?, ?, ?, ?" + ", ?".repeat(ids.size()) + ")",
                Stream.concat(Stream.<Object>of(token, revealsModel, Times.now(), Author.id()), ids.stream())
                        .toArray());
        return token;
    }

    private List<String> tokens(Handle handle, String condition) {
        return handle.select(
                        "select token from " + table + where() + condition + " order by created_at desc", ids.toArray())
                .mapTo(String.class)
                .list();
    }

    private String where() {
        return " where " + String.join(" = ? and ", columns) + " = ?";
    }
}
