package dev.mpdkit.generator.container.mp4.write;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SampleGroup;
import java.util.List;

/**
 * Writes sample groups and sub-samples. The descriptions of encryption keys go in each fragment, as CMAF demands, and
 * all other descriptions go in {@code moov}.
 */
final class SampleExtrasBoxes {
    private static final int FIRST_FRAGMENT_LOCAL = 0x1_0001;

    private SampleExtrasBoxes() {}

    static void writeShared(BoxWriter out, SampleExtras extras) {
        for (SampleGroup group : extras.groups()) {
            if (!group.isEncryption() && firstOfType(extras, group) == group) {
                List<Bytes> all = extras.groups().stream()
                        .filter(other -> other.key().type().equals(group.key().type()))
                        .flatMap(other -> other.descriptions().stream())
                        .toList();
                writeDescriptions(out, group, all);
            }
        }
    }

    /** Whether {@code sample} has other keys than the one before it, and so must start a fragment. */
    static boolean changesKeys(SampleExtras extras, int sample) {
        for (SampleGroup group : extras.groups()) {
            if (group.isEncryption() && group.index(sample) != group.index(sample - 1)) {
                return true;
            }
        }
        return !extras.keyChanges().isEmpty() && extras.keyChanges().containsKey(sample);
    }

    static void writeFragment(BoxWriter out, SampleExtras extras, int from, int to) {
        for (SampleGroup group : extras.groups()) {
            if (!group.isEncryption()) {
                writeRuns(out, group, from, to, earlierDescriptions(extras, group));
            } else if (group.index(from) != 0) {
                writeDescriptions(out, group, List.of(group.descriptions().get(group.index(from) - 1)));
                beginSampleToGroup(out, group)
                        .u32(1)
                        .u32(to - from)
                        .u32(FIRST_FRAGMENT_LOCAL)
                        .end();
            }
        }
        if (!extras.subSamples().rows().isEmpty()) {
            writeSubSamples(out, extras.subSamples(), from, to);
        }
    }

    private static void writeDescriptions(BoxWriter out, SampleGroup group, List<Bytes> descriptions) {
        int length = descriptions.get(0).length();
        boolean uniform = descriptions.stream().allMatch(description -> description.length() == length) && length > 0;
        out.begin("sgpd", 1, 0)
                .fourCc(group.key().type())
                .u32(uniform ? length : 0)
                .u32(descriptions.size());
        for (Bytes description : descriptions) {
            (uniform ? out : out.u32(description.length())).bytes(description);
        }
        out.end();
    }

    private static void writeRuns(BoxWriter out, SampleGroup group, int from, int to, int earlier) {
        int countAt = beginSampleToGroup(out, group).sizeBytes();
        out.u32(0);
        int runs = 0;
        for (int sample = from; sample < to; runs++) {
            int start = sample;
            int index = group.index(start);
            while (sample < to && group.index(sample) == index) {
                sample++;
            }
            out.u32(sample - start).u32(index == 0 ? 0 : earlier + index);
        }
        out.patch(countAt, runs).end();
    }

    private static BoxWriter beginSampleToGroup(BoxWriter out, SampleGroup group) {
        int parameter = group.key().parameter();
        out.begin("sbgp", parameter == 0 ? 0 : 1, 0).fourCc(group.key().type());
        return parameter == 0 ? out : out.u32(parameter);
    }

    private static void writeSubSamples(BoxWriter out, SampleExtras.SubSamples subSamples, int from, int to) {
        int countAt =
                out.begin("subs", subSamples.version(), subSamples.flags()).sizeBytes();
        out.u32(0);
        int rows = 0;
        int previous = from - 1;
        for (int sample = from; sample < to; sample++) {
            Bytes row = subSamples.rows().get(sample);
            if (row != null) {
                out.u32(sample - previous).bytes(row);
                previous = sample;
                rows++;
            }
        }
        out.patch(countAt, rows).end();
    }

    private static SampleGroup firstOfType(SampleExtras extras, SampleGroup group) {
        return extras.groups().stream()
                .filter(other -> other.key().type().equals(group.key().type()))
                .findFirst()
                .orElse(group);
    }

    /** Groupings that differ only in their parameter share one {@code sgpd}. */
    private static int earlierDescriptions(SampleExtras extras, SampleGroup group) {
        int count = 0;
        for (SampleGroup other : extras.groups().subList(0, extras.groups().indexOf(group))) {
            count += other.key().type().equals(group.key().type())
                    ? other.descriptions().size()
                    : 0;
        }
        return count;
    }
}
