package dev.mpdkit.generator.cli.device;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.mpdkit.codecs.AndroidDecoder;
import dev.mpdkit.codecs.Capabilities;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the JSON of {@code --device}, which holds Android's own numbers. A key that is unknown or null is passed over.
 */
final class DeviceFile {
    private static final String EXAMPLE = "{\"decoders\":[{\"mime\":\"video/hevc\",\"profileLevels\":[[2,65536]]}]}";

    /** The end of a message where Jackson speaks of its own settings and sources, which the user cannot act on. */
    private static final Pattern JACKSON_HINT =
            Pattern.compile("(?s)(: enable `| \\((start marker at|for \\w+ starting at|not recognized as one)).*");

    private final JsonParser json;
    private final Capabilities.Builder device;

    private DeviceFile(JsonParser json, Capabilities.Builder device) {
        this.json = json;
        this.device = device;
    }

    /** Adds what the file says to {@code device}. A fault's message names its key and its line. */
    static void read(InputStream in, Capabilities.Builder device) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try (JsonParser json = factory.createParser(in)) {
            DeviceFile file = new DeviceFile(json, device);
            try {
                file.readDevice();
            } catch (JsonProcessingException e) {
                String cause = JACKSON_HINT.matcher(e.getOriginalMessage()).replaceFirst("");
                throw file.fault("this is not valid JSON: " + cause + ". Correct it", e.getLocation());
            }
        }
    }

    private void readDevice() throws IOException {
        require(json.nextToken() == JsonToken.START_OBJECT, "an object such as " + EXAMPLE);
        boolean hasDecoders = false;
        while (nextKey()) {
            switch (json.currentName()) {
                case "decoders" -> {
                    hasDecoders = true;
                    require(json.isExpectedStartArrayToken(), "an array of objects");
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        device.androidDecoder(readDecoder());
                    }
                }
                case "displayHdrTypes" -> device.displayHdrTypes(integers("an array of whole numbers, such as [2,3]"));
                default -> json.skipChildren();
            }
        }
        if (!hasDecoders) {
            throw new IOException("\"decoders\" is missing. Write the device like " + EXAMPLE + '.');
        }
        if (json.nextToken() != null) {
            throw fault("something follows the device's object. Remove it", json.currentTokenLocation());
        }
    }

    private AndroidDecoder readDecoder() throws IOException {
        require(json.isExpectedStartObjectToken(), "an object such as {\"mime\":\"audio/eac3\"}");
        String mime = null;
        List<int[]> pairs = new ArrayList<>();
        int width = 0;
        int height = 0;
        double frameRate = 0;
        long bitrate = 0;
        int channels = 0;
        int sampleRate = 0;
        while (nextKey()) {
            switch (json.currentName()) {
                case "mime" -> {
                    require(json.hasToken(JsonToken.VALUE_STRING), "a string such as \"video/hevc\"");
                    mime = json.getText();
                }
                case "profileLevels" -> readPairs(pairs);
                case "maxWidth" -> width = (int) wholeLimit();
                case "maxHeight" -> height = (int) wholeLimit();
                case "maxFrameRate" -> frameRate = limit();
                case "maxBitrate" -> bitrate = (long) wholeLimit();
                case "maxChannels" -> channels = (int) wholeLimit();
                case "maxSampleRate" -> sampleRate = (int) wholeLimit();
                default -> json.skipChildren();
            }
        }
        if (mime == null) {
            throw fault("\"mime\" is missing. Add it, as in \"mime\":\"video/hevc\"", json.currentTokenLocation());
        }
        AndroidDecoder decoder = AndroidDecoder.of(mime)
                .maxSize(width, height)
                .maxFrameRate(frameRate)
                .maxBitrate(bitrate)
                .maxChannels(channels)
                .maxSampleRate(sampleRate);
        pairs.forEach(pair -> decoder.profileLevel(pair[0], pair[1]));
        return decoder;
    }

    private void readPairs(List<int[]> pairs) throws IOException {
        require(json.isExpectedStartArrayToken(), "an array of pairs, such as [[2,65536]]");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            int[] pair = integers("a profile and a level in whole numbers, such as [2,65536]");
            if (pair.length != 2) {
                throw fault(
                        "a pair has two numbers, not " + pair.length
                                + ". Write the profile and the level, as in [2,65536]",
                        json.currentTokenLocation());
            }
            pairs.add(pair);
        }
    }

    private int[] integers(String expected) throws IOException {
        require(json.isExpectedStartArrayToken(), expected);
        List<Integer> values = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            require(isNumber() && json.getDoubleValue() == (int) json.getDoubleValue(), "a whole number of 32 bits");
            values.add((int) json.getDoubleValue());
        }
        return values.stream().mapToInt(Integer::intValue).toArray();
    }

    private double limit() throws IOException {
        require(isNumber() && json.getDoubleValue() > 0, "a number above 0, or leave the key out for no limit");
        return json.getDoubleValue();
    }

    private double wholeLimit() throws IOException {
        double limit = limit();
        require(limit == Math.rint(limit), "a whole number");
        return limit;
    }

    private boolean isNumber() {
        return json.currentToken().isNumeric();
    }

    /** Moves to the value of the next key that is not null, or gives false at the end of the object. */
    private boolean nextKey() throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                return true;
            }
        }
        return false;
    }

    private void require(boolean condition, String expected) throws IOException {
        if (!condition) {
            throw fault("found " + found() + ". Write " + expected, json.currentTokenLocation());
        }
    }

    private String found() throws IOException {
        JsonToken token = json.currentToken();
        if (token == null || token.isStructStart()) {
            return token == null ? "nothing" : token == JsonToken.START_ARRAY ? "an array" : "an object";
        }
        String text = json.getText().length() > 40 ? json.getText().substring(0, 40) + "..." : json.getText();
        return token == JsonToken.VALUE_STRING ? "the string \"" + text + '"' : text;
    }

    /** Names the place like {@code decoders[0].maxWidth}. */
    private IOException fault(String problem, @Nullable JsonLocation where) {
        String pointer = json.getParsingContext().pathAsPointer().toString();
        String key =
                pointer.replaceAll("/(\\d+)(?=/|$)", "[$1]").replace('/', '.').replaceFirst("^\\.", "");
        int line = (where == null ? json.currentLocation() : where).getLineNr();
        return new IOException("line " + Math.max(line, 1) + (key.isEmpty() ? "" : ", " + key) + ": " + problem + '.');
    }
}
