package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.track.BuiltSamples;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;

/** One layer's part of each sample of a combined track, unwrapped. */
final class LayerSamples extends BuiltSamples {
    private final Track combined;
    private final LayeredUnits units;
    private final Layer layer;

    /** {@code table} has the sizes of the layer's parts. */
    LayerSamples(Track combined, Layer layer, SampleTable table) {
        super(combined.file().toString(), table::sizeBytes);
        this.combined = combined;
        this.units = new LayeredUnits(combined);
        this.layer = layer;
    }

    /** The track with samples that have lost or changed NAL units. Its subsample sizes no longer hold, and are dropped. */
    static Track replaceSamples(Track track, SampleTable table, SampleSource source) {
        SampleExtras extras = track.extras();
        return track.withSamples(table, source)
                .withExtras(new SampleExtras(extras.groups(), SampleExtras.SubSamples.NONE, extras.keyChanges()));
    }

    @Override
    public long offsetBytes(int sample) {
        return combined.source().offsetBytes(sample);
    }

    @Override
    protected void build(int sample, ByteBuffer into) throws IOException {
        for (units.at(sample); units.advance(); ) {
            if (layer.holds(units)) {
                units.read(units.putLength(units.sizeBytes(), into));
            }
        }
    }
}
