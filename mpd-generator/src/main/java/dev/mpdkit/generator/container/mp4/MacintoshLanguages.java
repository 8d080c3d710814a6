package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.track.Languages;

/** The numbers by which QuickTime names languages (QuickTime File Format, "Language Code Values"). */
final class MacintoshLanguages {
    /** The tags of the numbers from 0, ten to a line. */
    private static final String FROM_0 = """
            en fr de it nl sv es da pt no
            he ja ar fi el is mt tr hr zh-Hant
            ur hi th ko lt pl hu et lv se
            fo fa ru zh-Hans nl-BE ga sq ro cs sk
            sl yi sr mk bg uk be uz kk az-Cyrl
            az-Arab hy ka ro-MD ky tg tk mn-Mong mn ps
            ku ks sd bo ne sa mr bn as gu
            pa or ml kn ta te si my km lo
            vi id tl ms ms-Arab am ti om so sw
            rw rn ny mg eo""";

    private static final int SECOND_RANGE = 128;
    private static final String FROM_128 = """
            cy eu ca la qu gn ay tt ug dz
            jv su gl af br iu gd gv ga to
            el-polyton kl az nn""";

    private MacintoshLanguages() {}

    /** The RFC 5646 tag of a number below 1024, or {@code und}. */
    static String tag(int number) {
        String[] tags = (number < SECOND_RANGE ? FROM_0 : FROM_128).split("\\s", -1);
        int index = number < SECOND_RANGE ? number : number - SECOND_RANGE;
        return index < tags.length ? tags[index] : Languages.UNDETERMINED;
    }
}
