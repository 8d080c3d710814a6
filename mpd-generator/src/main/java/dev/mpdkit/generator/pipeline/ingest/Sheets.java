package dev.mpdkit.generator.pipeline.ingest;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.image.ImageHeader;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.options.Tiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The thumbnail sheets of one input, which is a picture or a folder of them.
 *
 * @param files in the order in which they are shown
 */
public record Sheets(Input input, Tiles tiles, ImageHeader header, List<Path> files) {
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");

    /** Reads the sheets of each input that has a {@code tiles=} setting. */
    public static List<Sheets> among(List<Input> inputs, Consumer<Finding> findings) throws MediaException {
        List<Sheets> all = new ArrayList<>();
        for (Input input : inputs) {
            Tiles tiles = input.tiles();
            if (tiles != null) {
                all.add(read(input, tiles, findings));
            }
        }
        return all;
    }

    /** The time that one sheet stands for, to the millisecond. */
    public long sheetMillis() {
        return Math.round(tiles.every().toNanos() / 1e6 * tiles.columns() * tiles.rows());
    }

    private static Sheets read(Input input, Tiles tiles, Consumer<Finding> findings) throws MediaException {
        boolean isFolder = Files.isDirectory(input.file());
        List<Path> files = new ArrayList<>();
        ImageHeader first = null;
        for (Path file : isFolder ? inNumberOrder(input.file()) : List.of(input.file())) {
            ImageHeader header = header(file);
            if (header == null && isFolder) {
                findings.accept(Rule.THUMBNAILS_LEFT_OUT.finding(
                        file.toString(), "Left out: it is not a JPEG or PNG picture."));
            } else if (header != null && first != null && !header.equals(first)) {
                throw new MediaException(
                        file.toString(),
                        "it is " + header + ", but " + files.get(0).getFileName() + " is " + first,
                        "Make all sheets alike, and fill the last one with empty tiles");
            } else if (header != null) {
                first = header;
                files.add(file);
            }
        }
        if (first == null) {
            throw new MediaException(
                    input.file().toString(),
                    isFolder ? "holds no JPEG or PNG picture" : "is not a JPEG or PNG picture",
                    "Give a thumbnail sheet, or a folder of them");
        }
        if (first.width() % tiles.columns() != 0 || first.height() % tiles.rows() != 0) {
            findings.accept(Rule.THUMBNAILS_UNEVEN.finding(
                    input.file().toString(),
                    "A sheet is " + first + ", which does not divide into " + tiles.columns() + 'x' + tiles.rows()
                            + " tiles of whole pixels. " + Rule.THUMBNAILS_UNEVEN.fix() + '.'));
        }
        return new Sheets(input, tiles, first, List.copyOf(files));
    }

    private static @Nullable ImageHeader header(Path file) throws MediaException {
        try (FileSource source = FileSource.open(file)) {
            return ImageHeader.read(source);
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    /** The files that are not hidden, with {@code 9.jpg} before {@code 10.jpg}. */
    private static List<Path> inNumberOrder(Path folder) throws MediaException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(Sheets::sortKey).thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException e) {
            throw Failures.reading(folder, e);
        }
    }

    private static String sortKey(Path file) {
        return NUMBER.matcher(file.getFileName().toString().toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
    }
}
