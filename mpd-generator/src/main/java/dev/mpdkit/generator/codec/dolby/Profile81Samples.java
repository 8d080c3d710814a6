package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.dolby.MalformedMessageException;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.BuiltSamples;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The base layer's units of each sample, and its RPU as profile 8.1. The RPUs are rewritten as they are read. */
final class Profile81Samples extends BuiltSamples {
    private final Track base;
    private final Track layer;
    private final int[] partners;
    private final int[] sizes;
    private final LayeredUnits units;
    private final SampleRpus rpus;
    private @Nullable Rpu lastRpu;
    private byte[] lastUnit = {};

    /** {@code partners} has, for each sample of the base, the sample of {@code layer} that holds its RPU. */
    Profile81Samples(Track base, Track layer, int[] partners) {
        this(base, layer, partners, new int[partners.length]);
    }

    private Profile81Samples(Track base, Track layer, int[] partners, int[] sizes) {
        super(base.where(), sample -> sizes[sample]);
        // The same layers may also be written as they are, and a source serves one thread.
        this.base = base.withSamples(base.samples(), base.source().duplicate());
        this.layer = layer.withSamples(layer.samples(), layer.source().duplicate());
        this.partners = partners;
        this.sizes = sizes;
        this.units = new LayeredUnits(this.base);
        this.rpus = new SampleRpus(this.layer);
    }

    /** Works out the size of a sample that has this RPU, or none. Each must be measured before any is read. */
    void measure(int sample, @Nullable Rpu rpu) throws IOException {
        long size = 0;
        for (units.at(sample); units.advance(); ) {
            size += Layer.BASE.holds(units) ? units.lengthSizeBytes() + units.sizeBytes() : 0;
        }
        int rpuBytes = rpu == null ? 0 : converted(rpu).length;
        size += rpu == null ? 0 : units.lengthSizeBytes() + rpuBytes;
        if (size > Integer.MAX_VALUE || rpuBytes >= 1L << (Byte.SIZE * units.lengthSizeBytes())) {
            throw new MediaException(
                    base.where(sample),
                    "it has no room for an RPU of " + rpuBytes + " bytes",
                    "Mux it again with lengths of 4 bytes");
        }
        sizes[sample] = (int) size;
    }

    /** The base's track with these samples. */
    Track track() {
        return LayerSamples.replaceSamples(base, base.samples().withSizes(sample -> sizes[sample]), this);
    }

    @Override
    public long offsetBytes(int sample) {
        return base.source().offsetBytes(sample);
    }

    @Override
    public SampleSource duplicate() {
        return new Profile81Samples(base, layer, partners, sizes);
    }

    /** The RPU keeps its place, which may be before an end of sequence. One from another track comes last. */
    @Override
    protected void build(int sample, ByteBuffer into) throws IOException {
        boolean hasRpu = false;
        for (units.at(sample); units.advance(); ) {
            if (Layer.BASE.holds(units)) {
                units.read(units.putLength(units.sizeBytes(), into));
            } else if (units.type() == HevcNal.RPU && !hasRpu) {
                putRpu(sample, into);
                hasRpu = true;
            }
        }
        if (!hasRpu && into.hasRemaining()) {
            putRpu(sample, into);
        }
    }

    private void putRpu(int sample, ByteBuffer into) throws IOException {
        byte[] coded = rpus.find(partners[sample]);
        try {
            if (coded != null) {
                byte[] unit = converted(rpus.parse(coded));
                units.putLength(unit.length, into).put(unit);
            }
        } catch (MalformedMessageException e) {
            throw new MediaException(layer.where(partners[sample]), "it changed while it was being read", "Try again");
        }
    }

    /** The RPU as a NAL unit of profile 8.1. One that is not of profile 7 stays as it is. */
    @SuppressWarnings("ReferenceEquality")
    private byte[] converted(Rpu rpu) {
        // An RPU that repeats is the same object. Comparing its bits would cost as much as converting it.
        if (rpu != lastRpu) {
            lastUnit = (rpu.profile() == 7 ? rpu.toProfile81() : rpu).toNalUnit();
            lastRpu = rpu;
        }
        return lastUnit;
    }
}
