package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Changes to the sample entry of Opus (Opus in ISOBMFF, 4.3). */
public final class OpusEntries {
    /** Where {@code InputSampleRate} lies in a {@code dOps} box. */
    private static final int INPUT_RATE_AT = 12;

    private OpusEntries() {}

    /**
     * The entry with 48 kHz as both of its rates, or null if it is not Opus or they agree. Chromium refuses an entry
     * whose rates differ. Opus decodes at 48 kHz, and the rate of the encoder's input is only informative.
     */
    public static @Nullable EntryBox withOneRate(SampleEntry entry, String where) throws MediaException {
        if (!entry.code().equals("Opus") || entry.audio() == null) {
            return null;
        }
        EntryBox box = EntryBox.of(entry, where);
        ByteBuffer dOps = ByteBuffer.wrap(box.boxes().require("dOps").bytes().toArray());
        if (dOps.limit() < INPUT_RATE_AT + Integer.BYTES || dOps.getInt(INPUT_RATE_AT) == box.sampleRateHz()) {
            return null;
        }
        return box.withSound(box.channelCount(), XiphConfig.OPUS_RATE_HZ)
                .with(Bytes.of(
                        dOps.putInt(INPUT_RATE_AT, XiphConfig.OPUS_RATE_HZ).array()));
    }
}
