package org.blockplex.workbench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.blockplex.workbench";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        assertOrder("refusal process json codec database.h2 database library intake study people jobs backup"
                + " http http.access http.api http.pages (root) cli.console cli.remote cli.protocol cli launch");
    }

    @Test
    void onePackageKnowsH2() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".database.h2")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.h2..")
                .check(CLASSES);
    }

    @Test
    void intakeStudiesAndRoutesHoldNoSql() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + ".intake", ROOT + ".study", ROOT + ".http..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jdbi..", "java.sql..")
                .check(CLASSES);
    }

    @Test
    void theLibraryAnalysesNothing() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".library")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.blockplex.solver.analysis", "org.blockplex.solver.revision")
                .check(CLASSES);
    }

    private static void assertOrder(String names) {
        String[] order = Stream.of(names.split(" "))
                .map(name -> name.equals("(root)") ? ROOT : ROOT + "." + name)
                .toArray(String[]::new);
        classes().should().resideInAnyPackage(order).check(CLASSES);
        for (int layer = 1; layer < order.length; layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(order[layer - 1])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOfRange(order, layer, order.length))
                    .check(CLASSES);
        }
    }
}
