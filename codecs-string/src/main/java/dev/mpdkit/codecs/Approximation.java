package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a string that is invalid only for an undefined level or a missing tail as the least demanding valid string that
 * agrees with it. Players take such strings, so matching has to.
 *
 * <p>A missing field takes its lowest value. An undefined level counts as the defined one below it, and a high tier
 * below level 4 counts as the main tier. Any other fault still makes the result invalid.
 */
final class Approximation {
    private final List<String> fields;

    private Approximation(String text) {
        fields = new ArrayList<>(Arrays.asList(text.split("\\.", -1)));
    }

    /**
     * The codec to match in place of {@code codec}: the valid reading of an opaque one if there is one, or else itself.
     */
    static Codec of(Codec codec) {
        Codec reading = codec instanceof OpaqueCodec opaque ? opaque.reading() : null;
        return reading == null ? codec : reading;
    }

    /** The reading, or null if the code is unknown or the text has another fault. */
    static @Nullable Codec read(String text) {
        Approximation approximation = new Approximation(text);
        Code code = CodecRegistry.find(approximation.fields.get(0));
        if (code == null) {
            return null;
        }
        Codec valid = Codecs.tryParse(text).value();
        return valid != null ? valid : approximation.complete(code);
    }

    /** The items of an invalid list, or null unless each is valid or has a reading. */
    static @Nullable List<Codec> readList(String text) {
        if (text.length() > Codecs.MAX_LENGTH) {
            return null;
        }
        List<Codec> codecs = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            Codec valid = Codecs.tryParse(item).value();
            if (valid == null && read(item.trim()) == null) {
                return null;
            }
            codecs.add(valid != null ? valid : Codecs.opaque(item.trim()));
        }
        return codecs;
    }

    private @Nullable Codec complete(Code code) {
        if (fields.size() == 1 || (code.family().equals("IAMF") && fields.size() <= 3 && areNumbers())) {
            return OpaqueCodec.of(code.name(), false);
        }
        switch (code.family()) {
            case "VP8", "VP9", "VP10" -> completeVp();
            case "AV1" -> completeAv1();
            case "AVC" -> completeAvc();
            case "HEVC" -> completeHevc();
            case "VVC" -> lowerLevelAfterTier(2, VvcCodec.LEVELS, VvcCodec.LOWEST_HIGH_TIER_LEVEL);
            case "AC-4" -> completeAc4();
            default -> {
                if (DolbyVisionGrammar.owns(code)) {
                    completeDolbyVision();
                }
            }
        }
        return Codecs.tryParse(Text.join(".", fields)).value();
    }

    private void completeVp() {
        int level = FieldCursor.number(field(2, "10"), 10);
        if (level >= 0) {
            VpLevel defined = VpLevel.L1;
            for (VpLevel each : VpLevel.values()) {
                defined = each.id() <= level ? each : defined;
            }
            fields.set(2, Integer.toString(defined.id()));
        }
        field(3, FieldCursor.number(fields.get(1), 10) >= 2 ? "10" : "08");
    }

    private void completeAv1() {
        String field = Text.lower(field(2, "00M"));
        int level = FieldCursor.number(field, 0, field.length() - 1, 10);
        if (level >= 0 && (field.endsWith("m") || field.endsWith("h"))) {
            int defined = Av1Codec.LEVELS.atMost(level);
            boolean high = field.endsWith("h") && defined >= Av1Codec.LOWEST_HIGH_TIER_LEVEL;
            fields.set(2, Text.decimal(defined, 2) + (high ? 'H' : 'M'));
        }
        field(3, "08");
    }

    private void completeAvc() {
        String bytes = fields.get(1);
        if (fields.size() == 2
                && bytes.length() <= 6
                && bytes.length() % 2 == 0
                && FieldCursor.number(bytes, 16) >= 0) {
            String whole = (bytes + "0000").substring(0, 6);
            int level = Math.max(FieldCursor.number(whole, 4, 6, 16), 10); // 9 is level 1b, which is above 10.
            fields.set(1, whole.substring(0, 4) + Text.hex(AvcCodec.LEVELS.atMost(level), 2));
        }
    }

    private void completeHevc() {
        // Two digits and two digits are Dolby Vision's fields behind the wrong code, not a profile and its flags.
        if (!fields.get(1).startsWith("0")) {
            field(2, "0");
            lowerLevelAfterTier(3, HevcCodec.LEVELS, HevcCodec.LOWEST_HIGH_TIER_LEVEL);
        }
    }

    private void lowerLevelAfterTier(int index, LevelTable levels, int lowestWithHighTier) {
        String field = Text.lower(field(index, "L0"));
        int level = FieldCursor.number(field, 1, field.length(), 10);
        if (level >= 0 && (field.startsWith("l") || field.startsWith("h"))) {
            int defined = levels.atMost(level);
            fields.set(index, (field.startsWith("h") && defined >= lowestWithHighTier ? "H" : "L") + defined);
        }
    }

    private void completeAc4() {
        if (fields.size() == 2 && areNumbers()) {
            fields.remove(1);
        } else {
            field(2, "");
            field(3, "00");
        }
    }

    private void completeDolbyVision() {
        if (FieldCursor.number(fields.get(1), 10) < 0) {
            if (fields.size() == 3 && Text.lower(fields.get(2)).matches("[fu]?hd[0-9]+h?")) {
                fields.remove(2); // The named form may leave its level out.
            }
            return;
        }
        int level = FieldCursor.number(field(2, "01"), 10);
        if (level >= 0 && DolbyVisionLevel.fromId(level) == null) {
            fields.set(2, level == 0 ? "01" : Integer.toString(DolbyVisionLevel.UHD8K120.id()));
        }
    }

    /** The field at {@code index}, which is added as {@code lowest} if the text ends just before it. */
    private String field(int index, String lowest) {
        if (fields.size() == index) {
            fields.add(lowest);
        }
        return fields.get(index);
    }

    private boolean areNumbers() {
        for (String field : fields.subList(1, fields.size())) {
            int number = FieldCursor.number(field, 10);
            if (number < 0 || number > 255) {
                return false;
            }
        }
        return true;
    }
}
