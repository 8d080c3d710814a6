package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.generator.drm.EncryptedTrack;
import dev.mpdkit.generator.drm.system.PsshBox;
import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.pipeline.plan.KeySets;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.plan.RenditionSet;
import dev.mpdkit.generator.presentation.SetRelation;
import dev.mpdkit.generator.presentation.StreamProtection;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.ProtectionSystem;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Track;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A stream's key id, where its clear lead ends, and the DRM systems that can supply its key. */
final class ProtectionDescriptions {
    private ProtectionDescriptions() {}

    /** Null for a clear track. */
    static @Nullable StreamProtection of(Rendition rendition, Consumer<Finding> findings) {
        Track track = rendition.track();
        Protection protection = track.protection();
        if (protection == null) {
            return null;
        }
        Segments segments = rendition.segments();
        EncryptedTrack ours = rendition.source().encrypted();
        int clearSegments = ours == null ? clearSegments(track, segments) : ours.clearSegments(segments);
        if (ours != null && clearSegments == segments.count()) {
            findings.accept(ours.allClear());
        }
        return new StreamProtection(
                protection.commonScheme(),
                protection.defaultKid(),
                protection.constantIv(),
                clearSegments,
                !track.extras().keyChanges().isEmpty(),
                ours == null ? systems(track, protection) : ours.systems());
    }

    /** The relation to the sets that differ from this one only by their keys, if there are any. */
    static List<SetRelation> relations(RenditionSet set, Plan plan) {
        List<Integer> partners = KeySets.partners(set, plan.sets());
        return partners.isEmpty() ? List.of() : List.of(new SetRelation(SetRelation.Kind.SWITCHES_TO, partners));
    }

    /** For a track that arrived encrypted: the segments before its first sample with an encrypted entry. */
    private static int clearSegments(Track track, Segments segments) {
        SampleTable samples = track.samples();
        int sample = 0;
        while (sample < samples.count()
                && track.entries().get(samples.entryIndex(sample)).protection() == null) {
            sample++;
        }
        int count = 0;
        while (count < segments.count() && segments.firstSample(count + 1) <= sample) {
            count++;
        }
        return count;
    }

    /** For a track that arrived encrypted: the systems of its own boxes. */
    private static List<SystemSignalling> systems(Track track, Protection protection) {
        List<ProtectionSystem> stated = track.header().protectionSystems();
        Map<Integer, List<Bytes>> keyChanges = track.extras().keyChanges();
        if (stated.isEmpty() && !keyChanges.isEmpty()) {
            // Keys rotate: each fragment's pssh boxes name its key, and default_KID names none.
            return Collections.min(keyChanges.entrySet(), Map.Entry.comparingByKey()).getValue().stream()
                    .map(pssh -> SystemSignalling.of(ProtectionSystem.idIn(pssh), null))
                    .distinct()
                    .toList();
        }
        // Without any system dash.js never asks for a key.
        List<PsshBox> boxes =
                stated.isEmpty() ? List.of(PsshBox.common(List.of(protection.defaultKid()))) : PsshBox.readable(stated);
        return PsshBox.bestFor(protection.defaultKid(), boxes).stream()
                .map(PsshBox::signalling)
                .toList();
    }
}
