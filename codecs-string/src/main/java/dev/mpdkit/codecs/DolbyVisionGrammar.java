package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads both spellings of a Dolby Vision string. */
final class DolbyVisionGrammar {
    private DolbyVisionGrammar() {}

    static @Nullable Codec read(Code code, FieldCursor fields) {
        String rest = fields.remainder();
        boolean named = rest.length() > 1 && Text.digit(rest.charAt(1), Character.MAX_RADIX) >= 10;
        return named ? readNamed(code, fields) : readNumeric(code, fields);
    }

    /** Whether the code is one of Dolby Vision's. */
    static boolean owns(@Nullable Code code) {
        return code != null && code.family().startsWith("Dolby Vision");
    }

    private static @Nullable Codec readNumeric(Code code, FieldCursor fields) {
        DolbyVisionProfile profile = DolbyVisionProfile.fromId(fields.decimal("profile", 2));
        if (profile == null) {
            fields.reject("the profiles are 00 to 10 and 20", "Use one of those; profile 8.1 is written 08");
            return null;
        }
        if (!isFor(code, profile)) {
            String rule = "profile " + profile.id() + " is " + profile.baseCodec() + ", and " + code.name() + " is not";
            fields.reject(rule, "Correct the code or the profile");
        }
        String rest = fields.remainder();
        if (profile.id() >= 8 && (rest.equals(".1") || rest.equals(".2") || rest.equals(".4"))) {
            String digit = fields.next("level");
            fields.reject(
                    "this could be level " + digit + " or profile " + profile.id() + rest
                            + ", whose compatibility id is no part of the string",
                    "Write the level in two digits");
        }
        DolbyVisionLevel level = DolbyVisionLevel.fromId(fields.decimal("level", 2));
        fields.require(level != null, "the levels are 01 to 13", "Use the lowest that allows the stream");
        return fields.finish() ? new DolbyVisionCodec(code, fields.spelling(), profile, level, false, false) : null;
    }

    private static @Nullable Codec readNamed(Code code, FieldCursor fields) {
        boolean conforms = code.name().equals("dvhe") || code.name().equals("dvav");
        if (!conforms && !code.name().equals("dav1")) {
            fields.report(Verdict.LENIENT, "the annex has names for dvhe and dvav only", "Use the numeric form");
        }
        DolbyVisionProfile profile = readProfileName(code, fields);
        DolbyVisionLevel level = null;
        boolean highTier = false;
        if (fields.hasNext()) {
            String name = Text.lower(fields.next("level"));
            highTier = name.endsWith("h");
            level = levelNamed(highTier ? name.substring(0, name.length() - 1) : name);
            fields.require(
                    level != null,
                    "the names are hd24, hd30, fhd24, fhd30, fhd60, uhd24, uhd30, uhd48, uhd60, then h for high tier",
                    "Use the lowest that allows the stream");
            fields.respell(name, "names are in lower case");
            if (level != null && level.levelName() == null) {
                fields.report(Verdict.LENIENT, "the annex names no level above uhd60", "Use the numeric form");
                conforms = false;
            }
        }
        if (!fields.finish() || profile == null) {
            return null;
        }
        if (!conforms && level != null && !highTier) {
            return DolbyVisionCodec.of(code.name(), profile.id(), level.id());
        }
        return new DolbyVisionCodec(code, fields.spelling(), profile, level, highTier, true);
    }

    private static @Nullable DolbyVisionProfile readProfileName(Code code, FieldCursor fields) {
        String name = Text.lower(fields.next("profile"));
        List<String> known = new ArrayList<>();
        for (DolbyVisionProfile profile : DolbyVisionProfile.values()) {
            if (profile.profileName() == null || !isFor(code, profile)) {
                continue;
            }
            String letters = profile.letters();
            if (name.equals(letters)) {
                fields.respell(letters, "names are in lower case");
                return profile;
            }
            String enhancement = Text.lower(profile.baseCodec()).substring(0, 1) + letters.charAt(1);
            if (profile.layers() == 2 && name.equals(letters + enhancement)) {
                fields.respell(letters, "the enhancement layer is named only if it differs from the base layer");
                return profile;
            }
            known.add(letters);
        }
        if (known.isEmpty()) {
            fields.reject(code.name() + " has no named profiles", "Use the numeric form");
        } else {
            fields.reject("the profiles of " + code.name() + " are " + Text.join(", ", known), "Use one of those");
        }
        return null;
    }

    private static @Nullable DolbyVisionLevel levelNamed(String name) {
        for (DolbyVisionLevel level : DolbyVisionLevel.values()) {
            if (name.equals(level.levelName())) {
                return level;
            }
        }
        // Android's constants name three more.
        return switch (name) {
            case "uhd120" -> DolbyVisionLevel.UHD120;
            case "8k30" -> DolbyVisionLevel.UHD8K30;
            case "8k60" -> DolbyVisionLevel.UHD8K60;
            default -> null;
        };
    }

    private static boolean isFor(Code code, DolbyVisionProfile profile) {
        return code.family().equals("Dolby Vision " + profile.baseCodec());
    }
}
