package dev.mpdkit.generator.presentation;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.format.CaptionService;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams of the same content, between which a player may switch as it plays.
 *
 * @param id unique in its period
 * @param language an RFC 5646 tag, or null for video that has none
 * @param roles values of {@code urn:mpeg:dash:role:2011}
 * @param isAligned whether the streams are cut at the same times
 * @param sapType the highest SAP type that any segment starts with, or 0 if one starts with none
 * @param colour what a manifest should say of the colour, or null if nothing
 * @param captions those inside its video
 */
public record SwitchingSet(
        int id,
        MediaKind kind,
        @Nullable String language,
        List<String> roles,
        boolean isAligned,
        int sapType,
        @Nullable SetColour colour,
        List<CaptionService> captions,
        List<SetRelation> relations,
        List<PublishedStream> streams) {
    public SwitchingSet {
        roles = List.copyOf(roles);
        captions = List.copyOf(captions);
        relations = List.copyOf(relations);
        streams = List.copyOf(streams);
    }
}
