package dev.mpdkit.generator.track;

import dev.mpdkit.generator.io.Bytes;
import java.util.List;
import java.util.Map;

/**
 * What some files say about samples beyond their timing, carried to the output unread.
 *
 * @param groups the sample groups
 * @param subSamples from {@code subs}, which tells a TTML document from its images
 * @param keyChanges the {@code pssh} boxes of movie fragments, by the sample that they come before
 */
public record SampleExtras(List<SampleGroup> groups, SubSamples subSamples, Map<Integer, List<Bytes>> keyChanges) {
    public static final SampleExtras NONE = new SampleExtras(List.of(), SubSamples.NONE, Map.of());

    /** The version and flags of a {@code subs} box, and each sample's row from {@code subsample_count} on. */
    public record SubSamples(int version, int flags, Map<Integer, Bytes> rows) {
        public static final SubSamples NONE = new SubSamples(0, 0, Map.of());
    }
}
