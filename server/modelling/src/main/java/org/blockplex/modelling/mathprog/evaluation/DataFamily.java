package org.blockplex.modelling.mathprog.evaluation;

import java.util.Arrays;
import java.util.List;
import org.blockplex.modelling.mathprog.syntax.ModelError;
import org.blockplex.modelling.mathprog.syntax.SourceText;
import org.blockplex.modelling.mathprog.syntax.Span;
import org.blockplex.modelling.mathprog.value.TupleTable;

/**
 * A set or a parameter: its members come from data or from a formula. Its data are verified, all at once, when it is
 * first used, since the sets that they must lie in may come later in the file.
 */
public abstract sealed class DataFamily extends Family permits SetFamily, Parameter {
    /** Whether the formula follows {@code :=}, and not {@code default}. */
    boolean computed;

    private SourceText[] sources = {};
    private int[] offsets = {};
    private int verified;
    private int given;
    private int markedVerified;
    private int markedGiven;

    DataFamily(Span span, Domain domain, Environment environment) {
        super(span, domain, environment);
    }

    public final void requireOpenToData(Span at) {
        if (computed) {
            throw at.error(
                    name + " is computed by := on line " + span.line() + " of the model, so it takes no data.",
                    "Remove these data, or write default instead of := in the model.");
        }
    }

    /** Brings every member into being that a display of the whole object shows. */
    public final void expand(Member mention) {
        verifyData();
        if (computed) {
            TupleTable all = new TupleTable(arity(), environment.budget);
            for (Cursor cursor = domain.open(); cursor.next(); ) {
                all.append(domain.current(new int[arity()]));
            }
            for (int position = 0; position < all.size(); position++) {
                evaluate(all.tuple(position), mention);
            }
            all.release();
        }
    }

    abstract void evaluate(int[] subscripts, Member mention);

    /** Checks a member from the data against the declaration, which is open at its subscripts. */
    abstract void verify(int member, Span source);

    /** Adds a member from the data, and returns its position. */
    final int addGiven(int[] subscripts, Span at) {
        int member = members.size();
        if (!members.add(subscripts)) {
            throw at.error(describe(subscripts) + " already has a value.", "Give each value once.");
        }
        while (member >= offsets.length) {
            offsets = Arrays.copyOf(offsets, environment.budget.grow(offsets.length, 12));
            sources = Arrays.copyOf(sources, offsets.length);
        }
        sources[member] = at.source();
        offsets[member] = at.start();
        given = member + 1;
        return member;
    }

    final void verifyData() {
        if (verified < given) {
            verifyFrom(verified);
        }
    }

    private void verifyFrom(int first) {
        // A restriction may read the object's other members, and must then find them as they are.
        verified = given;
        try {
            for (int member = first; member < given; member++) {
                if (sources[member] != null) {
                    verifyMember(member, sources[member].wordAt(offsets[member]));
                }
            }
        } catch (ModelError error) {
            verified = first;
            throw error;
        }
    }

    private void verifyMember(int member, Span source) {
        Site site = new Site(source, environment.symbols, "", 0, List.of());
        int[] saved = enter(members.tuple(member), new Member(this, List.of(), site));
        try {
            verify(member, source);
        } finally {
            leave(saved);
        }
    }

    @Override
    void mark() {
        super.mark();
        markedVerified = verified;
        markedGiven = given;
    }

    @Override
    void rewind() {
        super.rewind();
        verified = markedVerified;
        given = markedGiven;
        Arrays.fill(sources, given, sources.length, null);
    }
}
