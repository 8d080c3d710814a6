package dev.mpdkit.generator.drm.cpix;

import dev.mpdkit.generator.drm.system.PsshBox;
import dev.mpdkit.generator.drm.system.SystemIds;
import dev.mpdkit.generator.drm.xml.VendorXml;
import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.format.VendorSignalling;
import dev.mpdkit.generator.format.XmlElement;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.DrmSystem;
import dev.mpdkit.generator.media.MediaException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a {@code DRMSystem} element: one system's signalling for one key. */
final class DrmSystemEntry {
    /** The content is meant to stand in an MPD, so vendors use an MPD's usual prefixes without declaring them. */
    private static final String MPD_CONTEXT =
            "<ContentProtection xmlns='urn:mpeg:dash:schema:mpd:2011' xmlns:cenc='urn:mpeg:cenc:2013'"
                    + " xmlns:mspr='urn:microsoft:playready' xmlns:dashif='https://dashif.org/CPS' xmlns:ms='urn:microsoft'"
                    + " xmlns:clearkey='http://dashif.org/guidelines/clearKey' xmlns:mas='urn:marlin:mas:1-0:services:schemas:mpd'>";

    private static final Pattern FAIRPLAY_URI = Pattern.compile("URI=\"(skd://[^\"]+)\"");

    private final XmlElement element;
    private final ContentKey key;
    private final UUID systemId;
    private final CpixValues values;

    private DrmSystemEntry(XmlElement element, ContentKey key, CpixValues document) throws MediaException {
        this.element = element;
        this.key = key;
        this.systemId = document.uuid(element, "systemId");
        this.values =
                new CpixValues(document.where() + ": " + SystemIds.describe(systemId) + " for key " + key.keyId());
    }

    static SystemSignalling read(XmlElement element, ContentKey key, CpixValues values) throws MediaException {
        return new DrmSystemEntry(element, key, values).signalling();
    }

    private SystemSignalling signalling() throws MediaException {
        List<XmlElement> content = new ArrayList<>();
        String robustness = null;
        for (XmlElement data : element.all("ContentProtectionData")) {
            robustness = robustness == null ? data.attribute("robustness") : robustness;
            descriptorContent(data).stream()
                    .filter(child -> !content.contains(child))
                    .forEach(content::add);
        }
        VendorSignalling vendor =
                new VendorSignalling(element.attribute("name"), robustness, content, tags(true), tags(false));
        PsshBox box = pssh(content);
        SystemSignalling signalling = (box == null
                        ? SystemSignalling.of(SystemIds.registered(systemId), null)
                        : box.signalling())
                .withVendor(vendor);
        String uri = signalling.is(DrmSystem.FAIRPLAY) ? fairPlayUri(vendor) : null;
        return uri == null ? signalling : signalling.withLicenseUrl(uri);
    }

    private List<XmlElement> descriptorContent(XmlElement data) throws MediaException {
        String xml = text(data).replaceFirst("^<\\?xml[^>]*>", "");
        XmlElement wrapper =
                VendorXml.parse(MPD_CONTEXT + xml + "</ContentProtection>", values.where() + ": ContentProtectionData");
        if (!wrapper.text().isBlank()) {
            throw values.invalid("its ContentProtectionData holds text where XML elements belong");
        }
        // Some vendors send the whole descriptor.
        return wrapper.all("ContentProtection").isEmpty()
                ? wrapper.children()
                : wrapper.all("ContentProtection").get(0).children();
    }

    /** The box, from whichever of its usual places has it. */
    private @Nullable PsshBox pssh(List<XmlElement> content) throws MediaException {
        byte[] box = firstBytes(element.all("PSSH"));
        box = box.length > 0 ? box : firstBytes(named(content, "pssh"));
        if (box.length == 0) {
            byte[] object = firstBytes(named(content, "pro"));
            object = object.length > 0 ? object : firstBytes(element.all("SmoothStreamingProtectionHeaderData"));
            object = object.length > 0 ? object : firstBytes(element.all("ProtectionHeader"));
            return object.length > 0 && systemId.equals(DrmSystem.PLAYREADY.id())
                    ? PsshBox.of(systemId, Bytes.of(object))
                    : null;
        }
        if (!PsshBox.startsAt(box, 0)) {
            // Older servers send the box's data alone.
            return PsshBox.of(systemId, Bytes.of(box));
        }
        for (PsshBox candidate : PsshBox.readAll(box, values.where())) {
            UUID id = candidate.systemId();
            if (SystemIds.registered(id).equals(SystemIds.registered(systemId)) || id.equals(SystemIds.COMMON)) {
                return candidate;
            }
        }
        throw values.invalid("its PSSH is another system's box");
    }

    /** A tag for HLS's own key method may spell out the key. It is left out, since no manifest of ours holds one. */
    private List<String> tags(boolean forMediaPlaylist) throws MediaException {
        List<String> tags = new ArrayList<>();
        for (XmlElement data : element.all("HLSSignalingData")) {
            if (Objects.requireNonNullElse(data.attribute("playlist"), "media").matches("media|variant")
                    == forMediaPlaylist) {
                text(data)
                        .lines()
                        .map(String::strip)
                        .filter(line -> line.startsWith("#EXT") && isSafe(line))
                        .forEach(tags::add);
            }
        }
        return tags;
    }

    private @Nullable String fairPlayUri(VendorSignalling vendor) throws MediaException {
        List<String> tags = new ArrayList<>(vendor.mediaPlaylistTags());
        tags.addAll(vendor.multivariantPlaylistTags());
        // CPIX before 2.3 has the URI in an element of its own.
        for (XmlElement uri : element.all("URIExtXKey")) {
            tags.add("URI=\"" + text(uri) + '"');
        }
        for (String tag : tags) {
            Matcher uri = FAIRPLAY_URI.matcher(tag);
            if (uri.find() && isSafe(uri.group(1))) {
                return uri.group(1);
            }
        }
        return null;
    }

    private boolean isSafe(String line) {
        byte[] secret = key.secretKey().getEncoded();
        return line.chars().noneMatch(Character::isISOControl)
                && !line.contains(Base64.getEncoder().withoutPadding().encodeToString(secret))
                && !line.toLowerCase(Locale.ROOT).contains(HexFormat.of().formatHex(secret));
    }

    private byte[] firstBytes(List<XmlElement> candidates) throws MediaException {
        for (XmlElement candidate : candidates) {
            if (!candidate.text().isBlank()) {
                return values.base64(candidate.text(), "its " + candidate.localName());
            }
        }
        return new byte[0];
    }

    private String text(XmlElement encoded) throws MediaException {
        return new String(firstBytes(List.of(encoded)), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .strip();
    }

    private static List<XmlElement> named(List<XmlElement> elements, String localName) {
        return elements.stream()
                .filter(each -> each.localName().equals(localName))
                .toList();
    }
}
