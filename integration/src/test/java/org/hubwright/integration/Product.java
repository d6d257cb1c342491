package org.hubwright.integration;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** The product's classes, and which of them are its public API. */
public final class Product {
    public static final Path ROOT = Path.of(System.getProperty("hubwright.root"));

    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.hubwright");

    private static final Pattern NOT_API = Pattern.compile("\\.(internal|cli|spark|benchmarks)(\\.|$)");

    private Product() {}

    public static List<JavaClass> api() {
        return CLASSES.stream()
                .filter(Product::isApi)
                .sorted(Comparator.comparing(JavaClass::getName))
                .toList();
    }

    static boolean isApi(JavaClass type) {
        return isVisible(type)
                && !NOT_API.matcher(type.getPackageName()).find()
                && type.getEnclosingClass().map(Product::isApi).orElse(true);
    }

    static boolean isVisible(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }
}
