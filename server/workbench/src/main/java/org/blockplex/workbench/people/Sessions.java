package org.blockplex.workbench.people;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.library.Ids;
import org.blockplex.workbench.library.Times;
import org.blockplex.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Signed-in browsers. They are rows in the database, so one that ends has ended on every server. */
public final class Sessions {
    public static final Duration LONGEST = Duration.ofDays(30);
    private static final Duration LONGEST_IDLE = Duration.ofDays(7);

    /** Noting every use would make each page a write. */
    private static final Duration BETWEEN_NOTES = Duration.ofMinutes(15);

    private static final int MOST_PER_PERSON = 50;
    private static final int LONGEST_BROWSER = 300;
    private static final String IS_LIVE = "created_at > ? and seen_at > ?";

    /** One that the access token began has no person. */
    public record Session(String id, @Nullable String personId, String browser, Instant createdAt, Instant seenAt) {}

    private final Database database;
    private final InstantSource clock;

    public Sessions(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The oldest of too many ends. */
    public void begin(Actor actor, String secret, String browser) {
        OffsetDateTime now = now();
        database.change(handle -> {
            if (actor.personId() != null) {
                People.lockEnabled(handle, actor.personId());
            }
            handle.execute(
                    "delete from web_session where not (" + IS_LIVE + ")", now.minus(LONGEST), now.minus(LONGEST_IDLE));
            of(handle, actor).stream()
                    .skip(MOST_PER_PERSON - 1)
                    .forEach(old -> handle.execute("delete from web_session where id = ?", old.id()));
            handle.createUpdate("""
                    insert into web_session (id, digest, person_id, browser, created_at, seen_at)
                    values (:id, :digest, :person, :browser, :now, :now)""")
                    .bind("id", Ids.next())
                    .bind("digest", Secrets.digest(secret))
                    .bind("person", actor.personId())
                    .bind("browser", browser.substring(0, Math.min(browser.length(), LONGEST_BROWSER)))
                    .bind("now", now)
                    .execute();
        });
    }

    /** The session with this secret, which counts as used now. */
    public Optional<Session> find(String secret) {
        Optional<Session> found = database.read(handle -> where(handle, "digest = ?", Secrets.digest(secret))).stream()
                .findFirst();
        found.filter(session -> session.seenAt().plus(BETWEEN_NOTES).isBefore(clock.instant()))
                .ifPresent(this::noteUse);
        return found;
    }

    /** The one that was used last comes first. */
    public List<Session> of(Actor actor) {
        return database.read(handle -> of(handle, actor));
    }

    /** Another's session is left alone. */
    public void end(Actor actor, String id) {
        database.change(handle -> handle.execute(
                "delete from web_session where id = ? and coalesce(person_id, '') = ?",
                id,
                requireNonNullElse(actor.personId(), "")));
    }

    /** A full disk must not keep anyone from reading, or from making room. */
    private void noteUse(Session session) {
        try {
            database.note(
                    handle -> handle.execute("update web_session set seen_at = ? where id = ?", now(), session.id()));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.DISK_FULL) {
                throw refusal;
            }
        }
    }

    private List<Session> of(Handle handle, Actor actor) {
        return where(handle, "coalesce(person_id, '') = ?", requireNonNullElse(actor.personId(), ""));
    }

    private List<Session> where(Handle handle, String condition, String argument) {
        return handle.select(
                        "select * from web_session where " + condition + " and " + IS_LIVE + " order by seen_at desc",
                        argument,
                        now().minus(LONGEST),
                        now().minus(LONGEST_IDLE))
                .map((row, context) -> new Session(
                        row.getString("id"),
                        row.getString("person_id"),
                        row.getString("browser"),
                        Times.required(row, "created_at"),
                        Times.required(row, "seen_at")))
                .list();
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
