package org.hubwright.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Module;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubwright.engine.Hubwright;
import org.hubwright.engine.internal.Plugins;
import org.junit.jupiter.api.Test;

/** Holds the table of modules in docs/architecture.md, and the rules beside it. */
class ArchitectureTest {
    private static final String BASE = "org.hubwright.";

    /** Each module by its package, with those that it may use; it may also use what they may. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            entry("core", List.of()),
            entry("samples", List.of("core")),
            entry("matrix", List.of("core")),
            entry("solver", List.of()),
            entry("solver.tck", List.of("solver")),
            entry("solver.natives", List.of("solver")),
            entry("solver.highs", List.of("solver.natives")),
            entry("solver.scip", List.of("solver.natives")),
            entry("solver.ojalgo", List.of("solver")),
            entry("solver.ipopt", List.of("solver")),
            entry("solver.gurobi", List.of("solver")),
            entry("solver.cplex", List.of("solver")),
            entry("formulation", List.of("matrix", "solver")),
            entry("networks", List.of("formulation")),
            entry("engine", List.of("networks")),
            entry("io", List.of("core")),
            entry("report", List.of("matrix")),
            entry("formulation.tck", List.of("engine", "io", "samples")),
            entry("cli", List.of("engine", "io", "report", "solver.natives")),
            entry("spark", List.of("cli")));

    private static String module(JavaClass type) {
        return MAY_USE.keySet().stream()
                .filter(module -> type.getName().startsWith(BASE + module + "."))
                .max(Comparator.comparing(String::length))
                .orElseThrow(() -> new AssertionError(type.getName() + " is in no module of the table"));
    }

    private static boolean mayUse(String user, String used) {
        return user.equals(used) || MAY_USE.get(user).stream().anyMatch(next -> mayUse(next, used));
    }

    private static boolean isOurs(JavaClass type) {
        return type.getName().startsWith(BASE);
    }

    @Test
    void everyModuleIsSeen() {
        // Only the profile of that name builds spark.
        assertThat(Product.CLASSES.stream().map(ArchitectureTest::module).filter(name -> !name.equals("spark")))
                .hasSameElementsAs(MAY_USE.keySet().stream()
                        .filter(name -> !name.equals("spark"))
                        .toList());
    }

    @Test
    void aModuleUsesOnlyWhatTheTableAllows() {
        assertThat(Product.CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> isOurs(use.getTargetClass()))
                        .filter(use -> !mayUse(module(use.getOriginClass()), module(use.getTargetClass())))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    @Test
    void theCheckerSharesNoCodeWithAFormulation() {
        String[] formulations = {BASE + "formulation..", BASE + "networks..", BASE + "matrix.."};
        String checker = BASE + "core.check..";
        noClasses()
                .that()
                .resideInAPackage(checker)
                .should()
                .transitivelyDependOnClassesThat()
                .resideInAnyPackage(formulations)
                .check(Product.CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage(formulations)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(checker)
                .check(Product.CLASSES);
    }

    @Test
    void guiceStaysAtTheEdge() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Hubwright.class, Plugins.class)
                .and()
                .doNotHaveSimpleName("PluginFaults")
                .and()
                .resideOutsideOfPackage(BASE + "formulation.tck")
                .and()
                .areNotAssignableTo(Module.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.google.inject..", "jakarta.inject..")
                .check(Product.CLASSES);
    }

    @Test
    void thePublicApiShowsNoOtherTypeOfOurs() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : Product.api()) {
            Stream.<JavaType>concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                    .flatMap(parent -> parent.getAllInvolvedRawTypes().stream())
                    .filter(parent -> isOurs(parent) && Product.isVisible(parent) && !Product.isApi(parent))
                    .forEach(parent -> leaks.add(type.getName() + " extends " + parent.getName()));
            for (JavaMember member : type.getMembers()) {
                Stream<JavaClass> thrown =
                        member instanceof JavaCodeUnit code ? code.getExceptionTypes().stream() : Stream.empty();
                Stream.concat(member.getAllInvolvedRawTypes().stream(), thrown)
                        .filter(shown -> Product.isVisible(member) && isOurs(shown) && !Product.isApi(shown))
                        .forEach(shown -> leaks.add(member.getFullName() + " shows " + shown.getName()));
            }
        }
        assertThat(Product.api()).anyMatch(type -> type.isEquivalentTo(Hubwright.class));
        assertThat(leaks).isEmpty();
    }
}
