package at.tarifblick.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import at.tarifblick.access.Actor;
import at.tarifblick.audit.Audit;
import at.tarifblick.corrections.Correction;
import at.tarifblick.storage.Bulk;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.data.repository.CrudRepository;

/** Whatever a person can have a service change is done by the simulation too, or is excused with a reason. */
class ActionCoverageTest {
    private static final Path EXCUSES = Path.of("src/test/resources/simulation/excuses.properties");
    private static final Set<String> WRITES = Set.of(
            "insert", "update", "batchUpdate", "save", "saveAll", "saveAndFlush", "delete", "deleteById", "deleteAll");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> Stream.of("/ui/", "/api/", "/cli/", "/demo/", "/bench/", "Test")
                    .noneMatch(location::contains))
            .importPackages("at.tarifblick");

    @Test
    void everyChangingActionIsTakenOrExcused() throws IOException {
        var excuses = new Properties();
        excuses.load(new StringReader(Files.readString(EXCUSES)));
        var taken = reachedFrom(simulation());
        var left = CLASSES.stream()
                .filter(type -> type.isMetaAnnotatedWith(org.springframework.stereotype.Component.class))
                .flatMap(type -> type.getMethods().stream())
                .filter(ActionCoverageTest::isChangingAction)
                .collect(Collectors.groupingBy(
                        method -> method.getOwner().getSimpleName() + "." + method.getName(),
                        TreeMap::new,
                        Collectors.toList()));
        left.values().removeIf(overloads -> overloads.stream().anyMatch(taken::contains));

        assertThat(left.keySet())
                .as("the actions that the simulation does not take, against %s", EXCUSES)
                .containsExactlyInAnyOrderElementsOf(excuses.stringPropertyNames());
        assertThat(excuses.values())
                .as("the reasons")
                .noneMatch(reason -> reason.toString().isBlank());
    }

    @Test
    void everyKindOfCorrectionIsMade() {
        var made = simulation()
                .flatMap(code -> code.getConstructorCallsFromSelf().stream())
                .map(call -> call.getTargetOwner().getName());

        assertThat(made)
                .containsAll(Stream.of(Correction.OfLine.class, Correction.Wide.class)
                        .flatMap(family -> Stream.of(family.getPermittedSubclasses()))
                        .map(Class::getName)
                        .toList());
    }

    private static Stream<JavaCodeUnit> simulation() {
        return CLASSES.getPackage(Simulation.class.getPackageName()).getClasses().stream()
                .flatMap(type -> type.getCodeUnits().stream());
    }

    private static boolean isChangingAction(JavaMethod method) {
        return method.getModifiers().contains(JavaModifier.PUBLIC)
                && method.getRawParameterTypes().stream().anyMatch(type -> type.isEquivalentTo(Actor.class))
                && reachedFrom(Stream.of(method)).stream()
                        .flatMap(code -> code.getMethodCallsFromSelf().stream())
                        .anyMatch(ActionCoverageTest::writes);
    }

    private static boolean writes(JavaMethodCall call) {
        var target = call.getTargetOwner();
        boolean isStore = target.getPackageName().startsWith("org.springframework.jdbc")
                || target.isAssignableTo(CrudRepository.class)
                || target.isEquivalentTo(Bulk.class);
        return (isStore && WRITES.contains(call.getName()))
                || (target.isEquivalentTo(Audit.class) && call.getName().equals("change"));
    }

    /** Looking at a customer is noted in the audit, and is no change. */
    private static Set<JavaCodeUnit> reachedFrom(Stream<? extends JavaCodeUnit> start) {
        var reached = new HashSet<JavaCodeUnit>();
        var open = start.collect(Collectors.toCollection(ArrayDeque<JavaCodeUnit>::new));
        while (!open.isEmpty()) {
            var code = open.pop();
            boolean notesAnAccess = code.getOwner().isEquivalentTo(Audit.class)
                    && code.getName().equals("access");
            if (code.getOwner().getPackageName().startsWith("at.tarifblick") && !notesAnAccess && reached.add(code)) {
                Stream.concat(
                                code.getCallsFromSelf().stream().map(JavaAccess::getTarget),
                                code.getCodeUnitReferencesFromSelf().stream().map(JavaAccess::getTarget))
                        .forEach(target -> target.resolveMember()
                                .map(JavaCodeUnit.class::cast)
                                .ifPresent(open::push));
            }
        }
        return reached;
    }
}
