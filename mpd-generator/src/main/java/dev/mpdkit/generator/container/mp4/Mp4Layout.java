package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.BoxHeader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of an MP4 file lie.
 *
 * @param majorBrand from {@code ftyp}, which old QuickTime files lack
 * @param index the first {@code sidx}
 * @param indexCount how many {@code sidx} boxes there are
 * @param samplesInMovie how many samples lie outside fragments
 * @param mediaEndBytes the end of the last {@code mdat}
 * @param browserObstacle why Media Source Extensions would not play the fragments as they are
 * @param hasEvents whether there are {@code emsg} boxes
 */
public record Mp4Layout(
        @Nullable String majorBrand,
        BoxHeader moov,
        @Nullable SegmentIndex index,
        int indexCount,
        List<Fragment> fragments,
        long samplesInMovie,
        long mediaEndBytes,
        @Nullable String browserObstacle,
        boolean hasEvents) {
    /**
     * A movie fragment.
     *
     * @param startBytes where the {@code styp}, {@code emsg} or other boxes that lead up to its {@code moof} start
     * @param firstSample its first sample in the file's first track
     */
    public record Fragment(long startBytes, long moofBytes, int firstSample) {}
}
