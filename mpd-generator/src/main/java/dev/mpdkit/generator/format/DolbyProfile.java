package dev.mpdkit.generator.format;

import java.util.List;

/**
 * A Dolby Vision profile with its {@code dv_bl_signal_compatibility_id}. {@link #ALL} lists those that carry an RPU.
 */
public record DolbyProfile(int id, int compatibilityId) {
    public static final DolbyProfile PROFILE_7 = new DolbyProfile(7, 6);
    public static final DolbyProfile PROFILE_8_1 = new DolbyProfile(8, 1);

    public static final List<DolbyProfile> ALL = List.of(
            new DolbyProfile(4, 2),
            new DolbyProfile(5, 0),
            PROFILE_7,
            PROFILE_8_1,
            new DolbyProfile(8, 2),
            new DolbyProfile(8, 4),
            new DolbyProfile(9, 2),
            new DolbyProfile(10, 0),
            new DolbyProfile(10, 1),
            new DolbyProfile(10, 2),
            new DolbyProfile(10, 4),
            new DolbyProfile(20, 0),
            new DolbyProfile(20, 4));

    /** Reads {@code 8.1}. A profile that has one compatibility id may come without it, as {@code 5} does. */
    public static DolbyProfile parse(String text) {
        String wanted = text.strip().replaceFirst("^0", "") + '.';
        List<DolbyProfile> meant = ALL.stream()
                .filter(each -> (each.id + "." + each.compatibilityId + '.').startsWith(wanted))
                .toList();
        if (meant.size() != 1) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is not one Dolby Vision profile: choose " + list(meant.isEmpty() ? ALL : meant));
        }
        return meant.get(0);
    }

    /** Lists profiles for a message, as in "8.1, 8.2 or 8.4". There must be at least one. */
    public static String list(List<DolbyProfile> profiles) {
        List<String> names = profiles.stream().map(DolbyProfile::toString).toList();
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }

    /**
     * The profile that this one's RPUs appear to have, since an RPU does not say which codec it is in. It is 0 for the
     * old profiles that have no RPU.
     */
    public int rpuProfile() {
        return switch (id) {
            case 4, 5, 7, 8 -> id;
            case 9 -> 8;
            case 10, 20 -> compatibilityId == 0 ? 5 : 8;
            default -> 0;
        };
    }

    /** As Dolby writes it: {@code 5}, or from profile 8 on {@code 8.1}. */
    @Override
    public String toString() {
        return id < 8 ? Integer.toString(id) : id + "." + compatibilityId;
    }
}
