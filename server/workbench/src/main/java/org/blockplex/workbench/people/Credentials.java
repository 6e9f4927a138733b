package org.blockplex.workbench.people;

import static org.blockplex.workbench.refusal.Refusal.Kind.FORBIDDEN;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Optional;
import org.blockplex.workbench.database.Database;
import org.blockplex.workbench.library.Times;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** What a person signs in with: a password, or their identity at a provider of OpenID Connect. */
public final class Credentials {
    /** After so many wrong passwords in a row, each further one doubles a wait that begins at a minute. */
    private static final int FREE_GUESSES = 5;

    private static final int MOST_DOUBLINGS = 4;

    /** Who a provider says that someone is. */
    public record Identity(String issuer, String subject, String name) {
        String key() {
            return issuer + " " + subject;
        }
    }

    private record Stored(
            Person person,
            @Nullable String hash,
            int wrongGuesses,
            @Nullable Instant lockedUntil) {}

    private final Database database;
    private final InstantSource clock;

    public Credentials(Database database, InstantSource clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Empty alike for an unknown name, a wrong password, a disabled person and one who must wait. */
    public Optional<Person> check(String name, String password) {
        Optional<Stored> stored = database.write(handle -> countGuess(handle, name));
        if (!Passwords.matches(password, stored.map(Stored::hash).orElse(null))) {
            return Optional.empty();
        }
        Person person = stored.orElseThrow().person();
        database.change(handle ->
                handle.execute("update person set wrong_passwords = 0, locked_until = null where id = ?", person.id()));
        return Optional.of(person);
    }

    public boolean hasPassword(String personId) {
        return database.read(handle -> People.where(handle, "id = ? and password_hash is not null", personId)
                .isPresent());
    }

    /** Uses up the invitation. */
    public Person accept(String invitation, String password) {
        String hash = Passwords.hashOfNew(
                password,
                database.read(handle -> People.invitee(handle, invitation)).name());
        return database.write(handle -> replace(handle, lockInvitee(handle, invitation), hash, null));
    }

    public Person changePassword(Person person, String present, String wanted) {
        if (check(person.name(), present).isEmpty()) {
            throw INVALID.because("That is not your present password, or there were too many wrong ones just now.");
        }
        String hash = Passwords.hashOfNew(wanted, person.name());
        return database.write(handle -> replace(handle, People.lockEnabled(handle, person.id()), hash, null));
    }

    /**
     * The person behind an identity. A name proves nothing, so only an invitation ties an identity to a person who exists.
     *
     * @param admitsAll whether an identity without an invitation becomes a new person
     */
    public synchronized Person identify(Identity identity, @Nullable String invitation, boolean admitsAll) {
        return database.write(handle -> {
            Optional<Person> known = People.where(handle, "provider_subject = ?", identity.key());
            if (invitation != null) {
                Person invitee = lockInvitee(handle, invitation);
                if (known.filter(other -> !other.id().equals(invitee.id())).isPresent()) {
                    throw FORBIDDEN.because(
                            "This invitation is for " + invitee.name() + ", and you signed in as someone else.");
                }
                return replace(handle, invitee, null, identity.key());
            } else if (known.isEmpty() && admitsAll) {
                String id = People.insert(handle, freeName(handle, identity.name()), false);
                return replace(handle, People.lock(handle, id), null, identity.key());
            }
            return known.filter(person -> !person.isDisabled())
                    .orElseThrow(() ->
                            FORBIDDEN.because("You have no access here. Ask an administrator for an invitation."));
        });
    }

    /** A guess counts as wrong until it proves right, so that many at once cannot pass the limit, on however many servers. */
    private Optional<Stored> countGuess(Handle handle, String name) {
        Instant now = clock.instant();
        Optional<Stored> found = handle.select(
                        People.SELECT + "where login = ? and not disabled for update", People.login(name))
                .map((row, context) -> new Stored(
                        People.read(row, context),
                        row.getString("password_hash"),
                        row.getInt("wrong_passwords"),
                        Times.optional(row, "locked_until")))
                .findOne()
                .filter(stored -> stored.lockedUntil() == null || !now.isBefore(stored.lockedUntil()));
        found.ifPresent(stored -> {
            int doublings = stored.wrongGuesses() + 1 - FREE_GUESSES;
            Duration wait = doublings < 0
                    ? Duration.ofMinutes(-1)
                    : Duration.ofMinutes(1L << Math.min(doublings, MOST_DOUBLINGS));
            handle.execute(
                    "update person set wrong_passwords = wrong_passwords + 1, locked_until = ? where id = ?",
                    now.plus(wait).atOffset(ZoneOffset.UTC),
                    stored.person().id());
        });
        return found;
    }

    /** Looks again once it has the lock, since another request may have used the invitation meanwhile. */
    private static Person lockInvitee(Handle handle, String invitation) {
        People.lock(handle, People.invitee(handle, invitation).id());
        return People.invitee(handle, invitation);
    }

    /** A person has one way to sign in. A new one ends every session that the old one began. */
    private static Person replace(Handle handle, Person person, @Nullable String hash, @Nullable String subject) {
        handle.createUpdate("""
                update person set password_hash = :hash, provider_subject = :subject, invitation_digest = null, wrong_passwords = 0,
                locked_until = null where id = :id""")
                .bind("hash", hash)
                .bind("subject", subject)
                .bind("id", person.id())
                .execute();
        handle.execute("delete from web_session where person_id = ?", person.id());
        return person;
    }

    private static String freeName(Handle handle, String wanted) {
        String stem = wanted.substring(
                0, wanted.offsetByCodePoints(0, Math.min(35, wanted.codePointCount(0, wanted.length()))));
        String name = stem;
        for (int copy = 2; People.isTaken(handle, name); copy++) {
            name = stem + " " + copy;
        }
        return name;
    }
}
