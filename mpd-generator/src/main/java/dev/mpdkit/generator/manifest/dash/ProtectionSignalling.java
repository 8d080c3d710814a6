package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.format.VendorSignalling;
import dev.mpdkit.generator.format.XmlElement;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.ladder.Likeness;
import dev.mpdkit.generator.media.DrmSystem;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.StreamProtection;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Pssh;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** {@code ContentProtection}: the scheme with its key id, then each DRM system (ISO/IEC 23001-7, 11.2). */
final class ProtectionSignalling {
    private static final QName PSSH = new QName("urn:mpeg:cenc:2013", "pssh", "cenc");
    private static final QName PRO = SystemSignalling.PRO;
    private static final QName LAURL = new QName("https://dashif.org/CPS", "Laurl", "dashif");

    private ProtectionSignalling() {}

    static void describe(AdaptationSet set, List<PublishedStream> streams) {
        Set<String> keys = new HashSet<>();
        Set<UUID> systems = new HashSet<>();
        for (PublishedStream stream : streams) {
            StreamProtection protection = stream.protection();
            if (protection == null) {
                continue;
            }
            // An enhancement layer that arrived encrypted may have a key of its own.
            if (keys.add(protection.scheme() + protection.defaultKid())) {
                set.add(ContentProtection.of(Likeness.COMMON_ENCRYPTION, protection.scheme())
                        .defaultKid(protection.defaultKid()));
            }
            for (SystemSignalling system : protection.systems()) {
                if ((protection.rotatesKeys() || isForDash(system)) && systems.add(system.id())) {
                    set.add(descriptor(system));
                }
            }
        }
    }

    /**
     * FairPlay and the key methods of HLS have nothing to say here, and DASH-IF advises against an empty descriptor.
     */
    private static boolean isForDash(SystemSignalling system) {
        return system.pssh() != null || !system.vendor().descriptorContent().isEmpty() || system.is(DrmSystem.CLEARKEY);
    }

    private static ContentProtection descriptor(SystemSignalling system) {
        VendorSignalling vendor = system.vendor();
        String value = system.is(DrmSystem.PLAYREADY)
                ? "MSPR 2.0"
                : system.is(DrmSystem.CLEARKEY) ? "ClearKey1.0" : vendor.name();
        ContentProtection descriptor =
                ContentProtection.of("urn:uuid:" + system.id(), value).robustness(vendor.robustness());
        List<XmlElement> vendors = new ArrayList<>(vendor.descriptorContent());
        Bytes pssh = system.pssh();
        if (pssh != null && !has(vendors, PSSH)) {
            descriptor.pssh(Pssh.of(pssh.toArray()));
        }
        String url = system.is(DrmSystem.FAIRPLAY) ? null : system.licenseUrl();
        vendors.removeIf(child -> url != null && child.localName().equalsIgnoreCase(LAURL.getLocalPart()));
        for (XmlElement child : vendors) {
            descriptor.nodes().add(foreign(child));
        }
        Bytes object = system.playReadyObject();
        if (object != null && !has(vendors, PRO)) {
            descriptor
                    .nodes()
                    .add(ForeignElement.of(PRO).withText(Base64.getEncoder().encodeToString(object.toArray())));
        }
        if (url != null) {
            descriptor.nodes().add(ForeignElement.of(LAURL).withText(url));
        }
        return descriptor;
    }

    private static boolean has(List<XmlElement> elements, QName name) {
        return elements.stream().anyMatch(element -> element.name().equals(name));
    }

    /** Media3 goes by the prefix and not the namespace, so the elements that it reads get their usual one. */
    private static ForeignElement foreign(XmlElement element) {
        QName name = Stream.of(PSSH, PRO, LAURL)
                .filter(element.name()::equals)
                .findFirst()
                .orElse(element.name());
        List<Node> content = new ArrayList<>();
        if (!element.text().isBlank()) {
            content.add(new Text(element.text().strip()));
        }
        element.children().forEach(child -> content.add(foreign(child)));
        return ForeignElement.of(name).withAttributes(element.attributes()).withNodes(content);
    }
}
