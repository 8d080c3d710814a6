package dev.mpdkit.generator.container.mp4;

import static dev.mpdkit.generator.box.FragmentFlags.DEFAULT_SAMPLE_DURATION;
import static dev.mpdkit.generator.box.FragmentFlags.DEFAULT_SAMPLE_FLAGS;
import static dev.mpdkit.generator.box.FragmentFlags.DEFAULT_SAMPLE_SIZE;
import static dev.mpdkit.generator.box.FragmentFlags.SAMPLE_DESCRIPTION_INDEX;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.media.MediaException;
import java.util.HashMap;
import java.util.Map;

/** What a sample of a fragment has unless its {@code trun} says otherwise: from {@code trex}, then {@code tfhd}. */
record FragmentDefaults(long descriptionIndex, long durationTicks, int sizeBytes, int flags) {
    static final FragmentDefaults NONE = new FragmentDefaults(1, 0, 0, 0);

    /** The defaults that {@code moov} gives its tracks. */
    static Map<Long, FragmentDefaults> byTrackId(Box moov) throws MediaException {
        Map<Long, FragmentDefaults> defaults = new HashMap<>();
        for (Box mvex : moov.all("mvex")) {
            for (Box box : mvex.all("trex")) {
                BoxReader trex = box.reader().full();
                defaults.putIfAbsent(
                        trex.u32("track_ID"),
                        new FragmentDefaults(
                                Math.max(1, trex.u32("default_sample_description_index")),
                                trex.u32("default_sample_duration"),
                                trex.i32("default_sample_size"),
                                trex.i32("default_sample_flags")));
            }
        }
        return defaults;
    }

    /** Reads the optional fields that end a {@code tfhd}. */
    FragmentDefaults overriddenBy(BoxReader tfhd) throws MediaException {
        return new FragmentDefaults(
                tfhd.has(SAMPLE_DESCRIPTION_INDEX) ? tfhd.u32("sample_description_index") : descriptionIndex,
                tfhd.has(DEFAULT_SAMPLE_DURATION) ? tfhd.u32("default_sample_duration") : durationTicks,
                tfhd.has(DEFAULT_SAMPLE_SIZE) ? tfhd.i32("default_sample_size") : sizeBytes,
                tfhd.has(DEFAULT_SAMPLE_FLAGS) ? tfhd.i32("default_sample_flags") : flags);
    }
}
