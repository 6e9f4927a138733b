package org.blockplex.modelling.workbook.function;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.blockplex.modelling.workbook.guard.Budget;
import org.blockplex.modelling.workbook.value.Coercion;
import org.blockplex.modelling.workbook.value.Fault;
import org.blockplex.modelling.workbook.value.Grid;
import org.blockplex.modelling.workbook.value.Linear;
import org.blockplex.modelling.workbook.value.Scalar;
import org.blockplex.modelling.workbook.value.Scalar.Numeric;
import org.blockplex.modelling.workbook.value.Scalar.Text;
import org.jspecify.annotations.Nullable;

/** Where each value stands in a list, so that n lookups or SUMIFs over a table of n rows cost n steps and not n². */
final class KeyIndex {
    private static final int BYTES_PER_KEY = 120;
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private final Map<Scalar, List<Long>> positions = new HashMap<>();
    private @Nullable Fault unknown;
    private boolean varies;

    private KeyIndex(Grid list, Budget budget) {
        budget.spend(list.entries());
        budget.borrow((long) BYTES_PER_KEY * list.entries());
        boolean restListed = list.restCount() == 0;
        for (int entry = 0; entry < list.entries(); entry++) {
            if (!restListed && list.position(entry) > entry) {
                add(list.rest(), entry);
                restListed = true;
            }
            add(list.value(entry), list.position(entry));
        }
        if (!restListed) {
            add(list.rest(), list.entries());
        }
    }

    static KeyIndex of(Grid list, Budget budget) {
        return list.summary(KeyIndex.class, () -> new KeyIndex(list, budget));
    }

    /** Raises a fault unless it is certain, whatever the decisions, how each value compares with the key. */
    void requireComparable(Scalar key, Arguments call) {
        if (unknown != null) {
            throw unknown.raise();
        } else if (varies && normal(key) instanceof Numeric) {
            throw call.nonlinear().raise();
        }
    }

    /** The rising positions of the values that may equal the key. Of the list's rest, only the first is among them. */
    List<Long> candidates(Scalar key) {
        return positions.getOrDefault(normal(key), List.of());
    }

    private void add(Scalar value, long position) {
        if (value instanceof Linear) {
            varies = true;
        } else if (!(value instanceof Fault fault)) {
            positions
                    .computeIfAbsent(normal(value), absent -> new ArrayList<>(1))
                    .add(position);
        } else if (!fault.isError()) {
            unknown = fault;
        }
    }

    /** Values that Excel may take as equal have the same normal form: 0.3, 0.1 + 0.2 and "0.3", or "a" and "A". */
    private static Scalar normal(Scalar value) {
        if (value instanceof Text text) {
            OptionalDouble number = Coercion.numeral(text.text());
            return number.isPresent() ? normal(Scalar.of(number.getAsDouble())) : new Text(Wildcards.fold(text.text()));
        } else if (value instanceof Numeric numeric && numeric.number() != Math.rint(numeric.number())) {
            return Scalar.of(new BigDecimal(numeric.number(), EXCEL_DIGITS).doubleValue());
        }
        return value;
    }
}
