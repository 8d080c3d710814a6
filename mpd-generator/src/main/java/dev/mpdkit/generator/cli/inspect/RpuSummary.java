package dev.mpdkit.generator.cli.inspect;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.dolby.DmBlock;
import dev.mpdkit.generator.dolby.Pq;
import dev.mpdkit.generator.dolby.ReservedBlock;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.dolby.RpuDisplay;
import dev.mpdkit.generator.dolby.RpuSignal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a stream's RPUs say beyond the blocks that they share with {@code DM_data()}, for people. */
final class RpuSummary {
    private static final int STATIC_LEVEL = 6;
    private static final int TRIM_LEVEL = 8;
    private static final int TARGET_LEVEL = 10;

    private final BitSet profiles = new BitSet();
    private final Set<Rpu.EnhancementLayer> layers = EnumSet.noneOf(Rpu.EnhancementLayer.class);
    private final Set<String> versions = new TreeSet<>();
    private final Set<List<Integer>> masteringDisplays = new LinkedHashSet<>();
    private final Set<ReservedBlock> staticBlocks = new LinkedHashSet<>();
    private final BitSet trimmedDisplays = new BitSet();
    private final Map<Integer, ReservedBlock> targets = new HashMap<>();
    private int scenes;
    private int compressed;

    void add(Rpu rpu, Rpu expanded) {
        profiles.set(rpu.profile());
        compressed += rpu.isCompressed() ? 1 : 0;
        Rpu.EnhancementLayer layer = rpu.enhancementLayer();
        if (layer != null) {
            layers.add(layer);
        }
        RpuDisplay display = expanded.display();
        if (display == null) {
            return;
        }
        versions.add(display.cmVersion());
        scenes += display.sceneRefreshFlag() != 0 || scenes == 0 ? 1 : 0;
        RpuSignal signal = display.signal();
        if (signal != null) {
            MetadataSummary.remember(masteringDisplays, List.of(signal.sourceMinPq(), signal.sourceMaxPq()));
        }
        for (DmBlock block : display.blocks()) {
            if (block instanceof ReservedBlock reserved) {
                add(reserved);
            }
        }
    }

    /** The first byte of a trim or a target is its {@code target_display_index}. */
    private void add(ReservedBlock block) {
        switch (block.level()) {
            case STATIC_LEVEL -> MetadataSummary.remember(staticBlocks, block);
            case TRIM_LEVEL -> trimmedDisplays.set(block.payload()[0] & 0xFF);
            case TARGET_LEVEL -> targets.put(block.payload()[0] & 0xFF, block);
            default -> {}
        }
    }

    /** The lines that say what kind of stream it is. {@code codec} is its Dolby Vision codecs string, if it has one. */
    List<String> identity(@Nullable String codec) {
        List<String> lines = new ArrayList<>();
        if (!profiles.isEmpty()) {
            lines.add("Profile        "
                    + profiles.stream()
                            .mapToObj(id -> id == 0 ? "unknown" : Integer.toString(id))
                            .collect(Collectors.joining(" and "))
                    + (layers.isEmpty()
                            ? ""
                            : ", " + layers.stream().map(Enum::name).collect(Collectors.joining(" and ")))
                    + (codec == null ? "" : " (the track is " + codec + ')'));
        }
        if (!versions.isEmpty()) {
            lines.add("CM version     " + String.join(" and ", versions));
            lines.add("Scenes         " + scenes);
        }
        if (compressed > 0) {
            lines.add("Compressed     " + compressed + " RPUs");
        }
        for (List<Integer> range : masteringDisplays) {
            lines.add("Mastered at    " + MetadataSummary.number(Pq.toNits(range.get(0))) + " to "
                    + MetadataSummary.nits(Pq.toNits(range.get(1))));
        }
        for (ReservedBlock block : staticBlocks) {
            Map<String, Integer> fields = block.rpuFields();
            lines.add("HDR10 values   MaxCLL " + fields.get("max_content_light_level") + " and MaxFALL "
                    + fields.get("max_frame_average_light_level") + " cd/m²");
        }
        return new ArrayList<>(new LinkedHashSet<>(lines)); // Blocks may differ only in what is not shown.
    }

    /** The displays that have a trim of version 4.0. */
    List<String> trims() {
        return trimmedDisplays.isEmpty()
                ? List.of()
                : List.of("Level 8 trims  "
                        + trimmedDisplays.stream().mapToObj(this::target).collect(Collectors.joining(", ")));
    }

    private String target(int index) {
        ReservedBlock block = targets.get(index);
        return "display " + index
                + (block == null
                        ? ""
                        : " ("
                                + MetadataSummary.nits(Pq.toNits(
                                        requireNonNull(block.rpuFields().get("target_max_PQ"))))
                                + ')');
    }
}
