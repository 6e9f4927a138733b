package org.blockplex.workbench.people;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.CONFLICT;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;
import static org.blockplex.workbench.refusal.Refusal.Kind.NOT_FOUND;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.library.Ids;
import org.blockplex.workbench.library.Times;
import org.blockplex.workbench.refusal.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The team: who is in it, who is invited, and who administers it. */
public final class People {
    static final String SELECT = "select u.* from person u ";
    private static final int LONGEST_NAME = 80;
    private static final int MOST_PEOPLE = 10_000;
    private static final Duration INVITATION_LIFE = Duration.ofDays(7);

    /** A person with the secret of their invitation, which is known only now. */
    public record Invited(Person person, String secret) {
        /** The link without its host. */
        public String path() {
            return "/invitations/" + secret;
        }
    }

    private final Database database;

    public People(Database database) {
        this.database = database;
    }

    /** By name. */
    public List<Person> list() {
        return database.read(handle ->
                handle.select(SELECT + "order by login").map(People::read).list());
    }

    public Person get(String id) {
        return database.read(handle -> get(handle, id));
    }

    public boolean anyCanSignIn() {
        return database.read(handle -> where(handle, "not disabled and password_hash is not null limit 1")
                .isPresent());
    }

    public synchronized Invited add(String name, boolean isAdministrator) {
        return database.write(handle -> invite(handle, insert(handle, name, isAdministrator)));
    }

    /** A new link, as for a forgotten password. It ends any earlier one; the password holds until the link is used. */
    public Invited invite(String id) {
        return database.write(handle -> invite(handle, id));
    }

    /** Null leaves a mark as it is. Disabling ends the person's sessions, tokens and invitation for good, and keeps their work. */
    public Person change(Actor by, String id, @Nullable Boolean isDisabled, @Nullable Boolean isAdministrator) {
        if (id.equals(by.personId()) && (Boolean.TRUE.equals(isDisabled) || Boolean.FALSE.equals(isAdministrator))) {
            throw CONFLICT.because("You cannot take away your own access; another administrator can.");
        }
        return database.write(handle -> {
            Person old = lock(handle, id);
            handle.execute(
                    "update person set disabled = ?, administrator = ? where id = ?",
                    requireNonNullElse(isDisabled, old.isDisabled()),
                    requireNonNullElse(isAdministrator, old.isAdministrator()),
                    id);
            if (Boolean.TRUE.equals(isDisabled)) {
                handle.execute("update person set invitation_digest = null where id = ?", id);
                handle.execute("delete from web_session where person_id = ?", id);
                handle.execute("delete from api_token where person_id = ?", id);
            }
            return get(handle, id);
        });
    }

    /** Whom an invitation is for. */
    public Person invitee(String secret) {
        return database.read(handle -> invitee(handle, secret));
    }

    static Person invitee(Handle handle, String secret) {
        return where(
                        handle,
                        "invitation_digest = ? and invited_until > ? and not disabled",
                        Secrets.digest(secret),
                        Times.now())
                .orElseThrow(() -> NOT_FOUND.because(
                        "This invitation has been used, or has run out. Ask an administrator for a new one."));
    }

    static String insert(Handle handle, String givenName, boolean isAdministrator) {
        String name = givenName.replaceAll("[\\s\\p{Cc}\\p{Cf}\\p{Z}]+", " ").strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw INVALID.because("A person’s name needs 1 to " + LONGEST_NAME + " characters.");
        } else if (isTaken(handle, name)) {
            throw CONFLICT.because(
                    "The name “" + name + "” is taken. People sign in by name, so each needs their own.");
        } else if (handle.select("select count(*) from person").mapTo(int.class).one() >= MOST_PEOPLE) {
            throw CONFLICT.because("A team can have " + MOST_PEOPLE + " people.");
        }
        String id = Ids.next();
        handle.execute(
                "insert into person (id, name, login, administrator, disabled, created_at) values (?, ?, ?, ?, false, ?)",
                id,
                name,
                login(name),
                isAdministrator,
                Times.now());
        return id;
    }

    static boolean isTaken(Handle handle, String name) {
        return where(handle, "login = ?", login(name)).isPresent();
    }

    static String login(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("[\\s\\p{Cc}]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** Holds off other changes to the person until the transaction ends. */
    static Person lock(Handle handle, String id) {
        return where(handle, "id = ? for update", id).orElseThrow(People::notFound);
    }

    static Person lockEnabled(Handle handle, String id) {
        Person person = lock(handle, id);
        if (person.isDisabled()) {
            throw CONFLICT.because(person.name() + " is disabled.");
        }
        return person;
    }

    static Optional<Person> where(Handle handle, String condition, Object... arguments) {
        return handle.select(SELECT + "where " + condition, arguments)
                .map(People::read)
                .findOne();
    }

    static Person read(ResultSet row, StatementContext context) throws SQLException {
        return new Person(
                row.getString("id"),
                row.getString("name"),
                row.getBoolean("administrator"),
                row.getBoolean("disabled"),
                row.getString("password_hash") != null || row.getString("provider_subject") != null,
                Times.required(row, "created_at"));
    }

    private static Person get(Handle handle, String id) {
        return where(handle, "id = ?", id).orElseThrow(People::notFound);
    }

    private static Invited invite(Handle handle, String id) {
        Invited invited = new Invited(lockEnabled(handle, id), Ids.secret());
        handle.execute(
                "update person set invitation_digest = ?, invited_until = ? where id = ?",
                Secrets.digest(invited.secret()),
                Times.now().plus(INVITATION_LIFE),
                id);
        return invited;
    }

    private static Refusal notFound() {
        return NOT_FOUND.because("There is no such person.");
    }
}
