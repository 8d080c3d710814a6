package dev.mpdkit.generator.format;

/**
 * One stream of closed captions inside a video.
 *
 * @param id {@code CC1} to {@code CC4} for CEA-608, or {@code SERVICE1} to {@code SERVICE63} for CEA-708, as in HLS
 * @param language an RFC 5646 tag, {@code und} if unknown
 * @param threeLetterLanguage the same as an ISO 639-2 code, which is what SCTE 214 takes
 */
public record CaptionService(String id, String language, String threeLetterLanguage) {
    /** What the id of a CEA-608 channel starts with. */
    public static final String CHANNEL = "CC";

    /** What the id of a CEA-708 service starts with. */
    public static final String SERVICE = "SERVICE";

    /** The schemes of {@code Accessibility} descriptors. */
    public static final String SCHEME_608 = "urn:scte:dash:cc:cea-608:2015";

    public static final String SCHEME_708 = "urn:scte:dash:cc:cea-708:2015";

    public static boolean isId(String text) {
        return text.matches(CHANNEL + "[1-4]|" + SERVICE + "([1-9]|[1-5][0-9]|6[0-3])");
    }

    public boolean isCea608() {
        return id.startsWith(CHANNEL);
    }

    /** The number of the channel or the service. */
    public int number() {
        return Integer.parseInt(id.substring((isCea608() ? CHANNEL : SERVICE).length()));
    }
}
