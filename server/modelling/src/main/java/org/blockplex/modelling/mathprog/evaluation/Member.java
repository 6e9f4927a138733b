package org.blockplex.modelling.mathprog.evaluation;

import java.util.List;

/** A mention of one member of a model object, such as {@code demand[c,t+1]}. */
public final class Member {
    public final Family family;
    public final Site site;

    final Subscripts subscripts;
    /** Whether the subscripts lie in the domain by the way they are written, so that no look-up need check it. */
    final boolean surelyInDomain;

    Member(Family family, List<Symbolic> subscripts, Site site) {
        this.family = family;
        this.site = site;
        this.subscripts = new Subscripts(subscripts);
        boolean admitted = subscripts.size() == family.arity();
        for (int component = 0; admitted && component < subscripts.size(); component++) {
            admitted = family.domain.surelyAdmits(component, subscripts.get(component));
        }
        surelyInDomain = admitted;
    }

    /** The present values of the subscripts, valid until the next call. */
    public int[] tuple() {
        return subscripts.evaluate();
    }
}
