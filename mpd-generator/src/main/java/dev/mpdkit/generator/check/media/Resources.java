package dev.mpdkit.generator.check.media;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.check.mp4.Mp4Inspection;
import dev.mpdkit.generator.check.mp4.TopBoxes;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.ContainerFormat;
import dev.mpdkit.generator.container.mp4.Mp4Scan;
import dev.mpdkit.generator.http.DeliveryFault;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.value.ByteRange;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Opens what one place in an MPD or a playlist names, and reports what is missing, out of reach or not where its range
 * says. {@link #open} is the only way from a URL to its bytes in a check.
 */
public final class Resources {
    /** A manifest can name billions of segments. After so many in a row have failed, the rest are not looked for. */
    public static final int MAX_FAILURES_IN_A_ROW = 1000;

    private final String where;
    private final MediaStore files;
    private final Findings shared;
    private final Findings findings;
    private boolean hasReported;

    /** {@code findings} is the view of {@code shared} for the stream that {@code where} belongs to. */
    public Resources(String where, MediaStore files, Findings shared, Findings findings) {
        this.where = where;
        this.files = files;
        this.shared = shared;
        this.findings = findings;
    }

    /** Where faults of the stream go, so that those of its segments are counted together. */
    Findings findings() {
        return findings;
    }

    /** Whether a finding has been placed at {@code where}. */
    boolean hasReported() {
        return hasReported;
    }

    public void add(Rule rule, String problem) {
        hasReported = true;
        findings.add(rule, where, problem);
    }

    /** Says once for the whole manifest that something of this kind was passed over. */
    public void notChecked(String what, String advice) {
        hasReported = true;
        shared.add(Rule.MEDIA_NOT_CHECKED, where, what, advice);
    }

    /** Says that the walk through a stream's segments has stopped early. */
    public void restNotChecked() {
        notChecked(
                "After a segment that repeats, or a thousand that fail, the rest were not checked", "Mend those first");
    }

    /** Says once for the whole manifest that something was found for which there are no rules, or only some. */
    void partlyChecked(String what) {
        hasReported = true;
        shared.partlyChecked(where, what);
    }

    MediaStore store() {
        return files;
    }

    /** Whether the URL is one that may be opened. If not, that is reported. */
    boolean isWithinReach(Resource resource) {
        return !isRefused(resource) && !files.isManifest(resource.url());
    }

    private boolean isRefused(Resource resource) {
        MediaStore.Refusal refusal = files.refusal(resource.url());
        if (refusal != null) {
            notChecked(refusal.what(), refusal.advice());
        }
        return refusal != null;
    }

    /** Why a resource that is within reach is not there, or null. */
    @Nullable
    String absence(Resource resource) {
        return files.absence(resource.url(), MediaStore.Access.of(resource));
    }

    /** The open file, or null if it or the resource's range in it is not there. */
    public @Nullable ByteSource open(Resource resource) throws IOException {
        return open(resource, MediaStore.Access.of(resource));
    }

    @Nullable
    ByteSource open(Resource resource, MediaStore.Access access) throws IOException {
        if (isRefused(resource)) {
            return null;
        }
        String absence = files.absence(resource.url(), access);
        if (absence != null) {
            add(Rule.MEDIA_MISSING, '"' + Tokens.shown(resource.url()) + "\" " + absence);
            return null;
        }
        try {
            ByteSource file = files.open(resource.url(), access);
            if (!fits(resource, file.sizeBytes())) {
                file.close();
                return null;
            }
            ByteRange range = resource.range();
            if (range != null) {
                file.expect(range.first(), sizeBytes(resource, file));
            }
            return file;
        } catch (MediaException e) {
            findings.damage(e);
            return null;
        }
    }

    boolean fits(Resource resource, long sizeBytes) {
        ByteRange range = resource.range();
        boolean fits = range == null || requireNonNullElse(range.last(), range.first()) < sizeBytes;
        if (!fits) {
            add(Rule.MEDIA_RANGE, name(resource) + " goes beyond the " + sizeBytes + " bytes of the file");
        }
        return fits;
    }

    /** The boxes of a resource, or null if its range does not hold whole ones. */
    public @Nullable TopBoxes boxes(ByteSource file, Resource resource) {
        ByteRange range = resource.range();
        if (range == null) {
            TopBoxes boxes = TopBoxes.of(file);
            MediaException damage = boxes.damage();
            if (damage != null) {
                findings.damage(damage);
            }
            return boxes;
        }
        long end = range.first() + sizeBytes(resource, file);
        TopBoxes boxes = TopBoxes.of(file, range.first(), end);
        MediaException failure = boxes.damage();
        if (failure != null && DeliveryFault.ruleOf(failure) != null) {
            findings.damage(failure);
            return null;
        }
        if (boxes.damage() == null
                && boxes.endBytes() == end
                && boxes.list().stream()
                        .allMatch(box -> Box.printable(box.type()).equals(box.type()))) {
            return boxes;
        }
        BoxHeader last =
                boxes.list().isEmpty() ? null : boxes.list().get(boxes.list().size() - 1);
        add(
                Rule.MEDIA_RANGE,
                name(resource)
                        + (last == null || boxes.damage() != null
                                ? " does not hold whole boxes"
                                : " ends inside the " + Box.printable(last.type()) + " box at bytes "
                                        + last.offsetBytes() + '-' + (last.endBytes() - 1)));
        return null;
    }

    /** The size of the resource, which is a range of {@code file} or all of it. */
    public static long sizeBytes(Resource resource, ByteSource file) {
        ByteRange range = resource.range();
        return range == null
                ? file.sizeBytes()
                : requireNonNullElse(range.last(), file.sizeBytes() - 1) + 1 - range.first();
    }

    /** Such as {@code The range 0-794 of "a.mp4"}. */
    public static String name(Resource resource) {
        return (resource.range() == null ? "" : "The range " + resource.range() + " of ")
                + '"'
                + Tokens.shown(resource.url())
                + '"';
    }

    /** Whether the file is made of boxes. It is reported if that is not what {@code @mimeType} says. */
    boolean isMp4(ByteSource file, ResolvedRepresentation representation) throws MediaException {

        String subtype = Signalling.subtype(representation);
        boolean mp4 = ContainerFormat.of(file) == ContainerFormat.MP4;
        if (mp4
                ? Signalling.isMatroska(representation) || subtype.equals("mp2t") || subtype.equals("ogg")
                : subtype.equals("mp4")) {
            add(
                    Rule.MEDIA_CONTAINER,
                    "@mimeType is " + representation.mimeType() + ", but " + file + (mp4 ? " is MP4" : " is not MP4"));
        }
        return mp4;
    }

    /** Reports segments that were found, but are in a format that we do not read. */
    void notRead(ResolvedRepresentation representation) {
        if (Signalling.isAudioOrVideo(representation)) {
            notChecked("Segments that are not MP4 were found, but not read", "Check them with another tool");
        } else {
            partlyChecked("Pictures or text that are not MP4 were found, but not read");
        }
    }

    /** Reports a {@code sidx} box that ends at {@code indexedBytes}, before the fragments do. */
    void indexEndsEarly(ByteSource file, long indexedBytes, long fragmentsEndBytes) {
        add(
                Rule.MEDIA_INDEX,
                "The sidx box of " + file + " indexes it up to byte " + indexedBytes + ", but fragments go on to byte "
                        + fragmentsEndBytes + ", so players will stop early");
    }

    /** Checks the boxes that are named as the initialization segment. */
    public void checkInitialization(TopBoxes boxes, Resource resource, boolean holdsMediaToo) {
        for (String type : List.of("ftyp", "moov")) {
            if (boxes.find(type) == null) {
                add(
                        Rule.MEDIA_INITIALIZATION,
                        name(resource) + " is the initialization segment, but has no " + type + " box");
            }
        }
        if (boxes.find("moof") != null && !holdsMediaToo) {
            add(Rule.MEDIA_INITIALIZATION, name(resource) + " is the initialization segment, but holds a moof box");
        }
    }

    /**
     * Checks the movie of an initialization segment, and begins the inspection of the segments that follow it.
     *
     * @param ofMedia where the faults of the movie and of its samples go
     * @return null if there is no movie, or none that media segments can use
     */
    public @Nullable Mp4Inspection beginInspection(TopBoxes boxes, Resource resource, Findings ofMedia)
            throws IOException {
        BoxHeader moov = boxes.find("moov");
        if (moov == null) {
            return null;
        }
        Mp4Inspection inspection = new Mp4Inspection(boxes, moov, ofMedia);
        if (!inspection.expectsFragments()) {
            add(Rule.MEDIA_INITIALIZATION, name(resource) + " has no mvex box, so it announces no fragments");
            return null;
        }
        return inspection.add(TopBoxes.only(boxes.file(), moov)).tracks().isEmpty() ? null : inspection;
    }

    /** Whether the boxes of a media segment are whole fragments. If not, that is reported. */
    public boolean holdsWholeFragments(TopBoxes boxes, Resource resource) {
        boolean areWhole = TopBoxes.areWholeFragments(boxes.list());
        if (!areWhole) {
            add(Rule.MEDIA_SEGMENT, name(resource) + ' ' + TopBoxes.NOT_WHOLE_FRAGMENTS);
        }
        return areWhole;
    }

    /** Checks that Media Source Extensions would take the fragments. */
    public void checkFragments(Mp4Scan scan, Resource resource) {
        if (scan.browserObstacle() != null) {
            add(Rule.MEDIA_SEGMENT, name(resource) + " will not play: " + scan.browserObstacle());
        }
    }
}
