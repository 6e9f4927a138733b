package org.blockplex.workbench.database.h2;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.h2.engine.Constants;
import org.junit.jupiter.api.Test;

class H2VersionTest {
    @Test
    void h2IsTheVersionThatThisPackageWasWrittenFor() {
        assertEquals(
                "2.3.232",
                Constants.VERSION,
                "This package relies on H2's private members and file layout, and later versions lost commits in KillTest."
                        + " Review it, and run the slow tests, before changing the version.");
    }
}
