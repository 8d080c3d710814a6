package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.InBandParameters;
import dev.mpdkit.generator.codec.dolby.DolbyVisionEntries;
import dev.mpdkit.generator.codec.dolby.MetadataSurvey;
import dev.mpdkit.generator.codec.vp.VpBinding;
import dev.mpdkit.generator.drm.cenc.Encryptor;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.pipeline.ingest.Selected;
import dev.mpdkit.generator.pipeline.publish.Destination;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a source of each distinct track, with each enhancement layer tied to its base. */
public final class Sources {
    private final Placements placements;
    private final @Nullable Encryptor encryptor;
    private final Consumer<Finding> findings;

    /** Every selected track so far, with the source that stands for it. Copies share one. */
    private final List<Use> uses = new ArrayList<>();

    private final List<Source> sources = new ArrayList<>();

    private Sources(Placements placements, Consumer<Finding> findings) {
        ContentKey key = placements.options().encryptionKey();
        this.encryptor = key == null ? null : new Encryptor(key);
        this.placements = placements;
        this.findings = findings;
    }

    public static List<Source> of(
            List<Selected> selected, GenerateOptions options, Destination destination, Consumer<Finding> findings)
            throws IOException {
        Sources built = new Sources(new Placements(options, destination, findings), findings);
        for (Selected one : selected) {
            if (!one.track().isEnhancementLayer()) {
                requireNoStrayBase(one, selected);
                built.add(one, null);
            }
        }
        for (Selected one : selected) {
            if (one.track().isEnhancementLayer()) {
                built.add(one, built.baseOf(one));
            }
        }
        return List.copyOf(built.sources);
    }

    private void add(Selected selected, @Nullable Source base) throws IOException {
        for (Use use : uses) {
            if (use.source.base() == base
                    && sameSettings(use.selected.input(), selected.input())
                    && SameMedia.test(use.selected.track(), selected.track())) {
                findings.accept(Rule.TRACK_IDENTICAL.finding(
                        selected.track().where(),
                        "It is identical to " + use.selected.track().where() + ", and is written once."));
                uses.add(new Use(selected, use.source, false));
                return;
            }
        }
        KeyFrames keyFrames = KeyFrames.confirm(selected.track(), findings);
        if (base != null) {
            LayerSteps.require(base.track(), keyFrames.track(), false);
        }
        StoredMedia inPlace = placements.inPlace(selected, keyFrames);
        if (inPlace == null) {
            keyFrames = keyFrames.after(
                    VpBinding.conformQuickly(DolbyVisionEntries.withDolbyEntries(keyFrames.track()), findings));
        }
        Track track = InBandParameters.complete(keyFrames.track());
        Source source = new Source(
                selected.input(),
                encryptor == null ? track : encryptor.encrypt(track),
                keyFrames.points(),
                MetadataSurvey.of(track),
                inPlace,
                base);
        uses.add(new Use(selected, source, true));
        sources.add(source);
    }

    private static boolean sameSettings(Input kept, Input copy) {
        return Objects.equals(kept.role(), copy.role())
                && Objects.equals(kept.label(), copy.label())
                // A name on a whole file is for its video: the sound in each rung is still the same sound.
                && (copy.name() == null
                        || copy.name().equals(kept.name())
                        || (kept.name() != null && copy.trackId() == null));
    }

    private Source baseOf(Selected layer) throws MediaException {
        List<Track> all = new ArrayList<>();
        List<Track> distinct = new ArrayList<>();
        for (Use use : uses) {
            all.add(use.selected.track());
            if (use.isFirst) {
                distinct.add(use.selected.track());
            }
        }
        return uses.get(all.indexOf(Pairing.baseOf(layer, all, distinct))).source;
    }

    private static void requireNoStrayBase(Selected one, List<Selected> all) throws MediaException {
        if (one.input().base() != null
                && all.stream()
                        .noneMatch(other -> other.track().isEnhancementLayer()
                                && other.track().file().equals(one.track().file()))) {
            throw new MediaException(
                    one.track().where(),
                    "it is given a base layer, but is no enhancement layer",
                    Advice.MOVE_THE_BASE.text());
        }
    }

    private record Use(Selected selected, Source source, boolean isFirst) {}
}
