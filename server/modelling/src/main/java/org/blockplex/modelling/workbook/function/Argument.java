package org.blockplex.modelling.workbook.function;

import org.blockplex.modelling.workbook.value.Value;

/** An argument that is not evaluated yet. */
public interface Argument {
    Value evaluate(boolean asArray);
}
