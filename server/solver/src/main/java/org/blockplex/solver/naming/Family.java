package org.blockplex.solver.naming;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The columns whose {@link IndexedName}s differ only in their indices, as a table over those.
 *
 * @param sets a heading for each index
 * @param members in the model's order
 */
public record Family(String name, List<String> sets, List<Member> members) {
    /** A column with its indices. */
    public record Member(int column, List<String> indices) {}

    /** The names of the families of two or more, in the model's order. */
    public static List<String> namesIn(Names columns) {
        Map<String, Integer> sizes = new LinkedHashMap<>();
        for (int column = 0; column < columns.count(); column++) {
            IndexedName.parse(columns.get(column)).ifPresent(name -> sizes.merge(name.family(), 1, Integer::sum));
        }
        return sizes.entrySet().stream()
                .filter(family -> family.getValue() > 1)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Where members have fewer indices than others, their last ones are empty. An index whose set is not known is numbered. */
    public static Family of(Names columns, String name, List<String> knownSets) {
        List<Member> found = new ArrayList<>();
        for (int column = 0; column < columns.count(); column++) {
            IndexedName parsed = columns.get(column).startsWith(name)
                    ? IndexedName.parse(columns.get(column)).orElse(null)
                    : null;
            if (parsed != null && parsed.family().equals(name)) {
                found.add(new Member(column, parsed.indices()));
            }
        }
        int width =
                found.stream().mapToInt(member -> member.indices.size()).max().orElse(0);
        found.forEach(member -> member.indices.addAll(Collections.nCopies(width - member.indices.size(), "")));
        List<String> sets = knownSets.size() == width
                ? knownSets
                : IntStream.rangeClosed(1, width)
                        .mapToObj(place -> "Index " + place)
                        .toList();
        return new Family(name, sets, found);
    }

    /** The members with these indices, place by place. One that is empty or missing admits any. */
    public Family where(List<String> wanted) {
        return new Family(
                name,
                sets,
                members.stream()
                        .filter(member -> IntStream.range(0, Math.min(wanted.size(), sets.size()))
                                .allMatch(place -> wanted.get(place).isEmpty()
                                        || wanted.get(place).equals(member.indices.get(place))))
                        .toList());
    }

    /** The distinct indices in one place, as they first appear. */
    public List<String> indicesAt(int place) {
        return members.stream()
                .map(member -> member.indices.get(place))
                .distinct()
                .toList();
    }
}
