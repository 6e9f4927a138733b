package org.blockplex.modelling.mathprog.evaluation;

import java.util.ArrayList;
import java.util.List;

/**
 * What one component of a tuple runs over, as far as the declarations tell.
 *
 * @param name a declared set's name, or the text of an expression such as {@code 1..T}
 * @param root the widest set that this one is declared or computed to lie within; {@code name} if there is none
 * @param declared whether {@code root} is a declared set
 */
public record IndexSet(String name, String root, boolean declared) {
    /** For the components of a set that is built from no other. */
    static List<IndexSet> componentsOf(String name, int arity, boolean declared) {
        List<IndexSet> components = new ArrayList<>();
        for (int component = 1; component <= arity; component++) {
            String label = arity == 1 ? name : name + "." + component;
            components.add(new IndexSet(label, label, declared));
        }
        return components;
    }
}
