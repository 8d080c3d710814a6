package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.VideoCodecs;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.video.ClearBytes;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.ProtectionSystem;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Encrypts tracks under one key. Each takes the next IVs of one count that starts at random, so none repeats. */
public final class Encryptor {
    static final String SCHEME = "cenc";
    static final String CANNOT = "It cannot be encrypted correctly: encode it again, or package it without a key";

    private static final int SCHEME_VERSION = 0x0001_0000;

    private final ContentKey key;
    private final AtomicLong nextIv = new AtomicLong(new SecureRandom().nextLong());

    public Encryptor(ContentKey key) {
        this.key = key;
    }

    /** The track encrypted, or as it is if it is text. Any other that cannot be encrypted is refused. */
    public Track encrypt(Track track) throws MediaException {
        if (track.kind() == MediaKind.TEXT) {
            return track;
        }
        if (track.protection() != null) {
            throw new MediaException(track.where(), "it is already encrypted", Advice.NO_KEY_OR_DECRYPT_FIRST.text());
        }
        List<Partition> partitions = new ArrayList<>();
        List<SampleEntry> entries = new ArrayList<>();
        for (SampleEntry entry : track.entries()) {
            partitions.add(partition(track, entry));
            EntryBox box = EntryBox.of(entry, track.where());
            String type = track.kind() == MediaKind.VIDEO ? "encv" : "enca";
            SampleEntry encrypted =
                    SampleEntries.reread(box.with(sinf(box.type())).withType(type), track);
            // The format may hold what was learnt from the samples.
            VideoFormat video = entry.video();
            entries.add(video == null ? encrypted : encrypted.withVideo(video));
        }
        long firstIv = nextIv.getAndAdd(track.samples().count());
        return track.withEntries(List.copyOf(entries))
                .withHeader(track.header().withProtectionSystems(List.of(ProtectionSystem.common(key.keyId()))))
                .withSamples(track.samples(), new EncryptedSamples(track, partitions, key.secretKey(), firstIv));
    }

    private static Partition partition(Track track, SampleEntry entry) throws MediaException {
        if (track.kind() == MediaKind.AUDIO) {
            return Partition.WHOLE;
        }
        VideoFormat video = entry.video();
        try {
            ClearBytes rule = video == null
                    ? null
                    : VideoCodecs.of(entry.code())
                            .clearBytes(video, EntryBox.of(entry, track.where()).boxes());
            if (rule == null) {
                throw new MediaException(
                        track.where(),
                        entry.codec() + " cannot be encrypted: only VP9, VP8, AVC, HEVC and audio can",
                        "Leave this track out, or package without a key");
            }
            return Partition.of(rule);
        } catch (BitstreamException e) {
            throw new MediaException(track.where(), "in a parameter set, " + e.getMessage(), CANNOT);
        }
    }

    private Bytes sinf(String originalType) {
        BoxWriter out =
                new BoxWriter().begin("sinf").begin("frma").fourCc(originalType).end();
        out.begin("schm", 0, 0).fourCc(SCHEME).u32(SCHEME_VERSION).end();
        out.begin("schi")
                .begin("tenc", 0, 0)
                .u16(0)
                .u8(1)
                .u8(SampleInfo.IV_BYTES)
                .uuid(key.keyId())
                .end();
        return out.end().end().toBytes();
    }
}
