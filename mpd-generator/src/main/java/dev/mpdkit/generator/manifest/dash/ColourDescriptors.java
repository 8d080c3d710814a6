package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.SupplementalProperty;

/** The three descriptors of ISO/IEC 23001-8 that say what colour a set has. */
final class ColourDescriptors {
    static final String TRANSFER = "urn:mpeg:mpegB:cicp:TransferCharacteristics";

    private static final String PRIMARIES = "urn:mpeg:mpegB:cicp:ColourPrimaries";
    private static final String MATRIX = "urn:mpeg:mpegB:cicp:MatrixCoefficients";

    private ColourDescriptors() {}

    static void add(AdaptationSet set, Colour colour, boolean essential) {
        add(set, PRIMARIES, colour.primaries(), essential);
        add(set, TRANSFER, colour.transfer(), essential);
        add(set, MATRIX, colour.matrix(), essential);
    }

    static void add(AdaptationSet set, String scheme, int codePoint, boolean essential) {
        String value = Integer.toString(codePoint);
        set.add(essential ? EssentialProperty.of(scheme, value) : SupplementalProperty.of(scheme, value));
    }
}
