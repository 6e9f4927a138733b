package org.blockplex.workbench.library;

import org.jspecify.annotations.Nullable;

/** The person in whose name this thread stores things. It decides what is recorded, never what is allowed. */
public final class Author {
    private static final ScopedValue<String> PERSON_ID = ScopedValue.newInstance();

    private Author() {}

    public static <T, X extends Throwable> T callAs(String personId, ScopedValue.CallableOp<T, X> work) throws X {
        return ScopedValue.where(PERSON_ID, personId).call(work);
    }

    /** Null for the access token, and where there is no login. */
    public static @Nullable String id() {
        return PERSON_ID.isBound() ? PERSON_ID.get() : null;
    }
}
