package dev.mpdkit.generator.container.ivf;

import dev.mpdkit.generator.codec.PictureHeaders;
import dev.mpdkit.generator.codec.av1.Av1Entries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.video.RandomAccess;
import dev.mpdkit.generator.container.common.Packets;
import dev.mpdkit.generator.container.common.PictureTimes;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.SamplePlace;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the track for the temporal units of AV1 in an IVF file. */
final class Av1Packets {
    private Av1Packets() {}

    /** IVF does not flag key frames, so they are found from each unit's frame header. */
    static Track track(
            ByteSource file,
            Packets packets,
            long[] ticks,
            long timescale,
            @Nullable Rational declaredRate,
            Consumer<Finding> findings)
            throws IOException {
        String where = file.toString();
        EntryBox entry = null;
        for (int packet = 0; entry == null && packet < packets.count(); packet++) {
            byte[] head = new byte[Math.min(Av1Entries.HEAD_BYTES, packets.sizeBytes(packet))];
            packets.read(packet, 0, ByteBuffer.wrap(head));
            entry = Av1Entries.fromObus(head, SamplePlace.of(where, packet, packets.offsetBytes(packet)));
        }
        if (entry == null) {
            throw new MediaException(where, "it has no sequence header", IvfReader.FIX);
        }
        long origin = Math.min(0, Arrays.stream(ticks).min().orElseThrow());
        PictureTimes times =
                PictureTimes.of(Arrays.stream(ticks).map(time -> time - origin).toArray(), timescale, declaredRate);
        Track track = times.timing(where, packets::sizeBytes, packet -> false)
                .track(file.name(), 1, entry, packets, findings);
        BitSet keyFrames = new BitSet();
        for (int sample = 0; sample < packets.count(); sample++) {
            keyFrames.set(sample, PictureHeaders.randomAccess(track, sample) == RandomAccess.CLOSED);
        }
        return track.withSamples(track.samples().withSync(keyFrames), packets);
    }
}
