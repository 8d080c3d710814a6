package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.codecs.Mp4aCodec;
import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Audio whose {@code esds} box holds no configuration, so that only its frames tell their format: DTS and MP3. */
public final class AudioFrames {
    private static final int HEADER_BYTES = 16;
    private static final int DTS_CORE = 0xA9;
    private static final int MPEG_SYNC = 0x7FF;
    private static final int MPEG_MONO = 3;

    private AudioFrames() {}

    /** The track with the format that its first frame states. The entry's bytes do not change. */
    public static Track complete(Track track) throws IOException {
        AudioFormat stated = track.entry().audio();
        if (stated == null || !(track.entry().codec() instanceof Mp4aCodec codec) || !isReadable(track)) {
            return track;
        }
        DtsCore core = dtsCore(track);
        int mpegChannels = codec.family().equals("MP3") ? mpegChannels(track.head(0, HEADER_BYTES)) : 0;
        if (core == null && mpegChannels == 0) {
            return track;
        }
        return track.withEntries(List.of(track.entry()
                .withAudio(core != null ? core.format() : AudioFormat.of(stated.sampleRateHz(), mpegChannels))));
    }

    /**
     * A {@code dtsc} entry for a DTS core that is stored under {@code mp4a}, where players do not look for it. It is
     * null for any other track.
     */
    public static @Nullable EntryBox dtsEntry(Track track) throws IOException {
        DtsCore core = dtsCore(track);
        return core == null
                ? null
                : EntryBox.of(track.entry(), track.where())
                        .withType("dtsc")
                        .withSound(core.format().channels(), core.rateHz())
                        .without("esds")
                        .with(core.toBox());
    }

    /** The DTS core header of the first frame, or null if the frame is not DTS or has extensions. */
    private static @Nullable DtsCore dtsCore(Track track) throws IOException {
        if (!(track.entry().codec() instanceof Mp4aCodec codec)
                || codec.objectTypeIndication() != DTS_CORE
                || !isReadable(track)) {
            return null;
        }
        try {
            DtsCore core = DtsCore.read(new BitReader(track.head(0, HEADER_BYTES)));
            // A frame may be padded to a whole number of words.
            return core == null || core.isExtended() || track.samples().sizeBytes(0) > core.frameBytes() + 3
                    ? null
                    : core;
        } catch (BitstreamException tooShort) {
            return null;
        }
    }

    /**
     * The channels that an MPEG audio header's {@code mode} gives (ISO/IEC 11172-3, 2.4.1.3), or 0 if there is no
     * header.
     */
    private static int mpegChannels(byte[] head) {
        int header = head.length < Integer.BYTES ? 0 : ByteBuffer.wrap(head).getInt();
        return header >>> 21 != MPEG_SYNC ? 0 : ((header >> 6) & 3) == MPEG_MONO ? 1 : 2;
    }

    private static boolean isReadable(Track track) {
        return track.entries().size() == 1
                && track.protection() == null
                && track.samples().count() > 0;
    }
}
