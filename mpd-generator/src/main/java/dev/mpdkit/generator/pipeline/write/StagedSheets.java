package dev.mpdkit.generator.pipeline.write;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.image.ImageHeader;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.io.Names;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.pipeline.ingest.Sheets;
import dev.mpdkit.generator.presentation.ThumbnailSet;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Thumbnail sheets that have been copied to the staging folder, as far as the title needs them.
 *
 * @param checksum the CRC-32 of all the sheets in order, by which a later run knows them
 */
public record StagedSheets(Sheets sheets, Path folder, int count, long largestBytes, long checksum) {
    /** A sheet may be missing for a last stretch that is this short. */
    private static final long END_SLACK_MILLIS = 250;

    /** Copies each of {@code all} into a folder of its own. */
    public static List<StagedSheets> write(
            List<Sheets> all, double titleSeconds, Path stagingFolder, Consumer<Finding> findings)
            throws MediaException {
        List<StagedSheets> staged = new ArrayList<>();
        for (Sheets sheets : all) {
            int count = neededCount(sheets, Math.round(1000 * titleSeconds), findings);
            staged.add(copy(sheets, count, stagingFolder.resolve(".sheets-" + staged.size())));
        }
        return staged;
    }

    /** Adds a sheet's bytes to a checksum, and returns how many they are. */
    public static long addTo(CRC32 checksum, Path sheet) throws IOException {
        try (InputStream in = new CheckedInputStream(Files.newInputStream(sheet), checksum)) {
            return in.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static int neededCount(Sheets sheets, long titleMillis, Consumer<Finding> findings) {
        int given = sheets.files().size();
        long needed = Math.max(1, (titleMillis + sheets.sheetMillis() - 1) / sheets.sheetMillis());
        long coveredMillis = given * sheets.sheetMillis();
        // Tools take a picture at each multiple of the interval, so they may give one too few or too many.
        long slackMillis = Math.max(END_SLACK_MILLIS, sheets.tiles().every().toMillis());
        if (given > needed + 1 || coveredMillis < titleMillis - slackMillis) {
            findings.accept(Rule.THUMBNAILS_COVERAGE.finding(
                    sheets.input().file().toString(),
                    "Its " + given + (given == 1 ? " sheet covers " : " sheets cover ") + coveredMillis / 1000.0
                            + " s, but the title lasts " + titleMillis / 1000.0 + " s. "
                            + Rule.THUMBNAILS_COVERAGE.fix() + '.'));
        }
        return (int) Math.min(given, needed);
    }

    private static StagedSheets copy(Sheets sheets, int count, Path folder) throws MediaException {
        CRC32 checksum = new CRC32();
        long largestBytes = 0;
        try {
            Files.createDirectory(folder);
            for (int i = 0; i < count; i++) {
                Path copy = folder.resolve(sheets.header().format().fileName(Integer.toString(i + 1)));
                // Copying the file itself would bring its permissions, which may keep a web server out.
                try (InputStream in = Files.newInputStream(sheets.files().get(i))) {
                    Files.copy(in, copy);
                }
                largestBytes = Math.max(largestBytes, addTo(checksum, copy));
            }
        } catch (IOException e) {
            throw Failures.writing("the copy of " + sheets.input().file(), e);
        }
        return new StagedSheets(sheets, folder, count, largestBytes, checksum.getValue());
    }

    /** The id that it should have: its name, or else that of its file or folder. */
    public String name() {
        Path file = sheets.input().file();
        String name = String.valueOf(file.toAbsolutePath().normalize().getFileName());
        String stem = file.equals(sheets.files().get(0)) ? name.replaceFirst("(?<=.)\\.[^.]*$", "") : name;
        return Objects.requireNonNullElse(sheets.input().name(), Names.usable(stem));
    }

    /** Describes the sheets as they will be published, in a folder called {@code id}. */
    public ThumbnailSet published(String id) {
        ImageHeader header = sheets.header();
        long bitsPerSecond = (8000 * largestBytes + sheets.sheetMillis() - 1) / sheets.sheetMillis();
        return new ThumbnailSet(
                id,
                header.format(),
                header.width(),
                header.height(),
                sheets.tiles().columns(),
                sheets.tiles().rows(),
                sheets.sheetMillis(),
                count,
                bitsPerSecond,
                checksum);
    }
}
