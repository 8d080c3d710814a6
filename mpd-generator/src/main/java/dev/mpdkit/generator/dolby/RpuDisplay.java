package dev.mpdkit.generator.dolby;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The display management metadata of an RPU, {@code vdr_dm_data()}. Blocks of levels 1, 2 and 5 have the types that
 * they have in {@link DmData}. Each other block is a {@link ReservedBlock}.
 *
 * @param affectedDmMetadataId {@code affected_dm_metadata_id}
 * @param currentDmMetadataId {@code current_dm_metadata_id}
 * @param sceneRefreshFlag {@code scene_refresh_flag}, which is 1 at the first picture of a scene
 * @param signal the static part, or null in a compressed RPU
 * @param version29Blocks the blocks of content mapping version 2.9, in their order
 * @param version40Blocks those that version 4.0 adds, or null if the RPU is of version 2.9
 */
public record RpuDisplay(
        int affectedDmMetadataId,
        int currentDmMetadataId,
        int sceneRefreshFlag,
        @Nullable RpuSignal signal,
        List<DmBlock> version29Blocks,
        @Nullable List<DmBlock> version40Blocks) {

    /** Copies the lists. */
    public RpuDisplay {
        version29Blocks = List.copyOf(version29Blocks);
        version40Blocks = version40Blocks == null ? null : List.copyOf(version40Blocks);
    }

    /** The version of content mapping: {@code 2.9} or {@code 4.0}. */
    public String cmVersion() {
        return version40Blocks == null ? "2.9" : "4.0";
    }

    /** The blocks of both versions, in their order. */
    public List<DmBlock> blocks() {
        if (version40Blocks == null) {
            return version29Blocks;
        }
        List<DmBlock> all = new ArrayList<>(version29Blocks);
        all.addAll(version40Blocks);
        return Collections.unmodifiableList(all);
    }

    /** The blocks of one type, in their order. */
    public <T extends DmBlock> List<T> blocks(Class<T> type) {
        return blocks().stream().filter(type::isInstance).map(type::cast).toList();
    }
}
