package org.hubwright.io.internal.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.hubwright.io.internal.AtomicFiles;

/**
 * Exchanges a set of files in a folder that also holds others. The new files are first written to a work folder. A
 * journal then names them, the old files move into the work folder and the new ones out of it, and deleting the journal
 * commits. While the journal exists the old files are the valid ones, and can be read or put back. The summary leaves
 * first and arrives last, so it never stands beside the tables of another run.
 */
final class Swap {
    private final Path dir;
    private final Path work;
    private final Path incoming;
    private final Path outgoing;
    private final Path journal;

    Swap(Path dir) {
        this.dir = dir;
        work = dir.resolve(".hubwright-writing");
        incoming = work.resolve("new");
        outgoing = work.resolve("old");
        journal = work.resolve("journal");
    }

    /** One change to the folder. */
    interface Step {
        void run() throws IOException;
    }

    /** Runs a job alone in the folder, which it finds and leaves without a half-done exchange. */
    void exclusively(Step job) throws IOException {
        // File locks belong to the process, so its own threads must queue.
        synchronized (Swap.class) {
            Files.createDirectories(work);
            Path lock = work.resolve("lock");
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (!acquire(channel) || !Files.exists(lock)) {
                    throw new IOException("another run is writing its results there");
                }
                try {
                    restore();
                    Files.createDirectory(incoming);
                    Files.createDirectory(outgoing);
                    job.run();
                } finally {
                    restore();
                    Files.delete(lock);
                }
            } finally {
                // This fails, as it should, if another run is at work there.
                work.toFile().delete();
            }
        }
    }

    /** Returns where a new file is to be written. */
    Path draft(String name) {
        return incoming.resolve(name);
    }

    /** Returns where a file of the last committed result is, even after a kill. */
    Path committed(String name) {
        Path moved = outgoing.resolve(name);
        return Files.exists(journal) && Files.exists(moved) ? moved : dir.resolve(name);
    }

    /** Returns the steps that put the drafts in place of the old files. The process may die after any of them. */
    List<Step> steps(Collection<String> old, Collection<String> drafts) {
        List<Step> steps = new ArrayList<>();
        steps.add(() -> AtomicFiles.writeString(journal, String.join("\n", drafts)));
        for (String name : summaryFirst(old)) {
            steps.add(() -> Files.move(dir.resolve(name), outgoing.resolve(name)));
        }
        for (String name : summaryLast(drafts)) {
            steps.add(() -> Files.move(draft(name), dir.resolve(name)));
        }
        steps.add(() -> Files.delete(journal));
        return steps;
    }

    /** Undoes an exchange that was not committed, and empties the work folder. It may itself be cut short and rerun. */
    private void restore() throws IOException {
        if (Files.exists(journal)) {
            for (String name : summaryFirst(Files.readAllLines(journal, StandardCharsets.UTF_8))) {
                if (ResultNames.isPlain(name) && !Files.exists(draft(name)) && Files.exists(dir.resolve(name))) {
                    Files.move(dir.resolve(name), draft(name));
                }
            }
            for (String name : summaryLast(list(outgoing))) {
                if (Files.exists(dir.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                    Files.move(dir.resolve(name), editedName(name));
                }
                Files.move(outgoing.resolve(name), dir.resolve(name));
            }
            Files.delete(journal);
        }
        for (Path folder : List.of(incoming, outgoing)) {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                for (String name : list(folder)) {
                    Files.delete(folder.resolve(name));
                }
                Files.delete(folder);
            }
        }
    }

    /** Returns a free place for a file that holds the user's work: design.edited.yaml for design.yaml. */
    Path editedName(String name) {
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        for (int number = 1; ; number++) {
            Path free = dir.resolve(
                    name.substring(0, dot) + ".edited" + (number == 1 ? "" : "-" + number) + name.substring(dot));
            if (!Files.exists(free, LinkOption.NOFOLLOW_LINKS)) {
                return free;
            }
        }
    }

    private static boolean acquire(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException fileSystemHasNoLocks) {
            return true;
        }
    }

    private static List<String> list(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                names.add(file.getFileName().toString());
            }
        }
        return names;
    }

    private static List<String> summaryLast(Collection<String> names) {
        List<String> ordered = new ArrayList<>(names);
        if (ordered.remove(ResultNames.SUMMARY)) {
            ordered.add(ResultNames.SUMMARY);
        }
        return ordered;
    }

    private static List<String> summaryFirst(Collection<String> names) {
        List<String> ordered = summaryLast(names);
        Collections.reverse(ordered);
        return ordered;
    }
}
