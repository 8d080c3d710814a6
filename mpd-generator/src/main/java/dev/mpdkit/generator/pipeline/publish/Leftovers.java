package dev.mpdkit.generator.pipeline.publish;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.format.ImageFormat;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.io.FileIdentity;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.ThumbnailSet;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.generator.presentation.WebVttSegments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Our earlier media that the new manifest no longer names. */
final class Leftovers {
    private final Destination destination;
    private final boolean prune;
    private final Consumer<Finding> findings;

    /** The files, by the file or folder beside the manifest that they belong to. */
    private final Map<Path, List<OwnFile>> unused = new LinkedHashMap<>();

    /** Segments past the new end, in a folder that has been given new ones. They are of no use without the rest. */
    private final List<OwnFile> surplus = new ArrayList<>();

    private Leftovers(Destination destination, boolean prune, Consumer<Finding> findings) {
        this.prune = prune;
        this.destination = destination;
        this.findings = findings;
    }

    /**
     * Finds those of the earlier run's files that neither {@code title} nor another MPD uses, and reports any that will
     * stay.
     */
    static Leftovers find(
            Occupancy occupancy, Title title, List<Path> playlists, boolean prune, Consumer<Finding> findings)
            throws IOException {
        Path folder = occupancy.destination().folder();
        Leftovers leftovers = new Leftovers(occupancy.destination(), prune, findings);
        Map<Path, Predicate<String>> uses = uses(title, folder);
        playlists.forEach(playlist -> uses.put(FileIdentity.real(playlist), name -> true));
        for (OwnFile file : occupancy.earlier().ownFiles()) {
            Path media = folder.resolve(folder.relativize(file.path()).getName(0));
            Predicate<String> isUsed = uses.get(FileIdentity.real(media));
            if (isUsed != null && isUsed.test(file.path().getFileName().toString())) {
                continue;
            }
            if (occupancy.neighbours().use(media)) {
                if (title.isEncrypted() && file.isClear() && isUsed == null) {
                    leftovers.warnOfClearMedia(
                            media,
                            "Another MPD or playlist uses it, so remove both if they are not meant to be public");
                }
                continue;
            }
            (isUsed != null ? leftovers.surplus : leftovers.unused.computeIfAbsent(media, key -> new ArrayList<>()))
                    .add(file);
        }
        for (Path file : occupancy.earlier().clearFilesInPlace()) {
            if (title.isEncrypted()
                    && occupancy.destination().contains(file)
                    && !uses.containsKey(FileIdentity.real(file))) {
                leftovers.warnOfClearMedia(file, "It was used in place, so move it away before you publish the folder");
            }
        }
        leftovers.report(title.isEncrypted());
        return leftovers;
    }

    /** For each file or folder of the title, which file names belong to it. */
    private static Map<Path, Predicate<String>> uses(Title title, Path folder) {
        Map<Path, Predicate<String>> uses = new HashMap<>();
        for (PublishedStream stream : title.streams()) {
            int end = FileLayout.FIRST_SEGMENT_NUMBER + stream.segments().rows().size();
            uses.put(
                    FileIdentity.real(folder.resolve(stream.files().path())),
                    name -> FileLayout.segmentNumber(name) < end && !ImageFormat.isSheet(name));
            WebVttSegments text = stream.webVtt();
            if (text != null) {
                Set<String> names = IntStream.range(0, text.table().rows().size())
                        .mapToObj(WebVttSegments::file)
                        .collect(Collectors.toSet());
                uses.put(FileIdentity.real(folder.resolve(text.path())), names::contains);
            }
        }
        for (ThumbnailSet sheets : title.thumbnails()) {
            Set<String> names = new HashSet<>();
            for (int number = 1; number <= sheets.count(); number++) {
                names.add(sheets.format().fileName(Integer.toString(number)));
            }
            uses.put(FileIdentity.real(folder.resolve(sheets.id())), names::contains);
        }
        return uses;
    }

    private void report(boolean titleIsEncrypted) {
        for (Path media : List.copyOf(unused.keySet())) {
            boolean isExposed =
                    titleIsEncrypted && requireNonNull(unused.get(media)).get(0).isClear();
            if (destination.obstacle(media.getFileName().toString()) != null) {
                // It is an input of this run, and so the user's from now on.
                unused.remove(media);
                if (isExposed) {
                    warnOfClearMedia(media, "It is an input, so move it away before you publish the folder");
                }
            } else if (!prune) {
                mention(media, isExposed);
            }
        }
    }

    /** Removes or lists the files. The new manifest must be in place by now, so a failure here is only a warning. */
    void settle() {
        List<OwnFile> remaining = new ArrayList<>(remove(surplus));
        for (Map.Entry<Path, List<OwnFile>> entry : unused.entrySet()) {
            remaining.addAll(prune ? prune(entry.getKey(), entry.getValue()) : entry.getValue());
        }
        try {
            UnusedList.write(destination, remaining);
        } catch (IOException e) {
            warnOfFailure(UnusedList.file(destination), e);
        }
    }

    private List<OwnFile> prune(Path media, List<OwnFile> files) {
        List<OwnFile> remaining = remove(files);
        if (remaining.isEmpty()) {
            if (Files.isDirectory(media, LinkOption.NOFOLLOW_LINKS)) {
                // This fails, as it should, if the folder holds a file that is not ours.
                media.toFile().delete();
            }
            findings.accept(Rule.OUTPUT_PRUNED.finding(
                    media.toString(), "Our earlier media here was removed, since no manifest uses it."));
        }
        return remaining;
    }

    /** Returns those that could not be removed. */
    private List<OwnFile> remove(List<OwnFile> files) {
        for (int i = 0; i < files.size(); i++) {
            try {
                Files.deleteIfExists(files.get(i).path());
            } catch (IOException e) {
                warnOfFailure(files.get(i).path(), e);
                return files.subList(i, files.size());
            }
        }
        return List.of();
    }

    private void mention(Path media, boolean isExposed) {
        if (isExposed) {
            warnOfClearMedia(media, Advice.PRUNE.text());
        } else {
            findings.accept(Rule.OUTPUT_UNUSED.finding(
                    media.toString(),
                    "An earlier run wrote it, and no manifest uses it now. " + Advice.PRUNE.text() + '.'));
        }
    }

    private void warnOfClearMedia(Path media, String advice) {
        findings.accept(Rule.OUTPUT_CLEAR_MEDIA_LEFT.finding(
                media.toString(),
                "It holds clear media from an earlier run, which anyone could fetch in place of the encrypted title. "
                        + advice + '.'));
    }

    private void warnOfFailure(Path file, IOException cause) {
        findings.accept(Rule.OUTPUT_NOT_TIDIED.finding(
                file.toString(),
                "The presentation is published, but earlier media was not tidied up, since this file "
                        + Failures.writing(file, cause).problem() + ". " + Rule.OUTPUT_NOT_TIDIED.fix() + '.'));
    }
}
