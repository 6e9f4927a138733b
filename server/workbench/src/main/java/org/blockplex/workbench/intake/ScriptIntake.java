package org.blockplex.workbench.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockplex.workbench.codec.Digests;
import org.blockplex.workbench.library.Problem;
import org.blockplex.workbench.library.Problems;
import org.blockplex.workbench.library.Scope;
import org.blockplex.workbench.library.SentVersions;
import org.blockplex.workbench.library.SentVersions.Place;
import org.blockplex.workbench.library.Source;

/** Takes in a model that a script may send again and again. Files that the library has are not stored a second time. */
public final class ScriptIntake {
    /** Uploads that might be the same take turns, so that a retry finds what the first try stored. */
    private final Object[] turns = Stream.generate(Object::new).limit(256).toArray();

    private final Intake intake;
    private final SentVersions sent;

    public ScriptIntake(Intake intake, SentVersions sent) {
        this.intake = intake;
        this.sent = sent;
    }

    /** A changed model becomes a version of the problem with this name, or without a name a problem of its own. */
    public Place keep(Upload upload, String name, Scope scope) throws IOException {
        String digest = digest(upload, "");
        String title = name.isBlank() ? null : Problems.name(name);
        synchronized (turnOf(title == null ? digest : title)) {
            String named =
                    title == null ? null : sent.problemNamed(title, scope).orElse(null);
            Optional<Place> known = title != null && named == null ? Optional.empty() : sent.find(digest, named, scope);
            return known.orElseGet(() -> noted(
                    named == null ? intake.add(upload, name, "") : intake.addVersion(named, upload, null),
                    digest,
                    true));
        }
    }

    /** A problem for one run alone, which its sender then purges. Only a retry of the same task finds it. */
    public Place lend(Upload upload, String name, Scope scope) throws IOException {
        if (upload.task() == null) {
            throw INVALID.because("An upload that is not kept needs the field 'task'.");
        }
        String digest = digest(upload, upload.task());
        synchronized (turnOf(digest)) {
            return sent.find(digest, null, scope).orElseGet(() -> noted(intake.add(upload, name, ""), digest, false));
        }
    }

    private Place noted(Problem problem, String digest, boolean isKept) {
        Place place = new Place(problem.id(), problem.version());
        sent.note(place, digest, isKept);
        return place;
    }

    private Object turnOf(String key) {
        return turns[Math.floorMod(key.hashCode(), turns.length)];
    }

    /** Modelling tools give their files random names, so only those of data count, to which a model may refer. */
    private static String digest(Upload upload, String salt) throws IOException {
        List<String> parts = new ArrayList<>(List.of(salt, upload.sample().toString(), String.valueOf(upload.sheet())));
        parts.add(Digests.of(upload.model()::copyContentTo));
        parts.add(upload.dec() == null ? "" : Digests.of(upload.dec()::copyTo));
        for (Source file : upload.data()) {
            parts.add(file.fileName() + Digests.of(file::copyTo));
        }
        return Digests.of(out -> out.write(String.join("\0", parts).getBytes(UTF_8)));
    }
}
