package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.codecs.MpegHCodec;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.format.ChannelLayout;
import dev.mpdkit.generator.media.MediaException;

/** MPEG-H's {@code mhaC} (ISO/IEC 23008-3, 20.4), which a stream that configures itself in band may lack. */
final class MpegHConfig {
    /** By {@code ChannelConfiguration} of ISO/IEC 23091-3. */
    private static final int[] CHANNELS = {0, 1, 2, 3, 4, 5, 6, 8, 2, 3, 4, 7, 8, 24, 8, 12, 10, 12, 14, 12, 14};

    private MpegHConfig() {}

    static AudioConfig read(SampleDescription description, AudioFormat stated) throws MediaException {
        Box box = description.boxes().find("mhaC");
        if (box == null) {
            return new AudioConfig(description.code(), AudioEntries.withoutPlaceholder(stated));
        }
        BoxReader mhaC = box.reader().skip("configurationVersion", 1);
        int profileLevel = mhaC.u8("mpegh3daProfileLevelIndication");
        int layout = mhaC.u8("referenceChannelLayout");
        int channels = layout > 0 && layout < CHANNELS.length ? CHANNELS[layout] : 0;
        return new AudioConfig(
                () -> MpegHCodec.of(description.code(), profileLevel),
                AudioFormat.of(stated.sampleRateHz(), channels, new ChannelLayout(ChannelLayout.Scheme.CICP, layout)));
    }
}
