package org.blockplex.workbench.people;

import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.library.Ids;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Times;
import org.jdbi.v3.core.Handle;

/** The tokens by which a person's scripts act as that person. */
public final class ApiTokens {
    /** Lets a scanner of secrets, and a reader, know one. */
    private static final String PREFIX = "bpx_";

    private static final int MOST_PER_PERSON = 50;

    /** A token without its secret. */
    public record Token(String id, String name, Instant createdAt) {}

    /** A token with its secret, which is known only now. */
    public record Issued(String id, String secret) {}

    private final Database database;

    public ApiTokens(Database database) {
        this.database = database;
    }

    public Issued issue(String personId, String name) {
        Issued issued = new Issued(Ids.next(), PREFIX + Ids.secret());
        database.change(handle -> {
            People.lockEnabled(handle, personId);
            if (of(handle, personId).size() >= MOST_PER_PERSON) {
                throw CONFLICT.because("A person can have " + MOST_PER_PERSON + " tokens. Revoke one to make another.");
            }
            handle.execute(
                    "insert into api_token (id, digest, person_id, name, created_at) values (?, ?, ?, ?, ?)",
                    issued.id(),
                    Secrets.digest(issued.secret()),
                    personId,
                    name.isBlank() ? "Unnamed" : Problems.name(name),
                    Times.now());
        });
        return issued;
    }

    public Optional<Person> holder(String secret) {
        return !secret.startsWith(PREFIX)
                ? Optional.empty()
                : database.read(handle -> People.where(
                        handle,
                        "not disabled and id = (select person_id from api_token where digest = ?)",
                        Secrets.digest(secret)));
    }

    /** Newest first. */
    public List<Token> of(String personId) {
        return database.read(handle -> of(handle, personId));
    }

    /** Tells whether the person had it. */
    public boolean revoke(String personId, String id) {
        return database.write(
                        handle -> handle.execute("delete from api_token where id = ? and person_id = ?", id, personId))
                == 1;
    }

    private static List<Token> of(Handle handle, String personId) {
        return handle.select("select * from api_token where person_id = ? order by created_at desc", personId)
                .map((row, context) ->
                        new Token(row.getString("id"), row.getString("name"), Times.required(row, "created_at")))
                .list();
    }
}
