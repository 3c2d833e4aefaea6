package reserves;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void dependenciesPointOneWay() {
        JavaClasses product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("reserves");
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("core")
                .definedBy("reserves.core..")
                .layer("input")
                .definedBy("reserves.input..")
                .layer("store")
                .definedBy("reserves.store..")
                .layer("jobs")
                .definedBy("reserves.jobs..")
                .layer("front")
                .definedBy("reserves", "reserves.cli..", "reserves.report..", "reserves.sample..", "reserves.web..")
                .whereLayer("input")
                .mayOnlyAccessLayers("core")
                .whereLayer("store")
                .mayOnlyAccessLayers("core")
                .whereLayer("jobs")
                .mayOnlyAccessLayers("core", "input", "store")
                .check(product);
        classes()
                .that()
                .resideInAPackage("reserves.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("reserves.core..", "java..", "org.jspecify..")
                .check(product);
        noClasses()
                .that()
                .resideOutsideOfPackages("reserves.store..", "reserves.input.database")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.h2..", "org.springframework.jdbc..")
                .check(product);
    }
}
