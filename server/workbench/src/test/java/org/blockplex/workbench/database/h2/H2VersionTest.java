package org.blockplex.workbench.database.h2;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.h2.engine.Constants;
import org.junit.jupiter.api.Test;

class H2VersionTest {
    @Test
    void h2IsTheVersionThatThisPackageWasWrittenFor() {
        assertEquals(
                "2.6.260",
                Constants.VERSION,
                "This package relies on H2's private members and file layout, and 2.4 and 2.5 lost commits in KillTest."
                        + " Review it, and run the slow tests, before changing the version.");
    }
}
