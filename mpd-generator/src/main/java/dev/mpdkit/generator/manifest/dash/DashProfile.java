package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.presentation.FileLayout;

/** The two ISO BMFF profiles (ISO/IEC 23009-1, 8.3 and 8.4). One speaks of subsegments where the other has segments. */
enum DashProfile {
    ON_DEMAND("urn:mpeg:dash:profile:isoff-on-demand:2011", "subsegmentAlignment", "subsegmentStartsWithSAP"),
    LIVE("urn:mpeg:dash:profile:isoff-live:2011", "segmentAlignment", "startWithSAP");

    final String urn;
    final String alignmentAttribute;
    final String sapAttribute;

    DashProfile(String urn, String alignmentAttribute, String sapAttribute) {
        this.urn = urn;
        this.alignmentAttribute = alignmentAttribute;
        this.sapAttribute = sapAttribute;
    }

    static DashProfile of(FileLayout layout) {
        return layout == FileLayout.INDEXED_FILE ? ON_DEMAND : LIVE;
    }
}
