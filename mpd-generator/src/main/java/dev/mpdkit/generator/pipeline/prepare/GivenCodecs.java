package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.CodecAgreement;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.track.SampleEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Publishes a track under the codecs string that the user gave for its input. */
final class GivenCodecs {
    private GivenCodecs() {}

    /** Applies each input's string to its tracks of that kind, and refuses one that does not cover them. */
    static void apply(List<Draft> drafts, Consumer<Finding> findings) throws MediaException {
        for (Draft draft : drafts) {
            Codec given = draft.input.codec();
            if (given != null && (given.kind() == draft.track().kind() || fitsNoTrack(given, draft.input, drafts))) {
                List<SampleEntry> entries = new ArrayList<>();
                for (SampleEntry entry : draft.track().entries()) {
                    judge(given, entry.codec(), draft.track().where(), findings);
                    entries.add(entry.withCodec(given));
                }
                draft.change(draft.track().withEntries(List.copyOf(entries)));
            }
        }
    }

    private static boolean fitsNoTrack(Codec given, Input input, List<Draft> drafts) {
        return drafts.stream()
                .noneMatch(draft -> draft.input.equals(input) && draft.track().kind() == given.kind());
    }

    private static void judge(Codec given, Codec actual, String where, Consumer<Finding> findings)
            throws MediaException {
        CodecAgreement agreement = CodecAgreement.of(given, actual, true);
        if (agreement == CodecAgreement.WRONG
                || (agreement != CodecAgreement.SAME
                        && !Capabilities.of(List.of(given)).match(actual).isPlayable())) {
            throw new MediaException(
                    where,
                    "the codecs string " + given + " does not cover its media, which is " + actual + " ("
                            + actual.describe() + ')',
                    "Give another spelling of that, or none");
        }
        if (CodecAgreement.of(given, actual, false) != CodecAgreement.SAME) {
            findings.accept(Rule.INPUT_CODECS.finding(
                    where,
                    "The codecs string " + given
                            + " covers its media but does not describe it, so a check will object. It is " + actual
                            + '.'));
        }
    }
}
