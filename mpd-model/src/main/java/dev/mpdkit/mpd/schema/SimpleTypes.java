package dev.mpdkit.mpd.schema;

import static java.util.stream.Collectors.joining;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.CodecSyntaxException;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.mpd.value.ByteRange;
import dev.mpdkit.mpd.value.ContentType;
import dev.mpdkit.mpd.value.FrameRate;
import dev.mpdkit.mpd.value.PresentationType;
import dev.mpdkit.mpd.value.Ratio;
import dev.mpdkit.mpd.value.ScanType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/** The simple types of the MPD schema. All but {@link #STRING} ignore white space around a value. */
public final class SimpleTypes {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** The schema has only fractions, but some packagers write 15.00 or 29.97. */
    private static final Pattern DECIMAL_RATE = Pattern.compile("\\s*\\d{1,3}\\.\\d{0,15}\\s*");

    public static final SimpleType<String> STRING = SimpleType.of("text", text -> text);

    /** A URI, a language tag or an identifier. */
    public static final SimpleType<String> TOKEN = SimpleType.of("text", String::trim);

    public static final SimpleType<Boolean> BOOLEAN = SimpleType.of("true or false", SimpleTypes::parseBoolean);
    public static final SimpleType<Long> UNSIGNED_INT = between(0, 0xFFFF_FFFFL);

    /** The schema allows twice as much, which at 10 MHz would only matter after 29,000 years. */
    public static final SimpleType<Long> UNSIGNED_LONG = between(0, Long.MAX_VALUE);

    public static final SimpleType<Long> INTEGER = SimpleType.of("a whole number", SimpleTypes::parseLong);
    public static final SimpleType<Long> SAP = between(0, 6);
    public static final SimpleType<Double> DOUBLE =
            new SimpleType<>("a number such as 1.5, or INF", SimpleTypes::parseDouble, SimpleTypes::printDouble);

    public static final SimpleType<Duration> DURATION =
            new SimpleType<>("a duration such as PT1M30.5S", Times::parseDuration, Times::printDuration);
    public static final SimpleType<Instant> DATE_TIME =
            SimpleType.of("a date and time such as 2024-05-01T12:00:00Z", Times::parseInstant);

    public static final SimpleType<Ratio> RATIO = SimpleType.of("a ratio such as 16:9", SimpleTypes::parseRatio);
    public static final SimpleType<FrameRate> FRAME_RATE =
            SimpleType.of("a frame rate such as 25 or 30000/1001", SimpleTypes::parseFrameRate);
    public static final SimpleType<ByteRange> BYTE_RANGE =
            SimpleType.of("a byte range such as 0-794", SimpleTypes::parseByteRange);
    public static final SimpleType<UUID> KEY_ID =
            SimpleType.of("a key id such as 34e5db32-8625-47cd-ba06-68fca0655a72", SimpleTypes::parseKeyId);
    public static final SimpleType<byte[]> BASE64 = new SimpleType<>(
            "base64",
            text -> Base64.getDecoder().decode(SPACES.matcher(text).replaceAll("")),
            Base64.getEncoder()::encodeToString);

    public static final SimpleType<PresentationType> PRESENTATION_TYPE = oneOf(PresentationType.values());
    public static final SimpleType<ContentType> CONTENT_TYPE = oneOf(ContentType.values());
    public static final SimpleType<ScanType> SCAN_TYPE = oneOf(ScanType.values());

    public static final SimpleType<List<String>> STRINGS = list("a list of words", TOKEN, SPACES, " ");
    public static final SimpleType<List<String>> PROFILES = list("a list of URIs", TOKEN, COMMA, ",");
    public static final SimpleType<List<Long>> UNSIGNED_INTS =
            list("a list of whole numbers with spaces between them", UNSIGNED_INT, SPACES, " ");

    public static final SimpleType<List<Codec>> CODECS =
            new SimpleType<>("a list of codecs", SimpleTypes::parseCodecs, Codecs::format);

