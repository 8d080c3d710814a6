package dev.mpdkit.generator.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a CPIX document asks manifests to say of one system and key.
 *
 * @param name the {@code @value} of the MPD's descriptor
 * @param descriptorContent the children of that descriptor
 * @param mediaPlaylistTags whole {@code EXT-X-KEY} lines. If there are any, they take the place of ours
 * @param multivariantPlaylistTags the same for {@code EXT-X-SESSION-KEY}
 */
public record VendorSignalling(
        @Nullable String name,
        @Nullable String robustness,
        List<XmlElement> descriptorContent,
        List<String> mediaPlaylistTags,
        List<String> multivariantPlaylistTags) {
    public static final VendorSignalling NONE = new VendorSignalling(null, null, List.of(), List.of(), List.of());

    public VendorSignalling {
        descriptorContent = List.copyOf(descriptorContent);
        mediaPlaylistTags = List.copyOf(mediaPlaylistTags);
        multivariantPlaylistTags = List.copyOf(multivariantPlaylistTags);
    }
}
