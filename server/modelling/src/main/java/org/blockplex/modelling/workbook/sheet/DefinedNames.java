package org.blockplex.modelling.workbook.sheet;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A workbook's defined names, which ignore case. Each belongs to one sheet or to the whole workbook. */
public final class DefinedNames {
    public static final int WORKBOOK = -1;

    private record Key(int scope, String name) {}

    private final Map<Key, String> formulas = new HashMap<>();

    public void define(int scope, String name, String formula) {
        formulas.put(key(scope, name), formula);
    }

    /** The formula of a name in just this scope. */
    public Optional<String> inScope(int scope, String name) {
        return Optional.ofNullable(formulas.get(key(scope, name)));
    }

    /** The formula that a name means on a sheet: the sheet's own, or else the workbook's. */
    public Optional<String> seenFrom(int sheet, String name) {
        return inScope(sheet, name).or(() -> inScope(WORKBOOK, name));
    }

    private static Key key(int scope, String name) {
        return new Key(scope, name.toLowerCase(Locale.ROOT));
    }
}
