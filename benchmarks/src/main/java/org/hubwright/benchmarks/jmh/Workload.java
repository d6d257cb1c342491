package org.hubwright.benchmarks.jmh;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubwright.core.model.Case;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.Cases;
import org.hubwright.networks.generator.RandomNetworks;

/**
 * A case by name: {@code plant-STEPS}, {@code district-STEPS}, {@code network-HUBSxSTEPS}, or a file's path.
 *
 * @param family the name without the sizes; a file is a family of its own, with sizes of 0
 */
public record Workload(String name, String family, int hubs, int steps) {
    private static final String SIZE = "([1-9]\\d{0,5})";
    private static final Pattern ONE_HUB = Pattern.compile("(plant|district)-" + SIZE);
    private static final Pattern NETWORK = Pattern.compile("network-" + SIZE + "x" + SIZE);

    /**
     * Reads a name.
     *
     * @throws InvalidInputException if it is neither a made-up workload nor a file
     */
    public static Workload named(String name) {
        Matcher hub = ONE_HUB.matcher(name);
        if (hub.matches()) {
            return new Workload(name, hub.group(1), 1, Integer.parseInt(hub.group(2)));
        }
        Matcher network = NETWORK.matcher(name);
        if (network.matches()) {
            return new Workload(
                    name, "network", Integer.parseInt(network.group(1)), Integer.parseInt(network.group(2)));
        }
        if (!Files.isRegularFile(Path.of(name))) {
            throw new InvalidInputException("there is no workload '" + name
                    + "': give a case file, or a name such as plant-24, district-8760 or network-10x24");
        }
        return new Workload(name, name, 0, 0);
    }

    /** Makes or reads the case. */
    public Case load() {
        if (steps == 0) {
            return Cases.read(Path.of(name));
        }
        return family.equals("network")
                ? new RandomNetworks(1, hubs, steps, true).generate()
                : District.over(steps, family.equals("district"));
    }

    /** Returns whether this is of the other's family, and no smaller in hubs or in steps. */
    public boolean isAtLeast(Workload other) {
        return family.equals(other.family) && hubs >= other.hubs && steps >= other.steps;
    }
}
