package org.blockplex.workbench.library;

import static java.util.Objects.requireNonNullElse;
import static org.blockplex.workbench.refusal.Refusal.Kind.INVALID;

import java.util.List;
import java.util.stream.Stream;
import org.blockplex.workbench.json.Words;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * A change to one problem or to several. Null leaves a part as it is.
 *
 * @param tags replaces all
 * @param ownerId a person who is not disabled
 */
public record ProblemEdit(
        @Nullable String name,
        @Nullable String notes,
        @Nullable List<String> tags,
        List<String> addedTags,
        List<String> removedTags,
        Ownership.@Nullable Visibility visibility,
        @Nullable String ownerId) {
    public static ProblemEdit ofLabels(@Nullable String name, @Nullable String notes, @Nullable List<String> tags) {
        return new ProblemEdit(name, notes, tags, List.of(), List.of(), null, null);
    }

    public static ProblemEdit ofTags(List<String> added, List<String> removed) {
        return new ProblemEdit(null, null, null, added, removed, null, null);
    }

    public ProblemEdit withAccess(Ownership.@Nullable Visibility newVisibility, @Nullable String newOwnerId) {
        return new ProblemEdit(name, notes, tags, addedTags, removedTags, newVisibility, newOwnerId);
    }

    public boolean changesAccess() {
        return visibility != null || ownerId != null;
    }

    /** The problem must be locked. */
    void apply(Handle handle, Problem old) {
        if (ownerId != null
                && handle.select("select id from person where id = ? and not disabled", ownerId)
                        .mapTo(String.class)
                        .findOne()
                        .isEmpty()) {
            throw INVALID.because("The new owner must be the id of a person who is not disabled.");
        }
        handle.createUpdate("""
                update problem set name = :name, notes = :notes, sort_name = :sortName, search_text = :searchText,
                visibility = :visibility, owner_id = :owner where id = :id""")
                .bindMap(Problems.labels(
                        requireNonNullElse(name, old.name()), requireNonNullElse(notes, old.notes()), old.fileName()))
                .bind(
                        "visibility",
                        Words.of(requireNonNullElse(visibility, old.ownership().visibility())))
                .bind("owner", ownerId != null ? ownerId : old.ownership().ownerId())
                .bind("id", old.id())
                .execute();
        List<String> removed = removedTags.stream().map(Tags::checked).toList();
        List<String> wanted = Stream.concat(requireNonNullElse(tags, old.tags()).stream(), addedTags.stream())
                .filter(tag -> !removed.contains(tag))
                .toList();
        if (!wanted.equals(old.tags())) {
            Tags.replace(handle, old.id(), wanted);
        }
    }
}
