package org.blockplex.modelling.mathprog.generation;

import org.blockplex.modelling.mathprog.evaluation.Family;
import org.blockplex.modelling.mathprog.value.Symbols;
import org.blockplex.modelling.mathprog.value.TupleSet;

/** Makes names such as {@code ship[Riga,3]}. Neighbours mostly differ in their last subscripts, so only those are redone. */
final class MemberNames {
    private final TupleSet members;
    private final Symbols symbols;
    private final StringBuilder name;
    private final int[] atoms;
    /** The length of the name before each subscript's bracket or comma, and after the last subscript. */
    private final int[] lengths;

    private int valid;

    MemberNames(Family family, Symbols symbols) {
        this.symbols = symbols;
        members = family.members();
        name = new StringBuilder(family.name);
        atoms = new int[members.arity];
        lengths = new int[members.arity + 1];
        lengths[0] = name.length();
    }

    String of(int member) {
        int same = 0;
        while (same < valid && atoms[same] == members.get(member, same)) {
            same++;
        }
        name.setLength(lengths[same]);
        for (int at = same; at < atoms.length; at++) {
            atoms[at] = members.get(member, at);
            symbols.appendLiteral(atoms[at], name.append(at == 0 ? '[' : ','));
            lengths[at + 1] = name.length();
        }
        valid = atoms.length;
        return (valid == 0 ? name : name.append(']')).toString();
    }
}
