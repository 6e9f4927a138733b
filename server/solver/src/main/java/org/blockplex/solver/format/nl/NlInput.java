package org.blockplex.solver.format.nl;

import java.io.IOException;
import org.blockplex.solver.format.text.Refusal;

/** The items after the header. Text and binary files hold the same ones in the same order. */
sealed interface NlInput permits TextInput, BinaryInput {
    String WRITE_AGAIN = "Have the modelling tool write the file again, and copy it whole.";

    /** Begins the next record, which is a line of a text file. False at the end of the file. */
    boolean nextRecord() throws IOException;

    int letter() throws IOException;

    int integer() throws IOException;

    /** Two bytes in a binary file. */
    int shortInteger() throws IOException;

    double number() throws IOException;

    String word() throws IOException;

    /** 0 in a binary file. */
    int line();

    default void requireRecord() throws IOException {
        if (!nextRecord()) {
            throw refuse("The file ends in the middle of a segment.");
        }
    }

    /** An integer from 0 up to, but not including, the count. */
    default int index(int count, String what) throws IOException {
        int index = integer();
        if (index < 0 || index >= count) {
            throw refuse("There is no " + what + " " + index + "; the header counts " + count + ", numbered from 0.");
        }
        return index;
    }

    default int count() throws IOException {
        int count = integer();
        if (count < 0) {
            throw refuse("A count is negative.");
        }
        return count;
    }

    default double finiteNumber() throws IOException {
        double value = number();
        if (!Double.isFinite(value)) {
            throw refuse("A coefficient or a constant is infinite.");
        }
        return value;
    }

    default Refusal refuse(String problem) {
        return new Refusal(line(), problem, WRITE_AGAIN);
    }
}
