package at.tarifblick;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.rating.Offender;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import com.vaadin.flow.component.Html;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    /** Each may use only those before it. */
    private static final List<String> ORDER = List.of(
            "rating",
            "keyword",
            "cause",
            "yaml",
            "numbering",
            "storage",
            "catalog",
            "records",
            "wording",
            "operator",
            "access",
            "jobs",
            "audit",
            "outbox",
            "notice",
            "contract",
            "identity",
            "metering",
            "intake",
            "control",
            "sessions",
            "payments",
            "bank",
            "billing",
            "arrears",
            "corrections",
            "documents",
            "advice",
            "selfservice",
            "attention",
            "api",
            "ui",
            "demo",
            "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("at.tarifblick");
    private static final JavaClasses OFFENDER = new ClassFileImporter().importClasses(Offender.class);

    static Stream<Named<ArchRule>> rules() {
        var order = IntStream.range(1, ORDER.size())
                .mapToObj(i -> noClasses()
                        .that()
                        .resideInAPackage(packageOf(ORDER.get(i - 1)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(ORDER.stream()
                                .skip(i)
                                .map(ArchitectureTest::packageOf)
                                .toArray(String[]::new))
                        .allowEmptyShould(true));
        return Stream.of(
                Named.of("packages use only those before them", CompositeArchRule.of(order.toList())),
                Named.of(
                        "the core uses the JDK alone, and no I/O",
                        classes()
                                .that()
                                .resideInAPackage(packageOf("rating"))
                                .should()
                                .onlyDependOnClassesThat()
                                .resideInAnyPackage(
                                        packageOf("rating"),
                                        "java.lang..",
                                        "java.math",
                                        "java.time..",
                                        "java.util",
                                        "java.util.function",
                                        "java.util.stream",
                                        "org.jspecify..",
                                        "")),
                Named.of(
                        "the core knows no clock",
                        noClasses()
                                .that()
                                .resideInAPackage(packageOf("rating"))
                                .should()
                                .dependOnClassesThat()
                                .areAssignableTo(InstantSource.class)),
                Named.of(
                        "the core has no floating point",
                        noClasses()
                                .that()
                                .resideInAPackage(packageOf("rating"))
                                .should()
                                .callMethodWhere(calling(
                                        "floating point",
                                        call -> Stream.concat(
                                                        Stream.of(
                                                                call.getTarget().getRawReturnType()),
                                                        call.getTarget().getRawParameterTypes().stream())
                                                .map(JavaClass::getName)
                                                .anyMatch(Set.of("double", "float")::contains)))),
                Named.of(
                        "time comes from a clock",
                        noClasses()
                                .should()
                                .callMethodWhere(calling(
                                        "the system's time",
                                        call -> Set.of("now", "currentTimeMillis")
                                                        .contains(call.getName())
                                                && call.getTargetOwner()
                                                        .getPackageName()
                                                        .startsWith("java.")
                                                && call.getTarget()
                                                        .getRawParameterTypes()
                                                        .isEmpty()))),
                Named.of(
                        "text never becomes markup",
                        noClasses().should().dependOnClassesThat().areAssignableTo(Html.class)));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theProductKeepsARuleThatAnOffenderBreaks(ArchRule rule) {
        rule.check(PRODUCT);

        assertThat(rule.evaluate(OFFENDER).hasViolation()).isTrue();
    }

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertThat(PRODUCT.getPackage("at.tarifblick").getSubpackages())
                .extracting(each -> each.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(ORDER);
    }

    @Test
    void noJavaSourceNamesAnOperatorOrTariff() throws IOException {
        try (var files = Files.walk(Path.of("src/main/java"))) {
            for (var file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file))
                        .as(file.toString())
                        .doesNotContainPattern("(?i)liwest|tele\\.?ring|\\bupc\\b");
            }
        }
    }

    private static DescribedPredicate<JavaCall<?>> calling(String what, Predicate<JavaCall<?>> test) {
        return DescribedPredicate.describe(what, test);
    }

    private static String packageOf(String name) {
        return "at.tarifblick." + name + "..";
    }
}