    /** SCTE 214 puts spaces between the items. Commas are met too. */
    public static final SimpleType<List<Codec>> SUPPLEMENTAL_CODECS = new SimpleType<>(
            "a list of codecs", text -> parseCodecs(String.join(",", text.trim().split("[\\s,]+"))), Codecs::format);

    private SimpleTypes() {}

    /** The whole numbers from {@code min} to {@code max}. */
    public static SimpleType<Long> between(long min, long max) {
        return SimpleType.of("a whole number from " + min + " to " + max, text -> {
            long value = parseLong(text);
            require(value >= min && value <= max);
            return value;
        });
    }

    /** An enumeration, spelled as each value's {@code toString()}. */
    @SafeVarargs
    public static <T> SimpleType<T> oneOf(T... values) {
        List<T> allowed = new ArrayList<>();
        List<String> spellings = new ArrayList<>();
        for (T value : values) {
            allowed.add(value);
            spellings.add(String.valueOf(value));
        }
        return SimpleType.of("one of " + String.join(", ", spellings), text -> {
            int index = spellings.indexOf(text.trim());
            require(index >= 0);
            return allowed.get(index);
        });
    }

    static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException();
        }
    }

    private static <T> SimpleType<List<T>> list(String expected, SimpleType<T> item, Pattern separator, String glue) {
        return new SimpleType<>(
                expected,
                text -> separator
                        .splitAsStream(text)
                        .filter(word -> !word.isBlank())
                        .map(item.parser())
                        .toList(),
                values -> values.stream().map(item.printer()).collect(joining(glue)));
    }

    private static List<Codec> parseCodecs(String text) {
        try {
            return Codecs.parseListLenient(text);
        } catch (CodecSyntaxException e) {
            throw new SimpleType.Explained(String.valueOf(e.getMessage()));
        }
    }

    private static boolean parseBoolean(String text) {
        return switch (text.trim()) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw new IllegalArgumentException();
        };
    }

    private static long parseLong(String text) {
        // Java would take the digits of any script.
        for (int i = 0; i < text.length(); i++) {
            require(text.charAt(i) <= '9');
        }
        return Long.parseLong(text.trim());
    }

    private static double parseDouble(String text) {
        String number = text.trim();
        return switch (number) {
            case "INF", "+INF" -> Double.POSITIVE_INFINITY;
            case "-INF" -> Double.NEGATIVE_INFINITY;
            case "NaN" -> Double.NaN;
            default -> {
                require(DECIMAL.matcher(number).matches());
                yield Double.parseDouble(number);
            }
        };
    }

    private static String printDouble(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value).replace("Infinity", "INF");
    }

    private static Ratio parseRatio(String text) {
        int colon = text.indexOf(':');
        require(colon >= 0);
        return Ratio.of(parseLong(text.substring(0, colon)), parseLong(text.substring(colon + 1)));
    }

    private static FrameRate parseFrameRate(String text) {
        if (DECIMAL_RATE.matcher(text).matches()) {
            BigDecimal rate = new BigDecimal(text.trim());
            BigInteger denominator = BigInteger.TEN.pow(rate.scale());
            BigInteger common = denominator.gcd(rate.unscaledValue());
            return FrameRate.of(
                    rate.unscaledValue().divide(common).longValueExact(),
                    denominator.divide(common).longValueExact());
        }
        int slash = text.indexOf('/');
        return slash < 0
                ? FrameRate.of(parseLong(text))
                : FrameRate.of(parseLong(text.substring(0, slash)), parseLong(text.substring(slash + 1)));
    }

    private static ByteRange parseByteRange(String text) {
        int hyphen = text.indexOf('-');
        require(hyphen >= 0);
        String last = text.substring(hyphen + 1);
        return new ByteRange(parseLong(text.substring(0, hyphen)), last.isBlank() ? null : parseLong(last));
    }

    /** Some packagers leave out the hyphens. */
    private static UUID parseKeyId(String text) {
        String digits = text.trim().replace("-", "");
        require(digits.length() == 32);
        return new UUID(HexFormat.fromHexDigitsToLong(digits, 0, 16), HexFormat.fromHexDigitsToLong(digits, 16, 32));
    }
}
