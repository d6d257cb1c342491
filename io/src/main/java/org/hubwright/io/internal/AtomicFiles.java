package org.hubwright.io.internal;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.hubwright.core.validation.InvalidInputException;

/** Writes a UTF-8 file so that it is either whole or as it was before, whatever happens meanwhile. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** The text of a file, written piece by piece. */
    @FunctionalInterface
    public interface Content {
        /** Writes the text to a buffered writer, which it need not flush and must not close. */
        void writeTo(Writer out) throws IOException;
    }

    /**
     * Replaces a file by this text, making its folder if need be.
     *
     * @throws InvalidInputException if the file cannot be written
     */
    public static void writeString(Path file, String text) {
        write(file, out -> out.write(text));
    }

    /**
     * Replaces a file by this content, making its folder if need be. A link is followed, and permissions are kept.
     *
     * @throws InvalidInputException if the file cannot be written
     */
    public static void write(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException("cannot write " + file + ": it is a folder; name a file");
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else if (Files.exists(file)) {
                // A device or a pipe must be written to, never replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    encode(content, out);
                }
            } else {
                replace(file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Writes a file that does not exist yet, and returns once it is on the disk. */
    public static void create(Path file, Content content) throws IOException {
        // Not a channel: that would close if the thread had been interrupted to stop a solve.
        try (FileOutputStream out = new FileOutputStream(Files.createFile(file).toFile())) {
            encode(content, out);
            out.getFD().sync();
        }
    }

    /** Returns the error that tells a user why a file or folder could not be written. */
    public static InvalidInputException cannotWrite(Path target, IOException cause) {
        String reason;
        if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileAlreadyExistsException exists) {
            reason = exists.getFile() + " is a file, where a folder is needed";
        } else if (cause instanceof NoSuchFileException) {
            reason = "its folder cannot be made";
        } else if (cause instanceof FileSystemException system && system.getReason() != null) {
            reason = system.getReason();
        } else {
            reason = String.valueOf(cause.getMessage());
        }
        InvalidInputException error =
                new InvalidInputException("cannot write " + target + ": " + reason + "; choose another place");
        error.initCause(cause);
        return error;
    }

    private static void replace(Path file, Content content) throws IOException {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = file.resolveSibling(
                ".hubwright-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            create(draft, content);
            PosixFileAttributeView permissions = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (permissions != null && Files.exists(file)) {
                Files.setPosixFilePermissions(
                        draft, permissions.readAttributes().permissions());
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void encode(Content content, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        content.writeTo(writer);
        writer.flush();
    }
}
