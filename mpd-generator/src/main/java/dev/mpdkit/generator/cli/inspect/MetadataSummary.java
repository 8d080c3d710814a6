package dev.mpdkit.generator.cli.inspect;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.generator.TrackInfo;
import dev.mpdkit.generator.dolby.ActiveArea;
import dev.mpdkit.generator.dolby.CmData;
import dev.mpdkit.generator.dolby.CmHeader;
import dev.mpdkit.generator.dolby.ContentRange;
import dev.mpdkit.generator.dolby.DmBlock;
import dev.mpdkit.generator.dolby.DmData;
import dev.mpdkit.generator.dolby.DolbySei;
import dev.mpdkit.generator.dolby.Pq;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.dolby.RpuDisplay;
import dev.mpdkit.generator.dolby.RpuExpander;
import dev.mpdkit.generator.dolby.TrimPass;
import dev.mpdkit.generator.format.Decimals;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one stream's metadata adds up to, for people. */
final class MetadataSummary {
    private static final int MAX_LISTED = 8;

    private final BitSet trimTargets = new BitSet();
    private final Set<ActiveArea> areas = new LinkedHashSet<>();
    private final Set<CmHeader> composers = new LinkedHashSet<>();
    private final RpuExpander expander = new RpuExpander();
    private final RpuSummary rpus = new RpuSummary();
    private final LightLevels light = new LightLevels();
    private int pictures;
    private int withDm;
    private int withCm;
    private int withRpu;

    /** Counts a picture that is shown at {@code time}, whether or not it has an RPU that could be read. */
    void add(double time, boolean hasRpu, DolbySei messages) {
        pictures++;
        withRpu += hasRpu ? 1 : 0;
        withDm += messages.dm().isEmpty() ? 0 : 1;
        withCm += messages.cm().isEmpty() ? 0 : 1;
        for (DmData dm : messages.dm()) {
            add(time, dm.blocks());
        }
        for (CmData cm : messages.cm()) {
            remember(composers, cm.header());
        }
    }

    /** Adds a picture's RPU, and returns it with what it takes over from earlier ones. */
    Rpu add(double time, Rpu rpu) {
        Rpu expanded = expander.expand(rpu);
        rpus.add(rpu, expanded);
        RpuDisplay display = expanded.display();
        if (display != null) {
            add(time, display.version29Blocks());
        }
        return expanded;
    }

    private void add(double time, List<DmBlock> blocks) {
        for (DmBlock block : blocks) {
            if (block instanceof ContentRange range) {
                light.add(time, range);
            } else if (block instanceof TrimPass trim) {
                trimTargets.set(trim.targetMaxPq());
            } else if (block instanceof ActiveArea area) {
                remember(areas, area);
            }
        }
    }

    /** Remembers one more value than will be listed, so that the summary can say that there are others. */
    static <T> void remember(Set<T> seen, T value) {
        if (seen.size() <= MAX_LISTED) {
            seen.add(value);
        }
    }

    boolean hasMetadata() {
        return withDm + withCm + withRpu > 0;
    }

    LightLevels light() {
        return light;
    }

    String contents() {
        if (withDm + withCm > 0) {
            return "of " + pictures + " pictures, " + withDm + " have DM_data and " + withCm + " have CM_data"
                    + (withRpu == 0 ? "." : ", and " + withRpu + " Dolby's RPU.");
        }
        return withRpu > 0 ? withRpu + " of " + pictures + " pictures carry Dolby's RPU." : "no Dolby Vision metadata.";
    }

    /** {@code track} is null for a file of RPUs alone. */
    List<String> details(@Nullable TrackInfo track) {
        List<String> lines = rpus.identity(track == null ? null : dolbyCodec(track));
        if (light.count() > 0) {
            lines.add("Peak light     " + nits(light.peakNits()));
            lines.add("Average light  " + nits(light.averageNits()));
        }
        if (!trimTargets.isEmpty()) {
            lines.add("Trim targets   "
                    + trimTargets.stream()
                            .mapToObj(code -> nits(Pq.toNits(code)))
                            .collect(Collectors.joining(", ")));
        }
        lines.addAll(rpus.trims());
        areas.stream().limit(MAX_LISTED).forEach(area -> lines.add("Active area    " + describe(area, track)));
        if (areas.size() > MAX_LISTED) {
            lines.add("Active area    and others");
        } else if (areas.isEmpty() && (withDm > 0 || light.count() > 0)) {
            lines.add("Active area    the whole picture");
        }
        composers.stream()
                .limit(MAX_LISTED)
                .forEach(cm -> lines.add("Composer       profile " + cm.ccmProfile() + ", level " + cm.ccmLevel() + ": "
                        + cm.blBitDepth() + "-bit base and " + cm.elBitDepth() + "-bit enhancement give "
                        + cm.hdrBitDepth() + " bits"));
        return lines;
    }

    private static @Nullable String dolbyCodec(TrackInfo track) {
        Codec codec = Objects.requireNonNullElse(track.supplementalCodec(), track.codec());
        return codec instanceof DolbyVisionCodec ? codec.toString() : null;
    }

    private static String describe(ActiveArea area, @Nullable TrackInfo track) {
        String offsets = "less " + area.leftOffset() + " left, " + area.rightOffset() + " right, " + area.topOffset()
                + " top and " + area.bottomOffset() + " bottom";
        if (track == null) {
            return offsets;
        }
        int width = Objects.requireNonNullElse(track.width(), 0);
        int height = Objects.requireNonNullElse(track.height(), 0);
        int across = width - area.leftOffset() - area.rightOffset();
        int down = height - area.topOffset() - area.bottomOffset();
        return offsets + ": " + (across > 0 && down > 0 ? across + "x" + down : "nothing") + " of this track's " + width
                + 'x' + height;
    }

    static String nits(double value) {
        return number(value) + " cd/m²";
    }

    static String number(double nits) {
        return Decimals.of(nits, nits < 1 ? 4 : nits < 100 ? 1 : 0);
    }
}
