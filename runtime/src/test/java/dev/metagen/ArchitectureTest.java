package dev.metagen;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the runtime against the order of packages in docs/architecture.md. */
class ArchitectureTest {
    private static final String API = "dev.metagen";
    private static final int MAX_FILES = 15;

    /** The 24 public classes must share one package. */
    private static final int MAX_API_FILES = 28;

    /** A package may use only those before it. */
    private static final List<String> ORDER = Stream.concat(
                    Stream.of(
                                    "jvm memory threads warm table pass engine lanes complex real cosine walsh outliers convolution forms fir stft chirp modular grid planner files"
                                            .split(" "))
                            .map(name -> API + ".internal." + name),
                    Stream.of(API))
            .toList();

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importUrl(Fft.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void importsPointOneWay() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void everyPackageHasItsPlaceAndIsSmall() {
        Map<String, Long> files = CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(groupingBy(JavaClass::getPackageName, counting()));
        assertThat(files)
                .containsOnlyKeys(ORDER)
                .allSatisfy((name, count) ->
                        assertThat(count).as(name).isLessThanOrEqualTo(name.equals(API) ? MAX_API_FILES : MAX_FILES));
    }

    /** An engine that named its array type would need a copy for the other. */
    @Test
    void onlyThePlansAndTheCellsKnowOfFloats() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().startsWith(API + ".internal"))
                        .filter(type -> type.getDirectDependenciesFromSelf().stream()
                                .anyMatch(use -> use.getTargetClass().isEquivalentTo(float[].class)))
                        .map(JavaClass::getSimpleName))
                .contains("Cells")
                .isSubsetOf("Cells", "CellType");
    }
}
