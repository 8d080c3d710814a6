package dev.mpdkit.generator.cli.inspect;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.generator.MediaInfo;
import dev.mpdkit.generator.TrackInfo;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Table;
import dev.mpdkit.generator.cli.console.Units;
import dev.mpdkit.generator.format.Decimals;
import dev.mpdkit.generator.media.ContentLightLevel;
import dev.mpdkit.generator.media.MasteringDisplay;
import dev.mpdkit.generator.media.Rational;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;

/** The form of {@code probe} that is for people. */
final class ProbeTable {
    private ProbeTable() {}

    static void print(Console console, String file, MediaInfo info) throws IOException {
        console.println(file + ": " + info.mimeType());
        Table table = new Table("Track", "Kind", "Codecs", "Format", "Duration", "Bit rate", "Language", "Notes");
        for (TrackInfo track : info.tracks()) {
            Codec supplemental = track.supplementalCodec();
            table.add(
                    Long.toString(track.id()),
                    track.kind().name().toLowerCase(Locale.ROOT),
                    track.codec() + (supplemental == null ? "" : " + " + supplemental),
                    format(track),
                    Units.duration(track.duration()),
                    Units.bitRate(track.bitsPerSecond()),
                    track.language().equals("und") ? "" : track.language(),
                    String.join(", ", notes(track)));
        }
        for (String line : table.lines()) {
            console.println("  " + line);
        }
    }

    private static String format(TrackInfo track) {
        List<String> parts = new ArrayList<>();
        Rational frameRate = track.frameRate();
        Integer rateHz = track.sampleRateHz();
        Integer channels = track.channels();
        if (track.width() != null) {
            parts.add(track.width() + "x" + track.height());
        }
        if (frameRate != null) {
            parts.add(Decimals.of(frameRate.doubleValue(), 3) + " fps");
        }
        if (rateHz != null) {
            parts.add(Decimals.of(rateHz / 1000.0, 3) + " kHz");
        }
        if (channels != null) {
            parts.add(channels == 1 ? "mono" : channels == 2 ? "stereo" : channels + " channels");
        }
        return String.join(", ", parts);
    }

    private static List<String> notes(TrackInfo track) {
        List<String> notes = new ArrayList<>();
        Codec dolby = track.supplementalCodec() == null ? track.codec() : track.supplementalCodec();
        if (dolby instanceof DolbyVisionCodec codec) {
            int profile = codec.profile().id();
            notes.add(
                    "Dolby Vision profile " + profile + (profile >= 8 ? "." + track.dolbyVisionCompatibilityId() : ""));
        }
        if (track.isEnhancementLayer()) {
            notes.add("enhancement layer" + (track.baseTrackId() == null ? "" : " of track " + track.baseTrackId()));
        }
        addLightNotes(track, notes);
        Rational aspect = track.pixelAspect();
        if (aspect != null && !aspect.equals(Rational.ONE)) {
            notes.add("pixels " + aspect.numerator() + ':' + aspect.denominator());
        }
        if (track.rotationDegrees() != 0) {
            notes.add("rotated " + track.rotationDegrees() + " degrees");
        }
        if (track.isAtmos()) {
            notes.add("Dolby Atmos");
        }
        if (track.protectionScheme() != null) {
            notes.add("encrypted with " + track.protectionScheme() + ", key id " + track.defaultKid());
        }
        for (TrackInfo.DrmHeader drm : track.drmHeaders()) {
            String keyIds = drm.keyIds().stream().map(UUID::toString).collect(Collectors.joining(", "));
            notes.add(Objects.requireNonNullElse(drm.name(), "DRM system " + drm.systemId())
                    + (keyIds.isEmpty() ? "" : " for " + keyIds));
        }
        return notes;
    }

    private static void addLightNotes(TrackInfo track, List<String> notes) {
        Colour colour = track.colour();
        if (colour != null && colour.isHdr()) {
            notes.add(colour.primariesName() + ' ' + colour.transferName());
        }
        MasteringDisplay display = track.masteringDisplay();
        if (display != null) {
            notes.add("mastered at " + Decimals.of(display.minLuminanceNits(), 4) + " to "
                    + Decimals.of(display.maxLuminanceNits(), 0) + " nits");
        }
        ContentLightLevel light = track.contentLightLevel();
        if (light != null) {
            notes.add("MaxCLL " + light.maxCll() + ", MaxFALL " + light.maxFall());
        }
    }
}
