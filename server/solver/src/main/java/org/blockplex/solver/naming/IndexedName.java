package org.blockplex.solver.naming;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A name such as {@code ship[Riga,'New York']} or {@code ship(1,2)}, taken apart into its family and its indices. */
public record IndexedName(String family, List<String> indices) {
    /** Empty for a name without indices. A comma or a doubled quote within quotes is part of an index. */
    public static Optional<IndexedName> parse(String name) {
        int opening = name.indexOf(name.endsWith("]") ? '[' : '(');
        if (opening < 1 || !(name.endsWith("]") || name.endsWith(")")) || name.charAt(opening - 1) == ' ') {
            return Optional.empty();
        }
        List<String> indices = new ArrayList<>();
        StringBuilder index = new StringBuilder();
        boolean quoted = false;
        for (int at = opening + 1; at < name.length() - 1; at++) {
            char letter = name.charAt(at);
            if (letter == '\'' && quoted && name.charAt(at + 1) == '\'') {
                index.append(name.charAt(at++));
            } else if (letter == '\'' && (quoted || index.isEmpty())) {
                quoted = !quoted;
            } else if (letter == ',' && !quoted) {
                indices.add(index.toString());
                index.setLength(0);
            } else {
                index.append(letter);
            }
        }
        indices.add(index.toString());
        return Optional.of(new IndexedName(name.substring(0, opening), indices));
    }
}
