package org.blockplex.workbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.blockplex.workbench.testing.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SetCommandTest extends InFolder {
    private static final String FILES = "~/plants.mod --data ~/plants.dat";

    @BeforeEach
    void writeModel() throws IOException {
        Files.writeString(folder.resolve("plants.mod"), Models.PLANTS_MOD);
        Files.writeString(folder.resolve("plants.dat"), Models.PLANTS_DATA);
    }

    @Test
    void solveAndConvertChangeInputsInTheirOrder() {
        String settings = " --set gain[*]=+100% --set gain[Oslo]=+1 --set hours[Riga]=1";
        assertEquals(
                38,
                run(0, "solve --json " + FILES + settings)
                        .json()
                        .get("objective")
                        .asDouble());
        run(0, "convert " + FILES + " ~/changed.mps" + settings);
        assertEquals(
                38,
                Math.abs(run(0, "solve --json ~/changed.mps")
                        .json()
                        .get("objective")
                        .asDouble()));
    }

    @Test
    void aSettingThatMeansNothingIsRefused() {
        Map.of(
                        FILES + " --set gain",
                        "NAME=VALUE",
                        FILES + " --set gain[Rome]=1",
                        "no input",
                        FILES + " --set gain[*]=10%",
                        "needs a sign",
                        "~/farm.lp --set water=1",
                        "is neither")
                .forEach((arguments, reason) ->
                        assertTrue(run(2, "solve " + arguments).err().contains(reason), reason));
    }
}
