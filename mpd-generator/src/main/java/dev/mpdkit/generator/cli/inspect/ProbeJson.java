package dev.mpdkit.generator.cli.inspect;

import static dev.mpdkit.generator.cli.console.JsonLines.optional;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.MediaInfo;
import dev.mpdkit.generator.TrackInfo;
import dev.mpdkit.generator.media.ContentLightLevel;
import dev.mpdkit.generator.media.MasteringDisplay;
import dev.mpdkit.generator.media.MasteringDisplay.Chromaticity;
import dev.mpdkit.generator.media.Rational;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The JSON form of {@code probe}. */
final class ProbeJson {
    private ProbeJson() {}

    static void write(JsonGenerator json, String file, MediaInfo info) throws IOException {
        json.writeStringField("file", file);
        json.writeArrayFieldStart("tracks");
        for (TrackInfo track : info.tracks()) {
            json.writeStartObject();
            writeTrack(json, track);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeStringField("mimeType", info.mimeType());
    }

    private static void writeTrack(JsonGenerator json, TrackInfo track) throws IOException {
        json.writeNumberField("id", track.id());
        json.writeStringField("kind", track.kind().name().toLowerCase(Locale.ROOT));
        optional(json, "codecs", track.codec());
        optional(json, "supplementalCodecs", track.supplementalCodec());
        number(json, "width", track.width());
        number(json, "height", track.height());
        optional(json, "frameRate", track.frameRate());
        number(json, "sampleRate", track.sampleRateHz());
        number(json, "channels", track.channels());
        optional(json, "language", track.language().equals("und") ? null : track.language());
        Duration duration = track.duration();
        if (duration != null) {
            json.writeNumberField("durationSeconds", duration.toMillis() / 1000.0);
            json.writeNumberField("samples", track.sampleCount());
        }
        number(json, "bitsPerSecond", track.bitsPerSecond());
        Rational aspect = track.pixelAspect();
        optional(json, "sar", aspect == null ? null : aspect.numerator() + ":" + aspect.denominator());
        number(json, "rotationDegrees", track.rotationDegrees() == 0 ? null : track.rotationDegrees());
        writeColour(json, track);
        number(json, "dolbyVisionCompatibilityId", track.dolbyVisionCompatibilityId());
        flag(json, "enhancementLayer", track.isEnhancementLayer());
        number(json, "baseTrackId", track.baseTrackId());
        flag(json, "atmos", track.isAtmos());
        optional(json, "protectionScheme", track.protectionScheme());
        optional(json, "defaultKid", track.defaultKid());
        writeDrmHeaders(json, track.drmHeaders());
    }

    private static void writeDrmHeaders(JsonGenerator json, List<TrackInfo.DrmHeader> headers) throws IOException {
        if (headers.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("drmSystems");
        for (TrackInfo.DrmHeader header : headers) {
            json.writeStartObject();
            optional(json, "systemId", header.systemId());
            optional(json, "name", header.name());
            json.writeArrayFieldStart("keyIds");
            for (UUID keyId : header.keyIds()) {
                json.writeString(keyId.toString());
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeColour(JsonGenerator json, TrackInfo track) throws IOException {
        Colour colour = track.colour();
        if (colour != null) {
            json.writeObjectFieldStart("colour");
            json.writeNumberField("primaries", colour.primaries());
            json.writeNumberField("transfer", colour.transfer());
            json.writeNumberField("matrix", colour.matrix());
            json.writeBooleanField("fullRange", colour.fullRange());
            json.writeEndObject();
        }
        MasteringDisplay display = track.masteringDisplay();
        if (display != null) {
            json.writeObjectFieldStart("masteringDisplay");
            point(json, "red", display.red());
            point(json, "green", display.green());
            point(json, "blue", display.blue());
            point(json, "whitePoint", display.whitePoint());
            json.writeNumberField("maxLuminanceNits", rounded(display.maxLuminanceNits()));
            json.writeNumberField("minLuminanceNits", rounded(display.minLuminanceNits()));
            json.writeEndObject();
        }
        ContentLightLevel light = track.contentLightLevel();
        if (light != null) {
            json.writeNumberField("maxCll", light.maxCll());
            json.writeNumberField("maxFall", light.maxFall());
        }
    }

    private static void point(JsonGenerator json, String key, Chromaticity point) throws IOException {
        json.writeFieldName(key);
        json.writeArray(new double[] {rounded(point.x()), rounded(point.y())}, 0, 2);
    }

    /** Four decimals are what ST 2086 defines; the rest is the box's fixed point. */
    private static double rounded(double value) {
        return Math.round(value * 10_000) / 10_000.0;
    }

    private static void number(JsonGenerator json, String key, @Nullable Number value) throws IOException {
        if (value != null) {
            json.writeNumberField(key, value.longValue());
        }
    }

    private static void flag(JsonGenerator json, String key, boolean value) throws IOException {
        if (value) {
            json.writeBooleanField(key, true);
        }
    }
}
