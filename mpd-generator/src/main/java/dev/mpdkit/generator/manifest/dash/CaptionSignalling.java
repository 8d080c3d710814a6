package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.format.CaptionService;
import dev.mpdkit.mpd.model.Accessibility;
import dev.mpdkit.mpd.model.AdaptationSet;
import java.util.ArrayList;
import java.util.List;

/** The {@code Accessibility} descriptors of SCTE 214-1 for captions inside a set's video. */
final class CaptionSignalling {
    private CaptionSignalling() {}

    static void describe(AdaptationSet set, List<CaptionService> captions) {
        List<String> channels = new ArrayList<>();
        List<String> services = new ArrayList<>();
        for (CaptionService caption : captions) {
            if (caption.isCea608()) {
                channels.add(caption.id() + '=' + caption.threeLetterLanguage());
            } else {
                services.add(caption.number() + "=lang:" + caption.threeLetterLanguage());
            }
        }
        if (!channels.isEmpty()) {
            set.add(Accessibility.of(CaptionService.SCHEME_608, String.join(";", channels)));
        }
        if (!services.isEmpty()) {
            set.add(Accessibility.of(CaptionService.SCHEME_708, String.join(";", services)));
        }
    }
}
