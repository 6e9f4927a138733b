package org.blockplex.solver.format.nl;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blockplex.solver.format.text.Examples;
import org.blockplex.solver.format.text.Refusal;
import org.blockplex.solver.model.BasisStatus;
import org.blockplex.solver.model.Vertex;

/** The S segments, which attach numbers to variables, constraints and objectives. Some are a basis, and some change the model. */
final class NlSuffixes {
    private static final Set<String> ORDERED_SETS = Set.of("sos", "sosno");
    private static final int HOLDS_REALS = 4;

    private final NlHeader header;
    private final Examples ignored = new Examples();

    /** The codes of {@code sstatus} for the variables, and for the constraints. */
    private final byte[][] statuses;

    NlSuffixes(NlHeader header) {
        this.header = header;
        statuses = new byte[][] {new byte[header.columns], new byte[header.rows]};
    }

    void read(NlInput in) throws IOException {
        int kind = in.integer();
        int count = in.count();
        String name = in.word();
        int owner = kind & 3;
        int owners = new int[] {header.columns, header.rows, header.objectives, 1}[owner];
        boolean isBasis = name.equals("sstatus") && owner < statuses.length;
        for (int entry = 0; entry < count; entry++) {
            in.requireRecord();
            int index = in.index(owners, "item");
            double value = (kind & HOLDS_REALS) != 0 ? in.number() : in.integer();
            if (value != 0 && ORDERED_SETS.contains(name)) {
                throw Refusal.notLinear(in.line(), "special ordered sets (SOS)");
            } else if (isBasis) {
                statuses[owner][index] = (byte) value;
            }
        }
        if (!isBasis) {
            ignored.add(name);
        }
    }

    void report(List<String> notices) {
        ignored.report(notices, "Some suffixes are ignored");
    }

    /** A constraint without a status is new since the basis was found, so its slack is basic. */
    Optional<Vertex> basis() {
        List<BasisStatus> columns = statusesOf(statuses[0], BasisStatus.AT_LOWER);
        List<BasisStatus> rows = statusesOf(statuses[1], BasisStatus.BASIC);
        long basic = Stream.of(columns, rows)
                .flatMap(List::stream)
                .filter(BasisStatus.BASIC::equals)
                .count();
        return columns.contains(BasisStatus.BASIC) && basic == header.rows
                ? Optional.of(new Vertex(columns, rows))
                : Optional.empty();
    }

    private static List<BasisStatus> statusesOf(byte[] codes, BasisStatus unstated) {
        BasisStatus[] statuses = new BasisStatus[codes.length];
        Arrays.setAll(statuses, index -> switch (codes[index]) {
            case 1 -> BasisStatus.BASIC;
            case 3, 5 -> BasisStatus.AT_LOWER;
            case 4 -> BasisStatus.AT_UPPER;
            case 2, 6 -> BasisStatus.FREE;
            default -> unstated;
        });
        return Arrays.asList(statuses);
    }
}
