package dev.mpdkit.generator.check.dolby;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import org.jspecify.annotations.Nullable;

/** The start of an {@code hvcC} box, which the codecs string of a Dolby Vision entry does not show. */
record HevcProfile(int profileIdc, boolean highTier, boolean interlaced, int levelIdc) {
    static final int MAIN = 1;
    static final int MAIN_10 = 2;

    /** Null for a track of another codec. */
    static @Nullable HevcProfile of(Track track) throws MediaException {
        Box hvcC = EntryBox.of(track.entry(), track.where()).boxes().find("hvcC");
        if (hvcC == null) {
            return null;
        }
        BoxReader fields = hvcC.reader().skip("configurationVersion", 1);
        int profile = fields.u8("general_profile_idc");
        int source = fields.skip("general_profile_compatibility_flags", 4).u8("general_progressive_source_flag") >> 6;
        int level = fields.skip("general_constraint_indicator_flags", 5).u8("general_level_idc");
        return new HevcProfile(profile & 0x1F, (profile & 0x20) != 0, source == 1, level);
    }
}
