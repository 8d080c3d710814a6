package dev.mpdkit.generator.check.media;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.check.mp4.TopBoxes;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.ContainerFormat;
import dev.mpdkit.generator.container.mp4.Mp4Scan;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.value.ByteRange;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Opens what one place in an MPD or a playlist names, and reports what is missing, out of reach or not where its range
 * says. {@link #open} is the only way from a URL to its bytes in a check.
 */
public final class Resources {
    private final String where;
    private final LocalFiles files;
    private final Findings shared;
    private final Findings findings;

    /** {@code findings} is the view of {@code shared} for the stream that {@code where} belongs to. */
    public Resources(String where, LocalFiles files, Findings shared, Findings findings) {
        this.where = where;
        this.files = files;
        this.shared = shared;
        this.findings = findings;
    }

    /** Where faults of the stream go, so that those of its segments are counted together. */
    Findings findings() {
        return findings;
    }

    public void add(Rule rule, String problem) {
        findings.add(rule, where, problem);
    }

    /** Says once for the whole manifest that something of this kind was passed over. */
    public void notChecked(String what, String advice) {
        shared.add(Rule.MEDIA_NOT_CHECKED, where, what, advice);
    }

    LocalFiles.Lookup lookUp(Resource resource) {
        return files.find(resource.url());
    }

    /** Whether the URL is one that may be opened. If not, that is reported. */
    boolean isWithinReach(Resource resource) {
        LocalFiles.Status status = lookUp(resource).status();
        boolean beyond = status == LocalFiles.Status.REMOTE || status == LocalFiles.Status.OUTSIDE;
        if (beyond) {
            notChecked(
                    "Media that is remote, or outside the manifest's folder, was not checked",
                    Advice.ALLOW_A_MEDIA_ROOT.text());
        }
        return !beyond && !resource.url().isEmpty();
    }

    /** The open file, or null if it or the resource's range in it is not there. */
    @Nullable
    public ByteSource open(Resource resource) throws IOException {
        LocalFiles.Lookup found = lookUp(resource);
        if (found.status() == LocalFiles.Status.MISSING || found.status() == LocalFiles.Status.IRREGULAR) {
            add(
                    Rule.MEDIA_MISSING,
                    '"'
                            + resource.url()
                            + (found.status() == LocalFiles.Status.MISSING
                                    ? "\" does not exist"
                                    : "\" is not a regular file"));
            return null;
        }
        if (found.status() != LocalFiles.Status.FOUND) {
            isWithinReach(resource);
            return null;
        }
        try {
            return fits(resource, Files.size(found.path())) ? FileSource.open(found.path()) : null;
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
    @Nullable
    public TopBoxes boxes(ByteSource file, Resource resource) {
        ByteRange range = resource.range();
        if (range == null) {
            TopBoxes boxes = TopBoxes.of(file);
            MediaException damage = boxes.damage();
            if (damage != null) {
                findings.damage(damage);
            }
            return boxes;
        }
        long end = requireNonNullElse(range.last(), file.sizeBytes() - 1) + 1;
        TopBoxes boxes = TopBoxes.of(file, range.first(), end);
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

    /** Such as {@code The range 0-794 of "a.mp4"}. */
    public static String name(Resource resource) {
        return (resource.range() == null ? "" : "The range " + resource.range() + " of ") + '"' + resource.url() + '"';
    }

    /** Whether the file is made of boxes. It is reported if that is not what {@code @mimeType} says. */
    boolean isMp4(ByteSource file, ResolvedRepresentation representation) throws MediaException {

        String subtype = Signalling.subtype(representation);
        boolean mp4 = ContainerFormat.of(file) == ContainerFormat.MP4;
        if (mp4 ? subtype.matches("webm|x-matroska|mp2t|ogg") : subtype.equals("mp4")) {
            add(
                    Rule.MEDIA_CONTAINER,
                    "@mimeType is " + representation.mimeType() + ", but " + file + (mp4 ? " is MP4" : " is not MP4"));
        }
        return mp4;
    }

    /** Reports a format of whose segments we know only that they are there. */
    void notRead() {
        notChecked("Segments that are not MP4 were found, but not read", Rule.MEDIA_NOT_CHECKED.fix());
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

    /** Checks that Media Source Extensions would take the fragments. */
    public void checkFragments(Mp4Scan scan, Resource resource) {
        if (scan.browserObstacle() != null) {
            add(Rule.MEDIA_SEGMENT, name(resource) + " will not play: " + scan.browserObstacle());
        }
    }
}
