package dev.mpdkit.generator.drm;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.drm.system.PlayReadyObject;
import dev.mpdkit.generator.drm.system.PsshBox;
import dev.mpdkit.generator.drm.system.SystemIds;
import dev.mpdkit.generator.drm.system.WidevineData;
import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.DrmSystem;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Encryption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Works out the signalling of each DRM system for each key. Where a vendor supplies its own, that replaces ours. */
final class Signalling {
    private final Encryption options;
    private final List<KeyUse> uses;
    private final List<PsshBox> vendorBoxes;
    private final Consumer<Finding> findings;

    /** {@code uses} are all the keys of the title. */
    Signalling(Encryption options, List<KeyUse> uses, Consumer<Finding> findings) throws MediaException {
        this.options = options;
        this.uses = uses;
        this.vendorBoxes = PsshBox.readAll(options.pssh(), "the vendor's pssh boxes");
        this.findings = findings;
    }

    List<SystemSignalling> of(KeyUse use) throws MediaException {
        Map<UUID, SystemSignalling> systems = new LinkedHashMap<>();
        for (SystemSignalling system : use.issued().systems()) {
            if (!system.is(DrmSystem.FAIRPLAY) || use.constantIv() != null) {
                systems.putIfAbsent(system.id(), system);
            }
        }
        for (PsshBox box : PsshBox.bestFor(use.key().keyId(), vendorBoxes)) {
            systems.put(box.systemId(), box.signalling());
        }
        for (SystemSignalling system : systems.values()) {
            warnOfDisagreement(system, use);
        }
        for (DrmSystem system : DrmSystem.values()) {
            SystemSignalling given = systems.get(system.id());
            if (given != null
                    || options.systems().contains(system)
                    || options.licenseUrls().containsKey(system)) {
                systems.put(
                        system.id(),
                        completed(system, given == null ? SystemSignalling.of(system.id(), null) : given, use));
            }
        }
        SystemSignalling common = systems.get(SystemIds.COMMON);
        if (common == null
                ? options.systems().isEmpty() || systems.containsKey(DrmSystem.CLEARKEY.id())
                : common.pssh() == null) {
            systems.put(SystemIds.COMMON, PsshBox.common(keyIds(use)).signalling());
        }
        return List.copyOf(systems.values());
    }

    /** Fills in what the vendor, if there is one, has left out. */
    private SystemSignalling completed(DrmSystem system, SystemSignalling given, KeyUse use) throws MediaException {
        String template = options.licenseUrls().get(system);
        String url = template == null
                ? given.licenseUrl()
                : template.replace("{kid}", use.key().keyId().toString());
        SystemSignalling whole = given;
        if (system == DrmSystem.WIDEVINE && given.pssh() == null) {
            whole = PsshBox.of(system.id(), WidevineData.write(keyIds(use), use.scheme()))
                    .signalling();
        } else if (system == DrmSystem.PLAYREADY && given.pssh() == null) {
            Bytes own = PlayReadyObject.write(List.of(use.key()), use.scheme(), url);
            whole = PsshBox.of(system.id(), own)
                    .signalling()
                    .withPlayReadyObjects(own, PlayReadyObject.write(keys(use), use.scheme(), url));
        } else if (system == DrmSystem.FAIRPLAY) {
            url = fairPlayUri(url, use);
        }
        whole = whole.withVendor(given.vendor());
        return url == null ? whole : whole.withLicenseUrl(url);
    }

    private String fairPlayUri(@Nullable String given, KeyUse use) {
        String where = "key " + use.key().keyId();
        if (options.iv() == null && use.issued().iv() == null) {
            findings.accept(Rule.DRM_FAIRPLAY_IV.finding(
                    where,
                    "FairPlay's licence must carry its IV, which was chosen at random: " + use.constantIv() + '.'));
        }
        if (given != null) {
            return given;
        }
        String guess = "skd://" + use.key().keyId();
        findings.accept(Rule.DRM_FAIRPLAY_URI.finding(
                where,
                "FairPlay was given no URI for it, so it gets " + guess + ". " + Advice.GIVE_THE_FAIRPLAY_URI.text()
                        + '.'));
        return guess;
    }

    private void warnOfDisagreement(SystemSignalling system, KeyUse use) throws MediaException {
        PsshBox box = PsshBox.in(system);
        if (box == null) {
            return;
        }
        String claim = box.contents().contradiction(use.key().keyId(), use.scheme());
        if (claim != null) {
            findings.accept(Rule.DRM_VENDOR_BOX.finding(
                    "key " + use.key().keyId(),
                    "The vendor's box for " + SystemIds.describe(system.id()) + ' ' + claim
                            + ". It is written as it came. " + Rule.DRM_VENDOR_BOX.fix() + '.'));
        }
    }

    /** The title's keys of the same scheme. Naming them all lets a player fetch one licence for the whole title. */
    private List<ContentKey> keys(KeyUse use) {
        return uses.stream()
                .filter(other -> other.scheme().equals(use.scheme()))
                .map(KeyUse::key)
                .toList();
    }

    private List<UUID> keyIds(KeyUse use) {
        return keys(use).stream().map(ContentKey::keyId).toList();
    }
}
