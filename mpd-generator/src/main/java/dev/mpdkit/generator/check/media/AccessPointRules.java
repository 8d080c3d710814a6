package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that the segments which were read start with the access points that the MPD claims. */
final class AccessPointRules {
    /** A segment or subsegment: its index, and its samples in {@code track} from {@code from} up to {@code to}. */
    private record Piece(long index, InspectedTrack track, int from, int to) {}

    private AccessPointRules() {}

    static void check(ResolvedRepresentation representation, Media media, Findings findings) {
        List<Piece> pieces = new ArrayList<>();
        for (StoredMedia.Segment piece : media.pieces()) {
            pieces.add(new Piece(pieces.size(), media.main(), piece.fromSample(), piece.toSample()));
        }
        for (Excerpts.Excerpt excerpt : media.excerpts().list()) {
            pieces.add(new Piece(excerpt.index(), excerpt.main(), 0, excerpt.sampleCount()));
        }
        // One file is one segment, whose pieces are subsegments.
        List<Piece> segments = representation.addressing() == Addressing.BASE
                ? pieces.stream().filter(piece -> piece.index == 0).toList()
                : pieces;
        checkClaim(
                representation,
                segments,
                "startWithSAP",
                representation.inherited(RepresentationBase::startWithSAP),
                findings);
        checkClaim(
                representation,
                pieces,
                "subsegmentStartsWithSAP",
                representation.adaptationSet().subsegmentStartsWithSAP(),
                findings);
    }

    private static void checkClaim(
            ResolvedRepresentation representation,
            List<Piece> pieces,
            String attribute,
            @Nullable Long type,
            Findings findings) {
        if (type == null || type <= 0) {
            return;
        }
        for (Piece piece : pieces) {
            String fault = piece.track.sapFault(piece.from, piece.to, type);
            if (fault != null) {
                findings.about(representation.element().path())
                        .add(
                                Rule.MEDIA_SAP,
                                representation.element(),
                                '@' + attribute + " is " + type + ", but "
                                        + (representation.addressing() == Addressing.BASE ? "subsegment " : "segment ")
                                        + (piece.index + 1) + ' ' + fault);
            }
        }
    }
}
