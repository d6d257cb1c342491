package org.hubwright.io.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.hubwright.core.validation.InvalidInputException;
import org.hubwright.io.internal.AtomicFiles;

/** A folder of results, which may hold the user's files too. Only what an earlier result's index lists is replaced. */
final class ResultFolder {
    private final Path dir;
    private final Swap swap;

    ResultFolder(Path dir) {
        this.dir = dir;
        swap = new Swap(dir);
    }

    static String checksum(Path file) throws IOException {
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            return size + ":" + Long.toHexString(sum.getValue());
        }
    }

    void checkWritable(Collection<String> furtherFiles) {
        try {
            Path existing = dir.toAbsolutePath();
            while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
                existing = existing.getParent();
            }
            if (!Files.isDirectory(existing)) {
                throw new FileAlreadyExistsException(existing.toString());
            } else if (Files.isDirectory(dir)) {
                swap.exclusively(() -> refuseForeign(furtherFiles, earlierFiles()));
            } else {
                Files.delete(Files.createDirectory(existing.resolve(".hubwright-" + System.nanoTime())));
            }
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(dir, e);
        }
    }

    /** Writes the files, and the index that is made from their checksums, in place of the earlier result. */
    void replace(Map<String, AtomicFiles.Content> files, Function<Map<String, String>, String> index) {
        try {
            if (!Files.isDirectory(dir)) {
                Files.createDirectories(dir);
            }
            swap.exclusively(() -> {
                for (Swap.Step step : prepare(files, index)) {
                    step.run();
                }
            });
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(dir, e);
        }
    }

    /** Writes the drafts, and returns the steps that put them in place. */
    List<Swap.Step> prepare(Map<String, AtomicFiles.Content> files, Function<Map<String, String>, String> index)
            throws IOException {
        Map<String, String> earlier = earlierFiles();
        refuseForeign(files.keySet(), earlier);
        Map<String, String> checksums = new LinkedHashMap<>();
        for (Map.Entry<String, AtomicFiles.Content> file : files.entrySet()) {
            AtomicFiles.create(swap.draft(file.getKey()), file.getValue());
            checksums.put(file.getKey(), checksum(swap.draft(file.getKey())));
        }
        AtomicFiles.create(swap.draft(ResultNames.INDEX), out -> out.write(index.apply(checksums) + "\n"));
        List<String> drafts = new ArrayList<>(files.keySet());
        drafts.add(ResultNames.INDEX);
        for (Map.Entry<String, String> file : earlier.entrySet()) {
            // A report is made again without a new index, and holds nobody's work.
            String name = file.getKey();
            if (!name.endsWith(".html") && !checksum(dir.resolve(name)).equals(file.getValue())) {
                Files.copy(dir.resolve(name), swap.editedName(name));
            }
        }
        return swap.steps(earlier.keySet(), drafts);
    }

    /** Returns the checksums, as written, of the earlier result's files that are still there. */
    private Map<String, String> earlierFiles() throws IOException {
        Path index = dir.resolve(ResultNames.INDEX);
        if (!Files.isRegularFile(index)) {
            return Map.of();
        }
        Map<String, String> files;
        try {
            files = Index.files(Json.read(index));
        } catch (IllegalArgumentException notOurs) {
            return Map.of();
        }
        files.keySet().removeIf(name -> !Files.isRegularFile(dir.resolve(name)));
        files.put(ResultNames.INDEX, checksum(index));
        return files;
    }

    private void refuseForeign(Collection<String> names, Map<String, String> earlier) {
        Set<String> foreign = new TreeSet<>(ResultNames.RESERVED);
        foreign.addAll(names);
        foreign.removeIf(
                name -> earlier.containsKey(name) || !Files.exists(dir.resolve(name), LinkOption.NOFOLLOW_LINKS));
        if (!foreign.isEmpty()) {
            throw new InvalidInputException("cannot write the results to " + dir + ": " + String.join(", ", foreign)
                    + (foreign.size() == 1 ? " is" : " are") + " in the way and not from an earlier result; move "
                    + (foreign.size() == 1 ? "it" : "them") + " or choose another folder");
        }
    }
}
