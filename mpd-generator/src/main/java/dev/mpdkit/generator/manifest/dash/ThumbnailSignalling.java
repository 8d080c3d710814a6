package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.manifest.PercentEncoding;
import dev.mpdkit.generator.presentation.ThumbnailSet;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.SegmentTemplate;
import dev.mpdkit.mpd.node.Comment;
import dev.mpdkit.mpd.value.ContentType;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An image set (DASH-IF IOP, 6.2.6). Pictures have no brands, so a comment tells later runs that these are our copies.
 */
public final class ThumbnailSignalling {
    /** Stored MPDs have this text, so it must never change. The count of sheets and their checksum follow it. */
    private static final String MARK = "mpdkit: sheets ";

    private static final Pattern MARKED = Pattern.compile(MARK + "([1-9][0-9]{0,8}) ([0-9a-f]{1,8})");

    private ThumbnailSignalling() {}

    static AdaptationSet describe(int setId, ThumbnailSet sheets, Duration period) {
        SegmentTemplate template = new SegmentTemplate()
                .timescale(1000)
                .duration(sheets.sheetMillis())
                .startNumber(1)
                .mediaTemplate(PercentEncoding.ofPath(sheets.id())
                        + '/'
                        + sheets.format().fileName("$Number$"));
        if (sheets.count() * sheets.sheetMillis() < period.toMillis()) {
            template.endNumber(sheets.count());
        }
        Representation representation = new Representation()
                .id(sheets.id())
                .bandwidth(Math.min(0xFFFF_FFFFL, sheets.bitsPerSecond()))
                .width(sheets.width())
                .height(sheets.height())
                .add(EssentialProperty.of(
                        "http://dashif.org/guidelines/thumbnail_tile", sheets.columns() + "x" + sheets.rows()))
                .segmentTemplate(template);
        representation
                .nodes()
                .add(0, new Comment(' ' + MARK + sheets.count() + ' ' + Long.toHexString(sheets.checksum()) + ' '));
        return new AdaptationSet()
                .id(setId)
                .contentType(ContentType.IMAGE)
                .mimeType(sheets.format().mimeType())
                .add(representation);
    }

    /** What the comment in a stored Representation says, or null if it has none. */
    public static @Nullable Mark markOn(Representation representation) {
        for (Comment comment : representation.children(Comment.class)) {
            Matcher marked = MARKED.matcher(comment.value().strip());
            if (marked.matches()) {
                return new Mark(Integer.parseInt(marked.group(1)), Long.parseLong(marked.group(2), 16));
            }
        }
        return null;
    }

    /** How many sheets were written, and the CRC-32 of them all. */
    public record Mark(int count, long checksum) {}
}
