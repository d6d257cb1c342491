package org.hubwright.solver.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import org.hubwright.solver.Availability;
import org.hubwright.solver.Program;
import org.hubwright.solver.Settings;
import org.hubwright.solver.SolverException;
import org.junit.jupiter.api.Test;

class GurobiSolverTest {
    private static URL home(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    @Test
    void withoutTheJarItSaysWhereToPutIt() throws Exception {
        URL[] ours = {home(GurobiSolver.class), home(Program.class)};
        try (URLClassLoader loader = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
            Class<?> type = loader.loadClass(GurobiSolver.class.getName());
            Object solver = type.getConstructor().newInstance();
            assertThat(type.getMethod("availability").invoke(solver).toString())
                    .contains("available=false", "plugins", "HUBWRIGHT_CLASSPATH");

            Class<?> program = loader.loadClass(Program.class.getName());
            Class<?> settings = loader.loadClass(Settings.class.getName());
            assertThatThrownBy(() -> type.getMethod("solve", program, settings)
                            .invoke(
                                    solver,
                                    program.getConstructor().newInstance(),
                                    settings.getField("DEFAULT").get(null)))
                    .isInstanceOf(InvocationTargetException.class)
                    .cause()
                    .hasMessageContaining("not on the class path");
        }
    }

    @Test
    void withoutALicenceItSaysHowToGetOne() {
        Availability availability = new GurobiSolver().availability();
        assumeFalse(availability.available(), "this machine has a licence");
        assertThat(availability.detail()).contains("Gurobi 12.0.3 has no valid licence", "GRB_LICENSE_FILE");
        // Gurobi checks every parameter before it looks for the licence.
        for (Settings.Method method : Settings.Method.values()) {
            Settings settings = Settings.DEFAULT.withMethod(method).withOptions(Map.of("MIPFocus", "1"));
            assertThatThrownBy(() -> new GurobiSolver().solve(new Program(), settings))
                    .isInstanceOfSatisfying(
                            SolverException.class,
                            e -> assertThat(e.isRefusal()).isTrue())
                    .hasMessageContaining("no valid licence");
        }
    }

    @Test
    void refusesAnUnknownOption() {
        Settings settings = Settings.DEFAULT.withOptions(Map.of("MIPFokus", "1"));
        assertThatThrownBy(() -> new GurobiSolver().solve(new Program(), settings))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining("does not take the option MIPFokus=1");
    }
}
