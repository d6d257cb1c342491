package org.hubwright.integration;

import com.tngtech.archunit.core.domain.JavaClass;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;

/** A jar of the public API's signatures, without code. */
record ApiJar(Path file) {
    private static final int VISIBLE = AccessFlag.PUBLIC | AccessFlag.PROTECTED;

    /** Writes today's API, with a change to each class. The same API gives the same bytes. */
    static ApiJar write(Path file, Consumer<ClassFile> change) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
            for (JavaClass type : Product.api()) {
                String name = type.getName().replace('.', '/') + ".class";
                ClassFile signatures = signatures(name);
                change.accept(signatures);
                signatures.compact();
                ZipEntry entry = new ZipEntry(name);
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                jar.putNextEntry(entry);
                signatures.write(new DataOutputStream(jar));
            }
        }
        return new ApiJar(file);
    }

    private static ClassFile signatures(String name) throws IOException {
        try (DataInputStream in = new DataInputStream(ApiJar.class.getResourceAsStream("/" + name))) {
            ClassFile type = new ClassFile(in);
            type.getFields().removeIf(field -> (field.getAccessFlags() & VISIBLE) == 0);
            type.getMethods().removeIf(method -> (method.getAccessFlags() & VISIBLE) == 0);
            type.getMethods().forEach(MethodInfo::removeCodeAttribute);
            type.removeAttribute("BootstrapMethods");
            type.removeAttribute("Record");
            return type;
        }
    }

    /** Returns japicmp's account of what breaks binaries or sources that were written for an older API, or "". */
    String breaks(ApiJar older) {
        JarArchiveComparatorOptions comparing = new JarArchiveComparatorOptions();
        comparing.setAccessModifier(AccessModifier.PROTECTED);
        comparing
                .getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        List<JApiClass> broken =
                new ArrayList<>(new JarArchiveComparator(comparing).compare(older.archive(), archive()));
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());

        Options printing = Options.newDefault();
        printing.setOutputOnlyModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(printing, broken).generate();
    }

    private JApiCmpArchive archive() {
        return new JApiCmpArchive(file.toFile(), "1");
    }
}
