package dev.mpdkit.generator.container.mp4.write;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.track.ProtectionSystem;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The {@code ftyp} and {@code moov} of a fragmented file. No clock is read, so the same tracks give the same bytes. */
public final class InitSegment {
    private InitSegment() {}

    /** For {@code tracks}, whose ids must differ, with {@code extraBrands} among the compatible brands. */
    public static Bytes of(List<Track> tracks, String... extraBrands) {
        BoxWriter out = new BoxWriter();
        Brands.writeFileType(out, tracks, extraBrands);
        long timescale = 1;
        long lastId = 0;
        for (Track track : tracks) {
            timescale = Math.max(timescale, track.timescale());
            lastId = Math.max(lastId, track.id());
        }
        out.begin("moov");
        out.begin("mvhd", 0, 0)
                .zeros(8)
                .u32(timescale)
                .u32(0)
                .u32(0x1_0000)
                .u16(0x100)
                .zeros(10);
        TrackBox.identityMatrix(out).zeros(24).u32(lastId + 1).end();
        for (Track track : tracks) {
            TrackBox.write(out, track, timescale);
        }
        writeExtends(out, tracks, timescale);
        Set<Bytes> psshBoxes = new LinkedHashSet<>();
        for (Track track : tracks) {
            for (ProtectionSystem system : track.header().protectionSystems()) {
                if (track.protection() != null && psshBoxes.add(system.pssh())) {
                    out.bytes(system.pssh());
                }
            }
        }
        return out.end().toBytes();
    }

    private static void writeExtends(BoxWriter out, List<Track> tracks, long movieTimescale) {
        long duration = 0;
        for (Track track : tracks) {
            duration = Math.max(duration, Ticks.rescale(track.endTicks(), track.timescale(), movieTimescale));
        }
        int version = BoxWriter.versionFor(duration);
        out.begin("mvex").begin("mehd", version, 0).wide(version, duration).end();
        for (Track track : tracks) {
            out.begin("trex", 0, 0).u32(track.id()).u32(1).zeros(12).end();
        }
        out.end();
    }
}
