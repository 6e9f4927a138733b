package org.blockplex.solver.program;

import java.util.ArrayList;
import java.util.List;
import org.blockplex.solver.model.BasisStatus;
import org.blockplex.solver.model.Vertex;

/** Between a {@link Vertex} and the bytes that stand for it inside. */
public final class Statuses {
    private Statuses() {}

    public static byte[] of(Vertex vertex) {
        byte[] status = new byte[vertex.columns().size() + vertex.rows().size()];
        int variable = 0;
        for (List<BasisStatus> part : List.of(vertex.columns(), vertex.rows())) {
            for (BasisStatus each : part) {
                status[variable++] = code(each);
            }
        }
        return status;
    }

    public static Vertex vertex(byte[] status, int columns) {
        BasisStatus[] byCode = new BasisStatus[BasisStatus.values().length];
        for (BasisStatus each : BasisStatus.values()) {
            byCode[code(each)] = each;
        }
        List<BasisStatus> all = new ArrayList<>(status.length);
        for (byte code : status) {
            all.add(byCode[code]);
        }
        return new Vertex(all.subList(0, columns), all.subList(columns, all.size()));
    }

    private static byte code(BasisStatus status) {
        return switch (status) {
            case BASIC -> BasicSolution.BASIC;
            case AT_LOWER -> BasicSolution.AT_LOWER;
            case AT_UPPER -> BasicSolution.AT_UPPER;
            case FREE -> BasicSolution.FREE;
        };
    }
}
