package org.blockplex.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.blockplex.solver";
    private static final List<String> LAYERS = Stream.of(
                    ".graph",
                    ".model",
                    ".format..",
                    ".naming",
                    ".structure",
                    ".program",
                    ".linalg",
                    ".presolve",
                    ".basis",
                    ".simplex",
                    ".crash",
                    ".barrier",
                    ".crossover",
                    ".verify",
                    ".exact",
                    ".plan",
                    ".mip.program",
                    ".mip.lp",
                    ".mip.domain",
                    ".mip.presolve",
                    ".mip.cuts",
                    ".mip.node",
                    ".mip.branching",
                    ".mip.heuristics",
                    ".mip",
                    ".decompose.pricing",
                    ".decompose",
                    "",
                    ".analysis",
                    ".browse",
                    ".revision",
                    ".export..")
            .map(name -> ROOT + name)
            .toList();
    private static final JavaClasses SOLVER = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(SOLVER);
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(layer + 1, LAYERS.size()).toArray(String[]::new))
                    .check(SOLVER);
        }
    }

    @Test
    void noFormatDependsOnAnother() {
        for (String format : List.of("mps", "lp", "nl", "dec")) {
            noClasses()
                    .that()
                    .resideInAnyPackage(
                            ROOT + ".format.mps", ROOT + ".format.lp", ROOT + ".format.nl", ROOT + ".format.dec")
                    .and()
                    .resideOutsideOfPackage(ROOT + ".format." + format)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(ROOT + ".format." + format)
                    .check(SOLVER);
        }
    }

    @Test
    void theSolverKnowsNoWebNoDatabaseAndNoJson() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        ROOT + "..",
                        "java..",
                        "org.ejml..",
                        "org.jspecify..",
                        "org.apache.commons.compress..",
                        "org.apache.commons.numbers..",
                        "org.apache.commons.text..",
                        "org.tukaani..",
                        "de.siegmar.fastcsv..",
                        "org.dhatim.fastexcel..",
                        "")
                .check(SOLVER);
    }
}
