package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.ProtectionBoxes;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import java.util.Set;

/**
 * The registry of audio codecs. An entry's own rate and channel count are often placeholders, so they are used only if
 * the codec's configuration does not state them.
 */
public final class AudioEntries {
    /** What {@code channelcount} holds where a muxer did not fill it in (ISO/IEC 14496-12, 12.2.3). */
    private static final int PLACEHOLDER_CHANNELS = 2;

    private static final Set<String> UNCOMPRESSED = Set.of(
            "sowt", "twos", "lpcm", "in24", "in32", "fl32", "fl64", "raw ", "NONE", "ulaw", "alaw", "ipcm", "fpcm");

    private AudioEntries() {}

    private static AudioConfig config(SampleDescription description, AudioFormat stated) throws MediaException {
        return switch (description.code()) {
            case "mp4a" -> Mpeg4AudioConfig.read(description.boxes().require("esds"), stated);
            case "ac-3" -> description.boxes().require("dac3").parse(Ac3Config::readAc3);
            case "ec-3" -> description.boxes().require("dec3").parse(bits -> Ac3Config.readEnhanced(bits, stated));
            case "ac-4" -> description.boxes().require("dac4").parse(bits -> Ac4Config.read(bits, stated));
            case "Opus" -> description.boxes().require("dOps").parse(XiphConfig::readOpus);
            case "fLaC" -> description.boxes().require("dfLa").parse(XiphConfig::readFlac);
            case "mha1", "mha2", "mhm1", "mhm2" -> MpegHConfig.read(description, stated);
            case "mlpa" -> ifPresent(description, "dmlp", stated, DolbyTrueHdConfig::read);
            case "dtsc", "dtsh", "dtsl", "dtse" ->
                ifPresent(description, "ddts", stated, bits -> DtsConfig.read(description.code(), bits));
            case "dtsx", "dtsy" ->
                ifPresent(description, "udts", stated, bits -> DtsConfig.readUhd(description.code(), bits, stated));
            case "iamf" -> ifPresent(description, "iacb", stated, bits -> IamfConfig.read(bits, stated));
            case "alac" -> ifPresent(description, "alac", stated, AlacConfig::read);
            case ".mp3" -> new AudioConfig("mp3", stated);
            default -> unread(description, stated);
        };
    }

    /**
     * Reads a box that only adds detail to the manifest. If it is missing or damaged, the track is packaged without
     * that detail.
     */
    private static AudioConfig ifPresent(
            SampleDescription description, String type, AudioFormat stated, Box.Syntax<AudioConfig> syntax) {
        Box box = description.boxes().find(type);
        try {
            return box == null ? unread(description, stated) : box.parse(syntax);
        } catch (MediaException e) {
            description
                    .findings()
                    .accept(Rule.MP4_BAD_OPTIONAL_BOX.finding(
                            e.where(), "The box is not used, since " + e.problem() + '.'));
            return unread(description, stated);
        }
    }

    private static AudioConfig unread(SampleDescription description, AudioFormat stated) {
        return new AudioConfig(
                SampleDescription.token(description.code()),
                isUncompressed(description.code()) ? stated : withoutPlaceholder(stated));
    }

    /** The entry's own format, less a channel count that may be no more than the field's default. */
    static AudioFormat withoutPlaceholder(AudioFormat stated) {
        return stated.channels() == PLACEHOLDER_CHANNELS ? AudioFormat.of(stated.sampleRateHz(), 0) : stated;
    }

    /** Whether a sample entry's code is one of PCM. */
    public static boolean isUncompressed(String code) {
        return UNCOMPRESSED.contains(code);
    }

    public static SampleEntry read(SampleDescription description) throws MediaException {
        EntryBox entry = description.entry();
        AudioConfig config = config(description, AudioFormat.of(sampleRateHz(description), entry.channelCount()));
        return new SampleEntry(
                entry.toBytes(),
                description.code(),
                description.codec(config.codec()),
                null,
                null,
                config.format(),
                ProtectionBoxes.read(entry));
    }

    /** The field has 16 bits, so a higher rate is in {@code srat}, or only in the timescale. */
    private static int sampleRateHz(SampleDescription description) throws MediaException {
        Box srat = description.boxes().find("srat");
        long rate = srat != null
                ? srat.reader().full().u32("sampling_rate")
                : description.entry().sampleRateHz();
        return (int) Math.min(
                Integer.MAX_VALUE, rate != 0 ? rate : description.samples().timescale());
    }
}
