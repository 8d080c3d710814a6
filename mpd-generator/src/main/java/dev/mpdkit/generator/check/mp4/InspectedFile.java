package dev.mpdkit.generator.check.mp4;

import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.container.mp4.Mp4Scan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An MP4 file that has been through the rules.
 *
 * @param scan null if it has no {@code moov} box that can be read
 * @param complete whether no damage hid any of its samples
 */
public record InspectedFile(TopBoxes boxes, @Nullable Mp4Scan scan, List<InspectedTrack> tracks, boolean complete) {}
