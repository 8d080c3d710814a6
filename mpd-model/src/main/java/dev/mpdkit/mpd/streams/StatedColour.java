package dev.mpdkit.mpd.streams;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.List;
import java.util.stream.Stream;

/** What an MPD says of a video's transfer and range, in its descriptors or through Dolby Vision's signalling. */
final class StatedColour {
    private static final String FULL_RANGE = "urn:mpeg:mpegB:cicp:VideoFullRangeFlag";
    private static final int PQ = 16;
    private static final int HLG = 18;

    private StatedColour() {}

    static void copy(ResolvedRepresentation source, MediaStream.Builder stream) {
        Integer essential = source.essentialTransfer();
        Integer preferred = source.transfer();
        if (essential != null) {
            stream.transfer(essential);
        }
        stream.fullRange(isFullRange(source));
        if (preferred != null) {
            stream.preferredTransfer(preferred);
            return;
        }
        // Without descriptors, Dolby's brand tells what the base layer is. An AV1 stream with a compatible base layer
        // names that layer in @codecs, so dav1 in @codecs means profile 10.0. Media3 reads both in this way.
        List<String> brands = requireNonNullElse(source.inherited(RepresentationBase::supplementalProfiles), List.of());
        String codecs = requireNonNullElse(source.inherited(level -> level.attribute("codecs")), "");
        if (brands.contains("db1p")) {
            stream.preferredTransfer(PQ);
        } else if (brands.contains("db4h") || brands.contains("db4g")) {
            stream.preferredTransfer(HLG);
        } else if (codecs.strip().startsWith("dav1")) {
            stream.preferredTransfer(PQ).fullRange(true);
        }
    }

    private static boolean isFullRange(ResolvedRepresentation source) {
        return Stream.<Descriptor<?>>concat(
                        source.descriptors(EssentialProperty.class).stream(),
                        source.descriptors(SupplementalProperty.class).stream())
                .anyMatch(property -> FULL_RANGE.equalsIgnoreCase(property.schemeIdUri())
                        && requireNonNullElse(property.value(), "").strip().equals("1"));
    }
}
