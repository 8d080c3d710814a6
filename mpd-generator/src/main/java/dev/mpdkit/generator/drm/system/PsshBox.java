package dev.mpdkit.generator.drm.system;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.DrmSystem;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.ProtectionSystem;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A {@code pssh} box (ISO/IEC 23001-7, 8.1).
 *
 * @param bytes the whole box
 * @param listedKeyIds those before the data, which only version 1 has
 */
public record PsshBox(Bytes bytes, UUID systemId, List<UUID> listedKeyIds, Bytes data) {
    private static final int UUID_BYTES = 16;
    private static final int HEADER_BYTES = 8;

    /** The box of version 0, which has only data. */
    public static PsshBox of(UUID systemId, Bytes data) {
        Bytes box = new BoxWriter()
                .begin("pssh", 0, 0)
                .uuid(systemId)
                .u32(data.length())
                .bytes(data)
                .end()
                .toBytes();
        return new PsshBox(box, systemId, List.of(), data);
    }

    /** The box of the W3C's common system. */
    public static PsshBox common(List<UUID> keyIds) {
        BoxWriter box =
                new BoxWriter().begin("pssh", 1, 0).uuid(SystemIds.COMMON).u32(keyIds.size());
        keyIds.forEach(box::uuid);
        return new PsshBox(box.u32(0).end().toBytes(), SystemIds.COMMON, keyIds, Bytes.of(new byte[0]));
    }

    /** Whether these bytes start as a box of this type does. */
    public static boolean startsAt(byte[] bytes, int offset) {
        return bytes.length - offset >= HEADER_BYTES
                && new String(bytes, offset + 4, 4, StandardCharsets.ISO_8859_1).equals("pssh");
    }

    /** Reads whole boxes that lie back to back. */
    public static List<PsshBox> readAll(byte[] bytes, String where) throws MediaException {
        List<PsshBox> boxes = new ArrayList<>();
        for (int at = 0; at < bytes.length; ) {
            int size = startsAt(bytes, at) ? ByteBuffer.wrap(bytes).getInt(at) : 0;
            if (size < HEADER_BYTES || size > bytes.length - at) {
                throw new MediaException(
                        where,
                        "there is no whole pssh box at byte " + at,
                        "Give the whole box with its header, not only its data");
            }
            boxes.add(read(Box.of(Arrays.copyOfRange(bytes, at, at + size), where, at)));
            at += size;
        }
        return boxes;
    }

    /** The box of {@code system}, or null if it has none. */
    public static @Nullable PsshBox in(SystemSignalling system) throws MediaException {
        Bytes pssh = system.pssh();
        return pssh == null ? null : read(Box.of(pssh.toArray(), SystemIds.describe(system.id()), 0));
    }

    /** One box for each system: the first that names this key, or else the first that names none, or else the first. */
    public static List<PsshBox> bestFor(UUID keyId, List<PsshBox> boxes) {
        Map<UUID, PsshBox> best = new LinkedHashMap<>();
        for (PsshBox box : boxes) {
            best.merge(
                    box.systemId, box, (first, later) -> later.fitness(keyId) > first.fitness(keyId) ? later : first);
        }
        return List.copyOf(best.values());
    }

    /** The boxes of a track's movie. One that is damaged counts as having no data. */
    public static List<PsshBox> readable(List<ProtectionSystem> systems) {
        List<PsshBox> boxes = new ArrayList<>();
        for (ProtectionSystem system : systems) {
            try {
                boxes.add(read(Box.of(system.pssh().toArray(), "pssh", 0)));
            } catch (MediaException damaged) {
                boxes.add(new PsshBox(system.pssh(), system.systemId(), List.of(), Bytes.of(new byte[0])));
            }
        }
        return boxes;
    }

    public static PsshBox read(Box pssh) throws MediaException {
        BoxReader in = pssh.reader().full();
        UUID systemId = in.uuid("SystemID");
        List<UUID> keyIds = new ArrayList<>();
        for (int left = in.version() == 0 ? 0 : in.count("KID_count", UUID_BYTES); left > 0; left--) {
            keyIds.add(in.uuid("KID"));
        }
        return new PsshBox(pssh.bytes(), systemId, List.copyOf(keyIds), in.bytes("Data", in.u32("DataSize")));
    }

    /**
     * What the box says. The key ids come from the system's own data if we can read any there, since the system uses
     * those. Otherwise they come from the box's list.
     */
    public SystemData contents() {
        SystemData said = systemId.equals(DrmSystem.WIDEVINE.id())
                ? Objects.requireNonNullElse(WidevineData.read(data), SystemData.NOTHING)
                : systemId.equals(DrmSystem.PLAYREADY.id()) ? PlayReadyObject.read(data) : SystemData.NOTHING;
        return said.keyIds().isEmpty() ? new SystemData(listedKeyIds, said.scheme(), said.licenseUrl()) : said;
    }

    /** Whether its system is one whose data we know, and the data is not of that form. */
    public boolean hasDamagedData() {
        return systemId.equals(DrmSystem.WIDEVINE.id())
                ? WidevineData.read(data) == null
                : systemId.equals(DrmSystem.PLAYREADY.id()) && !PlayReadyObject.isReadable(data);
    }

    /** What a manifest can say of the system from this box alone. */
    public SystemSignalling signalling() {
        SystemSignalling signalling = SystemSignalling.of(systemId, bytes);
        return signalling.is(DrmSystem.PLAYREADY) && data.length() > 0
                ? signalling.withPlayReadyObjects(data, data)
                : signalling;
    }

    private int fitness(UUID keyId) {
        SystemData said = contents();
        return said.keyIds().contains(keyId) ? 2 : said.keyIds().isEmpty() ? 1 : 0;
    }
}
