package io.github.agentmarkdown;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.github.agentmarkdown");

    @Test
    void importsPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .layer("detect")
                .definedBy("..agentmarkdown.detect..")
                .layer("negotiate")
                .definedBy("..agentmarkdown.negotiate..")
                .layer("convert")
                .definedBy("..agentmarkdown.convert..")
                .layer("site")
                .definedBy("..agentmarkdown.site..")
                .whereLayer("detect")
                .mayOnlyBeAccessedByLayers("negotiate")
                .whereLayer("negotiate")
                .mayOnlyBeAccessedByLayers("site")
                .whereLayer("convert")
                .mayOnlyBeAccessedByLayers("site")
                .whereLayer("site")
                .mayNotBeAccessedByAnyLayer()
                .check(CORE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("io.github.agentmarkdown.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CORE);
    }

    @Test
    void coreKnowsNeitherSpringNorServlets() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..")
                .check(CORE);
    }
}
