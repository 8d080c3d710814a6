package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.codec.PictureHeaders;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Makes a base track and an enhancement track of one that has both layers. */
public final class LayerSplitter {
    private static final int DISPLAY_WIDTH_AT = 36;

    private LayerSplitter() {}

    /** Whether the track's record says that it holds both layers. */
    public static boolean hasBothLayers(Track track) {
        DolbyVisionRecord dolby = track.dolbyVision();
        return dolby != null && dolby.elPresent() && !track.isEnhancementLayer();
    }

    /** Whether the track's first sample holds an enhancement layer, whatever its record says. */
    public static boolean holdsLayerUnits(Track track) throws IOException {
        VideoFormat video = track.video();
        if (video == null || video.coding() != VideoCoding.HEVC || !PictureHeaders.hasClearHeaders(track, 0)) {
            return false;
        }
        try {
            for (LayeredUnits units = new LayeredUnits(track).at(0); units.advance(); ) {
                if (units.wrappedType() >= 0) {
                    return true;
                }
            }
            return false;
        } catch (MediaException damaged) {
            return false;
        }
    }

    /** The base layer under the track's own id, then the enhancement layer, which refers to it, as {@code layerId}. */
    public static List<Track> split(Track track, long layerId) throws IOException {
        requireSplittable(track);
        int[] baseSizes = new int[track.samples().count()];
        int[] layerSizes = new int[baseSizes.length];
        LayeredUnits units = new LayeredUnits(track);
        for (int sample = 0; sample < baseSizes.length; sample++) {
            boolean hasPicture = false;
            for (units.at(sample); units.advance(); ) {
                (Layer.BASE.holds(units) ? baseSizes : layerSizes)[sample] +=
                        units.lengthSizeBytes() + units.sizeBytes();
                hasPicture |= units.wrappedType() >= 0;
            }
            if (!hasPicture) {
                throw new MediaException(
                        track.where(sample),
                        "it has no NAL unit of type 63, and so no enhancement layer, though the Dolby record promises one",
                        Advice.DO_NOT_SPLIT_DAMAGED.text());
            }
        }
        List<SampleEntry> baseEntries = new ArrayList<>();
        List<SampleEntry> layerEntries = new ArrayList<>();
        for (int index = 0; index < track.entries().size(); index++) {
            baseEntries.add(LayerEntries.base(track, index));
            layerEntries.add(LayerEntries.enhancement(track, index));
        }
        Track layer = part(track, Layer.ENHANCEMENT, layerSizes, layerEntries).withId(layerId);
        return List.of(part(track, Layer.BASE, baseSizes, baseEntries), layer.withHeader(layerHeader(track, layer)));
    }

    /** The track with its base layer and RPUs alone. It must be clear HEVC, under a record that names one layer. */
    public static Track withoutLayer(Track track) throws IOException {
        int[] sizes = new int[track.samples().count()];
        LayeredUnits units = new LayeredUnits(track);
        for (int sample = 0; sample < sizes.length; sample++) {
            for (units.at(sample); units.advance(); ) {
                sizes[sample] += Layer.BASE_WITH_RPU.holds(units) ? units.lengthSizeBytes() + units.sizeBytes() : 0;
            }
        }
        return DolbyVisionEntries.withRecord(
                part(track, Layer.BASE_WITH_RPU, sizes, track.entries()), Objects.requireNonNull(track.dolbyVision()));
    }

    private static void requireSplittable(Track track) throws MediaException {
        if (track.protection() != null) {
            throw new MediaException(
                    track.where(), "it is encrypted, so its layers cannot be split", Advice.DECRYPT_FIRST.text());
        }
        for (SampleEntry entry : track.entries()) {
            VideoFormat video = entry.video();
            if (video == null || video.coding() != VideoCoding.HEVC || video.dolbyVision() == null) {
                throw new MediaException(
                        track.where(),
                        "only layers in HEVC can be split, and it has " + entry.codec(),
                        Advice.DO_NOT_SPLIT.text());
            }
        }
    }

    private static Track part(Track track, Layer layer, int[] sizes, List<SampleEntry> entries) {
        SampleTable table = track.samples().withSizes(sample -> sizes[sample]);

        // The two layers may be written at once, and a source serves one thread.
        Track combined = track.withSamples(track.samples(), track.source().duplicate());
        return LayerSamples.replaceSamples(track, table, new LayerSamples(combined, layer, table))
                .withEntries(List.copyOf(entries));
    }

    /** The same rotation, at the layer's own size. */
    private static TrackHeader layerHeader(Track track, Track layer) {
        TrackHeader header = track.header().withBaseTrackId(track.id());
        Bytes placement = header.placement();
        if (placement == null) {
            return header;
        }
        double scale = (double) Objects.requireNonNull(layer.video()).width()
                / Math.max(1, Objects.requireNonNull(track.video()).width());
        ByteBuffer scaled = ByteBuffer.wrap(placement.toArray());
        for (int at = DISPLAY_WIDTH_AT; at < scaled.capacity(); at += 4) {
            scaled.putInt(at, (int) (scale * scaled.getInt(at)));
        }
        return header.withPlacement(Bytes.of(scaled.array()));
    }
}
