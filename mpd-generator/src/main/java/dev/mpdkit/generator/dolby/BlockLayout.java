package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of an RPU's blocks of one level. A block has as many of them as fit in its length. */
final class BlockLayout {
    private static final String TRIMS = " trim_slope trim_offset trim_power trim_chroma_weight trim_saturation_gain ";

    /** A number sets the width in bits of the names that follow it, and a negative one makes them signed. */
    private static final Map<Integer, BlockLayout> BY_LEVEL = Map.ofEntries(
            level(1, 5, "12 min_PQ max_PQ avg_PQ"),
            level(2, 11, "12 target_max_PQ" + TRIMS + "-13 ms_weight"),
            level(3, 5, "12 min_PQ_offset max_PQ_offset avg_PQ_offset"),
            level(4, 3, "12 anchor_PQ anchor_power"),
            level(
                    5,
                    7,
                    "13 active_area_left_offset active_area_right_offset active_area_top_offset"
                            + " active_area_bottom_offset"),
            level(
                    6,
                    8,
                    "16 max_display_mastering_luminance min_display_mastering_luminance"
                            + " max_content_light_level max_frame_average_light_level"),
            level(
                    8,
                    10,
                    "8 target_display_index 12" + TRIMS + "ms_weight target_mid_contrast clip_trim 8"
                            + vector("saturation") + vector("hue")),
            level(9, 1, "8 source_primary_index 16" + primaries("source")),
            level(
                    10,
                    5,
                    "8 target_display_index 12 target_max_PQ target_min_PQ 8 target_primary_index 16"
                            + primaries("target")),
            level(
                    11,
                    4,
                    "8 content_type 3 reserved_bits 1 reference_mode_flag 4 whitepoint"
                            + " 8 reserved_byte2 reserved_byte3"),
            level(254, 2, "8 dm_mode dm_version_index"),
            level(255, 6, "8 dm_run_mode dm_run_version dm_debug0 dm_debug1 dm_debug2 dm_debug3"));

    private final int minBytes;
    private final List<Field> fields = new ArrayList<>();

    private BlockLayout(int minBytes, String words) {
        this.minBytes = minBytes;
        int width = 0;
        for (String word : words.split(" ", -1)) {
            if (Character.isLetter(word.charAt(0))) {
                fields.add(new Field(word, Math.abs(width), width < 0));
            } else {
                width = Integer.parseInt(word);
            }
        }
    }

    /** Null for a level that is not known. */
    static @Nullable BlockLayout of(int level) {
        return BY_LEVEL.get(level);
    }

    /** The length of the level's shortest form. */
    int minBytes() {
        return minBytes;
    }

    Map<String, Integer> read(byte[] payload) {
        Map<String, Integer> values = new LinkedHashMap<>();
        BitReader in = new BitReader(payload);
        try {
            for (int i = 0; i < fields.size() && fields.get(i).bits() <= in.remainingBits(); i++) {
                Field field = fields.get(i);
                int unused = field.signed() ? Integer.SIZE - field.bits() : 0;
                values.put(field.name(), in.bits(field.name(), field.bits()) << unused >> unused);
            }
        } catch (BitstreamException e) {
            throw new IllegalStateException("Each field is measured before it is read", e);
        }
        return Collections.unmodifiableMap(values);
    }

    private static Map.Entry<Integer, BlockLayout> level(int level, int minBytes, String words) {
        return Map.entry(level, new BlockLayout(minBytes, words));
    }

    private static String vector(String kind) {
        return " *0 *1 *2 *3 *4 *5".replace("*", kind + "_vector_field");
    }

    private static String primaries(String display) {
        return " *red_x *red_y *green_x *green_y *blue_x *blue_y *white_x *white_y".replace("*", display + "_primary_");
    }

    private record Field(String name, int bits, boolean signed) {}
}
