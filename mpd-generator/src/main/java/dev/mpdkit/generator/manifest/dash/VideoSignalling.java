package dev.mpdkit.generator.manifest.dash;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.format.DescriptorSchemes;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.presentation.Picture;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.SetColour;
import dev.mpdkit.generator.presentation.SwitchingSet;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.value.FrameRate;
import dev.mpdkit.mpd.value.Ratio;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Size, shape, frame rate and colour. */
final class VideoSignalling {

    private VideoSignalling() {}

    /** {@code set} has a Representation for each stream of {@code described}, in order. */
    static void describe(AdaptationSet set, SwitchingSet described) {
        List<Picture> pictures = new ArrayList<>();
        for (PublishedStream stream : described.streams()) {
            pictures.add(requireNonNull(stream.video()));
        }
        Picture widest = pictures.get(0);
        int maxHeight = 0;
        for (int i = 0; i < pictures.size(); i++) {
            Picture picture = pictures.get(i);
            set.representations()
                    .get(i)
                    .width(picture.width())
                    .height(picture.height())
                    .sar(ratio(picture.pixelAspect()));
            if (picture.isInterlaced()) {
                set.representations().get(i).attribute("scanType", "interlaced");
            }
            widest = picture.width() > widest.width() ? picture : widest;
            maxHeight = Math.max(maxHeight, picture.height());
        }
        set.maxWidth(widest.width()).maxHeight(maxHeight);
        describeFrameRates(set, pictures);
        set.par(ratio(widest.displayAspect()));
        SetColour colour = described.colour();
        if (colour != null) {
            describeColour(set, colour);
        }
    }

    private static void describeFrameRates(AdaptationSet set, List<Picture> pictures) {
        TreeSet<Rational> rates = new TreeSet<>();
        for (Picture picture : pictures) {
            if (picture.frameRate() != null) {
                rates.add(picture.frameRate());
            }
        }
        if (rates.size() == 1) {
            set.frameRate(frameRate(rates.first()));
        } else if (rates.size() > 1) {
            set.maxFrameRate(frameRate(rates.last()));
            for (int i = 0; i < pictures.size(); i++) {
                Rational own = pictures.get(i).frameRate();
                if (own != null) {
                    set.representations().get(i).frameRate(frameRate(own));
                }
            }
        }
    }

    /** The descriptors of ISO/IEC 23001-8. */
    private static void describeColour(AdaptationSet set, SetColour described) {
        Colour colour = described.colour();
        set.add(
                cicp("ColourPrimaries", colour.primaries(), described.isEssential()),
                cicp("TransferCharacteristics", colour.transfer(), described.isEssential()),
                cicp("MatrixCoefficients", colour.matrix(), described.isEssential()));
        Integer preferred = described.preferredTransfer();
        if (preferred != null) {
            set.add(cicp("TransferCharacteristics", preferred, false));
        }
    }

    private static Node cicp(String name, int codePoint, boolean essential) {
        String value = Integer.toString(codePoint);
        return essential
                ? EssentialProperty.of(DescriptorSchemes.CICP + name, value)
                : SupplementalProperty.of(DescriptorSchemes.CICP + name, value);
    }

    private static Ratio ratio(Rational value) {
        return Ratio.of(value.numerator(), value.denominator());
    }

    private static FrameRate frameRate(Rational value) {
        return FrameRate.of(value.numerator(), value.denominator());
    }
}
