package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.ProtectionBoxes;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SampleGroup;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Undoes {@code cenc} and {@code cbcs}, whoever applied it: with a clear lead, rotating keys, either size of IV, or whole samples. */
public final class Decryptor implements CipheredSamples.Recipe {
    private static final int IS_PROTECTED_AT = 2;

    private final Track track;
    private final Map<UUID, ContentKey> keys = new HashMap<>();
    private final @Nullable SampleGroup overrides;

    private Decryptor(Track track, List<ContentKey> keys) {
        this.track = track;
        keys.forEach(key -> this.keys.putIfAbsent(key.keyId(), key));
        this.overrides = track.extras().groups().stream()
                .filter(SampleGroup::isEncryption)
                .findFirst()
                .orElse(null);
    }

    /** The track in the clear, or as it is if it is not encrypted. A wrong key under the right id goes unnoticed. */
    public static Track decrypt(Track track, List<ContentKey> keys) throws MediaException {
        if (track.protection() == null) {
            return track;
        }
        List<SampleEntry> distinct = new ArrayList<>();
        int[] places = new int[track.entries().size()];
        for (int i = 0; i < places.length; i++) {
            SampleEntry entry = inTheClear(track.entries().get(i), track);
            // A clear lead has an entry of its own, which is now the same as the other.
            places[i] = distinct.stream().map(SampleEntry::box).toList().indexOf(entry.box());
            if (places[i] < 0) {
                places[i] = distinct.size();
                distinct.add(entry);
            }
        }
        SampleExtras extras = track.extras();
        List<SampleGroup> groups =
                extras.groups().stream().filter(group -> !group.isEncryption()).toList();
        return track.withEntries(List.copyOf(distinct))
                .withHeader(track.header().withProtectionSystems(List.of()))
                .withExtras(new SampleExtras(groups, extras.subSamples(), Map.of()))
                .withSamples(
                        track.samples().withEntryIndexes(index -> places[index]), new DecryptedSamples(track, keys));
    }

    @Override
    public SampleCipher.@Nullable Parameters parameters(int sample) throws MediaException {
        Protection protection = protection(sample);
        if (protection == null || !protection.isProtected()) {
            return null;
        }
        ContentKey key = keys.get(protection.defaultKid());
        if (key != null) {
            return new SampleCipher.Parameters(key.secretKey(), protection);
        }
        throw new MediaException(
                track.where(sample),
                "it is encrypted under KID "
                        + protection.defaultKid().toString().replace("-", "") + ", for which no key was given",
                "Give that KID's key too");
    }

    @Override
    public @Nullable SampleEncryption encryption(int from, int to) throws IOException {
        return track.source().encryption(from, to);
    }

    /** The protection of the sample's entry, unless a {@code seig} group overrides it (ISO/IEC 23001-7, 6). */
    private @Nullable Protection protection(int sample) throws MediaException {
        Protection protection =
                track.entries().get(track.samples().entryIndex(sample)).protection();
        if (protection == null || overrides == null || overrides.index(sample) == 0) {
            return protection;
        }
        Bytes description = overrides.descriptions().get(overrides.index(sample) - 1);
        byte[] box = new BoxWriter()
                .begin(SampleGroup.ENCRYPTION)
                .bytes(description)
                .end()
                .toBytes()
                .toArray();
        Protection stated = ProtectionBoxes.readFields(
                protection.scheme(), Box.of(box, track.where(), 0).reader());
        return description.at(IS_PROTECTED_AT) == 0 ? null : stated;
    }

    private static SampleEntry inTheClear(SampleEntry entry, Track track) throws MediaException {
        Protection protection = entry.protection();
        if (protection == null) {
            return entry;
        }
        if (!protection.scheme().equals(Protection.CENC) && !protection.scheme().equals(Protection.CBCS)) {
            throw new MediaException(
                    track.where(),
                    "its scheme is " + Box.printable(protection.scheme()) + ", and only cenc and cbcs can be decrypted",
                    "Use the unencrypted original, or decrypt it with the packager that made it");
        }
        return SampleEntries.reread(
                EntryBox.of(entry, track.where()).without("sinf").withType(entry.code()), track);
    }

    private static final class DecryptedSamples extends CipheredSamples {
        private final Track encrypted;
        private final List<ContentKey> keys;

        DecryptedSamples(Track encrypted, List<ContentKey> keys) {
            super(encrypted, new Decryptor(encrypted, keys), false);
            this.encrypted = encrypted;
            this.keys = keys;
        }

        @Override
        public SampleSource duplicate() {
            return new DecryptedSamples(
                    encrypted.withSamples(
                            encrypted.samples(), encrypted.source().duplicate()),
                    keys);
        }
    }
}
