package org.hubwright.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the public API with that of the last release. docs/development.md says how a release moves it. */
class ApiCompatibilityTest {
    private static final Path BASELINE = Product.ROOT.resolve("fixtures/api/baseline.jar");

    @TempDir
    Path folder;

    @Test
    void nothingThatWasReleasedIsBroken() throws IOException {
        if (Boolean.getBoolean("hubwright.newBaseline")) {
            ApiJar.write(BASELINE, type -> {});
        }
        assertThat(today().breaks(new ApiJar(BASELINE))).isEmpty();
    }

    @Test
    void aRemovedMethodIsABreak() throws IOException {
        ApiJar changed = changed(
                "Hubwright",
                type -> type.getMethods().removeIf(method -> method.getName().equals("gap")));
        assertThat(changed.breaks(today())).contains("REMOVED METHOD", "gap(double)");
        assertThat(today().breaks(changed)).as("an added method").isEmpty();
    }

    @Test
    void aNewDutyOfPlugInsIsABreak() throws IOException {
        ApiJar changed = changed("Solver", type -> {
            MethodInfo method = new MethodInfo(type.getConstPool(), "warmUp", "()V");
            method.setAccessFlags(AccessFlag.PUBLIC | AccessFlag.ABSTRACT);
            type.addMethod2(method);
        });
        assertThat(changed.breaks(today())).contains("warmUp()");
    }

    private ApiJar today() throws IOException {
        return ApiJar.write(folder.resolve("today.jar"), type -> {});
    }

    private ApiJar changed(String name, Consumer<ClassFile> change) throws IOException {
        return ApiJar.write(folder.resolve("changed.jar"), type -> {
            if (type.getName().endsWith("." + name)) {
                change.accept(type);
            }
        });
    }
}
