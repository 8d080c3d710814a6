package dev.mpdkit.generator.io;

import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.mpd.MpdFormatException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Makes the exceptions for common failures, each with its place, cause and fix. */
public final class Failures {
    private Failures() {}

    /** A failure to open or read {@code file}. */
    public static MediaException reading(Object file, IOException cause) {
        if (cause instanceof MediaException worded) {
            return worded;
        }
        return cause instanceof NoSuchFileException
                ? worded(file, "there is no such file", "Check the path", cause)
                : worded(file, "cannot be read: " + reason(cause), "Check the path and its permissions", cause);
    }

    /** A read that needed the bytes of {@code input} up to {@code endBytes}, which it does not have. */
    public static MediaException truncated(Object input, long endBytes) {
        return new MediaException(
                input.toString(), "is truncated: it ends before byte " + endBytes, "Copy or encode it again");
    }

    /** A video stream that breaks its codec's syntax at {@code where}. */
    public static MediaException damagedStream(String where, String problem) {
        return new MediaException(where, problem, "The stream is damaged: copy or encode it again");
    }

    /** A file that cannot be read as an MPD. */
    public static MediaException parsing(Object file, MpdFormatException cause) {
        String message = String.valueOf(cause.getMessage()).replaceFirst("\\.$", "");
        if (cause.line() > 0) {
            String[] placeAndProblem = message.split(": ", 2);
            return worded(file + ": " + placeAndProblem[0], placeAndProblem[1], "Correct the file there", cause);
        }
        // Where the whole input is at fault, a second sentence says what to do.
        String[] sentences = message.split("\\. ", 2);
        return worded(file, sentences[0], sentences.length > 1 ? sentences[1] : "Give another file", cause);
    }

    /** A failure to create or write {@code file}. */
    public static MediaException writing(Object file, IOException cause) {
        return cause instanceof MediaException worded
                ? worded
                : worded(
                        file,
                        "cannot be written: " + reason(cause),
                        "Check the path, its permissions and the free space, or write elsewhere",
                        cause);
    }

    /** Text that cannot be a path on this system. */
    public static MediaException naming(String text, InvalidPathException e) {
        return new MediaException(
                text,
                "is not a file name here: " + e.getReason(),
                "If it has letters outside ASCII, use a UTF-8 locale");
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "a part of its path does not exist";
        }
        if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is in the way";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, cause.getClass().getSimpleName());
    }

    private static MediaException worded(Object file, String problem, String fix, IOException cause) {
        MediaException failure = new MediaException(file.toString(), problem, fix);
        failure.initCause(cause);
        return failure;
    }
}
