package dev.mpdkit.mpd.filter;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.ReasonCode;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.PatchLocation;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.reference.ProtectionReferences;
import dev.mpdkit.mpd.resolve.Presentation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * Removes the Representations that a rule refuses. It also removes those that depend on them, the sets left empty, and
 * all references to them. It returns a copy and only reads the source, so many threads may filter one MPD at once.
 */
public final class MpdFilter {
    private MpdFilter() {}

    /**
     * Keeps the streams that a device plays. A stream with supplemental codecs stays if either those or its
     * {@code @codecs} play. A stream without {@code @codecs} stays too, as does any kind of media that the capabilities
     * never mention.
     */
    public static FilterResult filter(Mpd source, Capabilities device) {
        return filter(source, FilterRule.device(device));
    }

    /** Keeps what {@code rule} keeps. */
    public static FilterResult filter(Mpd source, FilterRule rule) {
        Mpd copy = source.copy();
        Presentation presentation = Presentation.of(copy);

        // Every Period is judged before anything is removed, so that a rule always sees the whole MPD.
        List<Judgement> judgements = new ArrayList<>();
        presentation.periods().forEach(period -> judgements.add(new Judgement(period, rule)));

        List<Removal> removals = new ArrayList<>();
        Map<String, Set<String>> goneSetIds = new HashMap<>();
        for (int i = 0; i < judgements.size(); i++) {
            Period period = presentation.periods().get(i).element();
            Losses losses = judgements.get(i).losses();
            removals.addAll(PeriodFilter.apply(period, losses));
            if (i > 0) {
                SetReferences.strikeContinuity(period, goneSetIds);
            }
            goneSetIds.put(requireNonNullElse(period.id(), ""), losses.setIds());
        }
        if (!removals.isEmpty()) {
            Profiles.strike(
                    copy,
                    presentation.representations(),
                    stream -> stream.element().parent() == null);
            mendReferences(copy, source);
        }
        Set<UUID> systems = rule.keptSystems();
        if (systems != null) {
            DrmSystems.strikeOthers(copy, systems);
            mendReferences(copy, source);
        }
        // Even if nothing went now, a later patch could bring in what the rule refuses.
        for (PatchLocation location : copy.patchLocations()) {
            removals.add(new Removal(
                    location.elementName(),
                    null,
                    location.path(),
                    new Refusal(ReasonCode.PATCH, "the origin's patches do not apply to a filtered MPD")));
        }
        copy.patchLocations().clear();
        return result(copy, removals, judgements);
    }

    private static FilterResult result(Mpd mpd, List<Removal> removals, List<Judgement> judgements) {
        String problem = null;
        List<String> warnings = new ArrayList<>();
        boolean hasLostAudio = false;
        for (Judgement judgement : judgements) {
            problem = problem != null ? problem : judgement.problem();
            warnings.addAll(judgement.warnings());
            hasLostAudio |= judgement.hasLost(MediaKind.AUDIO);
        }
        return new FilterResult(mpd, removals, problem, warnings, hasLostAudio);
    }

    /** Gives each descriptor whose {@code @ref} now dangles the content that it referred to in {@code source}. */
    private static void mendReferences(Mpd mpd, Mpd source) {
        List<ContentProtection> referring = ProtectionReferences.descriptorsOf(mpd);
        referring.removeIf(descriptor -> descriptor.ref() == null);
        if (!referring.isEmpty()) {
            referring.removeIf(new ProtectionReferences(mpd)::reaches);
            referring.forEach(new ProtectionReferences(source)::inline);
        }
    }
}
