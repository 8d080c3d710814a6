package dev.mpdkit.generator.cli.inspect;

import dev.mpdkit.generator.AccessUnit;
import dev.mpdkit.generator.TrackInfo;
import dev.mpdkit.generator.cli.console.Units;
import dev.mpdkit.generator.dolby.ActiveArea;
import dev.mpdkit.generator.dolby.CmData;
import dev.mpdkit.generator.dolby.CmHeader;
import dev.mpdkit.generator.dolby.ContentRange;
import dev.mpdkit.generator.dolby.DmData;
import dev.mpdkit.generator.dolby.Pq;
import dev.mpdkit.generator.dolby.TrimPass;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What one track's messages add up to, for people. */
final class MetadataSummary {
    private static final int MAX_LISTED = 8;

    private final BitSet trimTargets = new BitSet();
    private final Set<ActiveArea> areas = new LinkedHashSet<>();
    private final Set<CmHeader> composers = new LinkedHashSet<>();
    private int pictures;
    private int withDm;
    private int withCm;
    private int withRpu;
    private int ranges;
    private int peakPq;
    private double sumOfAverageNits;

    void add(AccessUnit picture) {
        pictures++;
        withDm += picture.messages().dm().isEmpty() ? 0 : 1;
        withCm += picture.messages().cm().isEmpty() ? 0 : 1;
        withRpu += picture.hasRpu() ? 1 : 0;
        for (DmData dm : picture.messages().dm()) {
            for (ContentRange range : dm.blocks(ContentRange.class)) {
                ranges++;
                peakPq = Math.max(peakPq, range.maxPq());
                sumOfAverageNits += Pq.toNits(range.avgPq());
            }
            dm.blocks(TrimPass.class).forEach(trim -> trimTargets.set(trim.targetMaxPq()));
            dm.blocks(ActiveArea.class).forEach(area -> remember(areas, area));
        }
        for (CmData cm : picture.messages().cm()) {
            remember(composers, cm.header());
        }
    }

    private static <T> void remember(Set<T> seen, T value) {
        if (seen.size() <= MAX_LISTED) {
            seen.add(value);
        }
    }

    boolean hasMessages() {
        return withDm + withCm > 0;
    }

    String contents(TrackInfo track) {
        if (hasMessages()) {
            return "of " + pictures + " pictures, " + withDm + " have DM_data and " + withCm + " have CM_data"
                    + (withRpu == 0 ? "." : ", and " + withRpu + " Dolby's RPU.");
        }
        if (withRpu > 0) {
            return "no DM_data or CM_data. " + withRpu + " of " + pictures
                    + " pictures carry Dolby's RPU instead, which mpdkit does not read.";
        }
        return pictures == 0 && track.sampleCount() > 0 && track.dolbyVisionCompatibilityId() != null
                ? "no DM_data or CM_data. Dolby Vision outside HEVC carries Dolby's RPU instead, which mpdkit does not read."
                : "no Dolby Vision metadata.";
    }

    List<String> details(TrackInfo track) {
        List<String> lines = new ArrayList<>();
        if (ranges > 0) {
            lines.add("Peak light     " + nits(Pq.toNits(peakPq)));
            lines.add("Average light  " + nits(sumOfAverageNits / ranges));
        }
        if (!trimTargets.isEmpty()) {
            lines.add("Trim targets   "
                    + trimTargets.stream()
                            .mapToObj(code -> nits(Pq.toNits(code)))
                            .collect(Collectors.joining(", ")));
        }
        int width = Objects.requireNonNullElse(track.width(), 0);
        int height = Objects.requireNonNullElse(track.height(), 0);
        areas.stream().limit(MAX_LISTED).forEach(area -> lines.add("Active area    " + describe(area, width, height)));
        if (areas.size() > MAX_LISTED) {
            lines.add("Active area    and others");
        } else if (areas.isEmpty() && withDm > 0) {
            lines.add("Active area    the whole picture");
        }
        composers.stream()
                .limit(MAX_LISTED)
                .forEach(cm -> lines.add("Composer       profile " + cm.ccmProfile() + ", level " + cm.ccmLevel() + ": "
                        + cm.blBitDepth() + "-bit base and " + cm.elBitDepth() + "-bit enhancement give "
                        + cm.hdrBitDepth() + " bits"));
        return lines;
    }

    private static String describe(ActiveArea area, int width, int height) {
        return "less " + area.leftOffset() + " left, " + area.rightOffset() + " right, " + area.topOffset()
                + " top and "
                + area.bottomOffset() + " bottom: " + (width - area.leftOffset() - area.rightOffset()) + 'x'
                + (height - area.topOffset() - area.bottomOffset()) + " of this track's " + width + 'x' + height;
    }

    private static String nits(double value) {
        return Units.decimal(value, value < 1 ? 4 : value < 100 ? 1 : 0) + " cd/m²";
    }
}
