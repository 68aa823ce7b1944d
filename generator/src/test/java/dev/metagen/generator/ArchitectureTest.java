package dev.metagen.generator;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the generator and the modules below it against docs/architecture.md. */
class ArchitectureTest {
    private static final int MAX_FILES = 20;

    /** What users give to the facade and get back. Every package may use these. */
    private static final Set<Class<?>> API = Set.of(Request.class, Option.class, Destination.class, Library.class);

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.metagen");

    /** A package may use only those before it, and the module's root comes last. The parts of the interpreter call each other. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spec      | math text transform pass passes user header definition
            verifier  | run original escape formula paths symbolic proof check
            generator | graph source interpret optimize lanes schedule emit timing report catalogue passes loops unroll options input output job
            """)
    void importsPointOneWay(String module, String packages) {
        String root = "dev.metagen." + module;
        List<String> order = List.of((packages + " root").split(" "));
        Function<JavaClass, String> layer = type ->
                (type.getPackageName() + ".root").substring(root.length() + 1).split("\\.")[0];
        List<JavaClass> classes = CLASSES.stream()
                .filter(type -> type.getPackageName().startsWith(root))
                .toList();
        assertThat(classes.stream().map(layer).filter(name -> !name.equals("root")))
                .hasSameElementsAs(order.subList(0, order.size() - 1));
        assertThat(classes.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> {
                            JavaClass target = use.getTargetClass().getBaseComponentType();
                            return target.getPackageName().startsWith(root)
                                    && API.stream().noneMatch(target::isEquivalentTo)
                                    && order.indexOf(layer.apply(target))
                                            > order.indexOf(layer.apply(use.getOriginClass()));
                        }))
                .isEmpty();
    }

    @Test
    void noPackageIsCrowded() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(MAX_FILES));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ..generator.graph.. ..generator.optimize.. ..generator.lanes.. ..generator.schedule.. | com.github.javaparser.. com.palantir..
            dev.metagen.verifier.. dev.metagen.spec..                                             | dev.metagen.templates.. dev.metagen.generator..
            dev.metagen.generator..                                                               | dev.metagen.spec.definition..
            """)
    void theGraphKnowsNoSyntaxAndTheTwoSidesShareNoFormula(String users, String hidden) {
        noClasses()
                .that()
                .resideInAnyPackage(users.split(" "))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(hidden.split(" "))
                .check(CLASSES);
    }
}
