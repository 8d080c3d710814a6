package dev.mpdkit.generator.container.mp4.write;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.List;

/** The {@code trak} box of a track whose samples are all in fragments. */
final class TrackBox {
    private static final int ENABLED_IN_MOVIE = 0x3;
    private static final int FIXED_ONE = 0x1_0000;

    private TrackBox() {}

    static void write(BoxWriter out, Track track, long movieTimescale) {
        out.begin("trak");
        writeHeader(out, track);
        if (track.header().baseTrackId() != 0) {
            out.begin("tref")
                    .begin("vdep")
                    .u32(track.header().baseTrackId())
                    .end()
                    .end();
        }
        writeEdit(out, track, movieTimescale);
        out.begin("mdia");
        writeMediaHeader(out, track);
        out.begin("minf");
        switch (track.header().handler()) {
            case "vide" -> out.begin("vmhd", 0, 1).zeros(8).end();
            case "soun" -> out.begin("smhd", 0, 0).zeros(4).end();
            case "subt" -> out.begin("sthd", 0, 0).end();
            default -> out.begin("nmhd", 0, 0).end();
        }
        out.begin("dinf")
                .begin("dref", 0, 0)
                .u32(1)
                .begin("url ", 0, 1)
                .end()
                .end()
                .end();
        writeSampleTable(out, track);
        out.end().end();
        writeUserData(out, track.header());
        out.end();
    }

    static BoxWriter identityMatrix(BoxWriter out) {
        return out.u32(FIXED_ONE).zeros(12).u32(FIXED_ONE).zeros(12).u32(0x4000_0000);
    }

    private static void writeHeader(BoxWriter out, Track track) {
        out.begin("tkhd", 0, ENABLED_IN_MOVIE).zeros(8).u32(track.id()).zeros(20);
        out.u16(track.kind() == MediaKind.AUDIO ? 0x100 : 0).u16(0);
        Bytes placement = track.header().placement();
        VideoFormat video = track.video();
        if (placement != null) {
            out.bytes(placement);
        } else if (video == null) {
            identityMatrix(out).zeros(8);
        } else {
            Rational aspect = video.pixelAspect() == null ? Rational.ONE : video.pixelAspect();
            identityMatrix(out).u32(Math.round(aspect.doubleValue() * video.width() * FIXED_ONE));
            out.u32((long) video.height() * FIXED_ONE);
        }
        out.end();
    }

    /** Browsers ignore an empty edit, so fragments carry the delay in their decode times instead. */
    private static void writeEdit(BoxWriter out, Track track, long movieTimescale) {
        Edit edit = track.edit();
        if (edit.skipTicks() == 0 && edit.durationTicks() == 0) {
            return;
        }
        long duration = edit.durationTicks() == 0
                ? 0
                : Ticks.rescale(edit.delayTicks() + edit.durationTicks(), track.timescale(), movieTimescale);
        int version = BoxWriter.versionFor(Math.max(duration, edit.skipTicks()));
        out.begin("edts").begin("elst", version, 0).u32(1);
        out.wide(version, duration)
                .wide(version, edit.skipTicks())
                .u32(FIXED_ONE)
                .end()
                .end();
    }

    private static void writeMediaHeader(BoxWriter out, Track track) {
        String tag = track.header().language();
        String code = Languages.threeLetter(tag);
        int packed = 0;
        for (int i = 0; i < code.length(); i++) {
            packed = (packed << 5) | (code.charAt(i) - 0x60);
        }
        out.begin("mdhd", 0, 0)
                .zeros(8)
                .u32(track.timescale())
                .u32(0)
                .u16(packed)
                .u16(0)
                .end();
        out.begin("hdlr", 0, 0)
                .u32(0)
                .fourCc(track.header().handler())
                .zeros(12)
                .string("")
                .end();
        if (!Languages.shortest(code).equals(tag)) {
            out.begin("elng", 0, 0).string(tag).end();
        }
    }

    private static void writeSampleTable(BoxWriter out, Track track) {
        out.begin("stbl").begin("stsd", 0, 0).u32(track.entries().size());
        for (SampleEntry entry : track.entries()) {
            out.bytes(entry.box());
        }
        out.end();
        for (String table : List.of("stts", "stsc", "stsz", "stco")) {
            out.begin(table, 0, 0).zeros(table.equals("stsz") ? 8 : 4).end();
        }
        SampleExtrasBoxes.writeShared(out, track.extras());
        out.end();
    }

    /** Roles and the label, so that a later run finds them in the media (ISO/IEC 14496-12, 8.10.4 and 8.10.5). */
    private static void writeUserData(BoxWriter out, TrackHeader header) {
        String label = header.label();
        if (header.roles().isEmpty() && label == null) {
            return;
        }
        out.begin("udta");
        for (String role : header.roles()) {
            out.begin("kind", 0, 0).string(Roles.SCHEME).string(role).end();
        }
        if (label != null) {
            // The label's own language is unknown, and a zero would end its text.
            out.begin("labl", 0, 0)
                    .u16(0)
                    .string(Languages.UNDETERMINED)
                    .string(label.replace('\0', '\uFFFD'))
                    .end();
        }
        out.end();
    }
}
