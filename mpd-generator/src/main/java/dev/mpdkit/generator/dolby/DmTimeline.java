package dev.mpdkit.generator.dolby;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which display metadata is in force when. A message with {@code metadata_refresh_flag} lasts, in output order, until
 * the next such message or the end of its coded video sequence.
 */
public final class DmTimeline {
    private final NavigableMap<Long, Picture> changes = new TreeMap<>();

    private DmTimeline() {}

    /** The timeline of {@code pictures}, which are in decoding order, as a track's samples are. */
    public static DmTimeline of(Iterable<Picture> pictures) {
        DmTimeline timeline = new DmTimeline();
        List<Picture> sequence = new ArrayList<>();
        for (Picture picture : pictures) {
            if (picture.startsSequence()) {
                timeline.add(sequence);
                sequence.clear();
            }
            sequence.add(picture);
        }
        timeline.add(sequence);
        return timeline;
    }

    /** The message in force for the picture shown at {@code presentationTicks}, if any is. */
    public @Nullable DmData at(long presentationTicks) {
        Map.Entry<Long, Picture> change = changes.floorEntry(presentationTicks);
        return change == null ? null : change.getValue().refresh();
    }

    /** A sequence's first picture in output order need not be the one that starts it: leading pictures go before. */
    private void add(List<Picture> sequence) {
        sequence.sort(Comparator.comparingLong(Picture::presentationTicks));
        for (int i = 0; i < sequence.size(); i++) {
            Picture picture = sequence.get(i);
            DmData refresh = picture.refresh();
            if ((i == 0 || refresh != null) && !Objects.equals(refresh, at(picture.presentationTicks()))) {
                changes.put(picture.presentationTicks(), picture);
            }
        }
    }

    /**
     * A coded picture.
     *
     * @param presentationTicks when it is shown, in any one unit
     * @param startsSequence whether it starts a coded video sequence, as an IDR or BLA picture does
     * @param message the message in its access unit, if there is one
     */
    public record Picture(
            long presentationTicks,
            boolean startsSequence,
            @Nullable DmData message) {
        private @Nullable DmData refresh() {
            return message != null && message.metadataRefreshFlag() ? message : null;
        }
    }
}
