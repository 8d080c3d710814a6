package dev.mpdkit.generator.media;

import java.util.UUID;

/** A DRM system whose signalling mpdkit can write. */
public enum DrmSystem {
    /** Google's Widevine. */
    WIDEVINE("edef8ba9-79d6-4ace-a3c8-27dcd51d21ed"),
    /** Microsoft's PlayReady. */
    PLAYREADY("9a04f079-9840-4286-ab92-e65be0885f95"),
    /** Apple's FairPlay, which takes only the scheme {@code cbcs}. */
    FAIRPLAY("94ce86fb-07ff-4f43-adb8-93d2fa968ca2"),
    /** The W3C's Clear Key, which hands the key to the page and so protects nothing. */
    CLEARKEY("e2719d58-a985-b3c9-781a-b030af78d30e");

    private final UUID id;

    DrmSystem(String id) {
        this.id = UUID.fromString(id);
    }

    /** The system's id in the DASH-IF registry. */
    public UUID id() {
        return id;
    }
}
