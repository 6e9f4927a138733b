package org.blockplex.modelling;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.blockplex.modelling";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        assertOrder("translation mathprog.. workbook.. (root) api");
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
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
