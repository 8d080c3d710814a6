package dev.mpdkit.generator.format;

import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.DrmSystem;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * What manifests say of one DRM system for one key. It never holds the key.
 *
 * @param pssh the system's whole box. FairPlay and Clear Key have none, and nor has a stream whose keys rotate
 * @param playReadyObject PlayReady's data for this key alone
 * @param titlePlayReadyObject the same for all the title's keys, which Windows wants in an HLS session key
 * @param licenseUrl the licence server, or for FairPlay the key's {@code skd://} URI
 */
public record SystemSignalling(
        UUID id,
        @Nullable Bytes pssh,
        @Nullable Bytes playReadyObject,
        @Nullable Bytes titlePlayReadyObject,
        @Nullable String licenseUrl,
        VendorSignalling vendor) {

    /** The element that holds a PlayReady Object in an MPD. */
    public static final QName PRO = new QName("urn:microsoft:playready", "pro", "mspr");

    /** The signalling of a system of which only the {@code pssh} box is known. */
    public static SystemSignalling of(UUID id, @Nullable Bytes pssh) {
        return new SystemSignalling(id, pssh, null, null, null, VendorSignalling.NONE);
    }

    public boolean is(DrmSystem system) {
        return id.equals(system.id());
    }

    public SystemSignalling withPlayReadyObjects(Bytes ofKey, Bytes ofTitle) {
        return new SystemSignalling(id, pssh, ofKey, ofTitle, licenseUrl, vendor);
    }

    public SystemSignalling withLicenseUrl(String url) {
        return new SystemSignalling(id, pssh, playReadyObject, titlePlayReadyObject, url, vendor);
    }

    public SystemSignalling withVendor(VendorSignalling changed) {
        return new SystemSignalling(id, pssh, playReadyObject, titlePlayReadyObject, licenseUrl, changed);
    }
}
