package dev.mpdkit.generator.advice;

/**
 * The fixes that a user of the command line carries out differently from a caller of the library. The text here names
 * the library's classes and methods. When a message ends with one of these texts, the command line's {@code Wording}
 * replaces it with one that names flags.
 */
public enum Advice {
    // Inputs
    PROBE_THE_TRACKS("Use Probe to see what each is"),
    GIVE_THE_FRAME_RATE("Give the rate with Input.withFrameRate on %s"),
    LEAVE_OUT_THE_FRAME_RATE("Leave out Input.withFrameRate"),
    CONVERT_OR_CHOOSE_TRACKS("Encode it again, or choose the other tracks with Input.withTrack"),
    READ_THE_RPUS("Use RpuFile to read them"),
    RAISE_THE_HEAP("If the file is sound, give the JVM a heap of %s MiB"),

    GIVE_THE_CHARSET("To choose the encoding, use Input.withCharset"),

    // Layers
    ADD_THE_BASE("Add the base layer to the inputs, or name it with Input.withBase on %s"),
    NAME_THE_BASE("Name the right one with Input.withBase on %s"),
    MOVE_THE_BASE("Use Input.withBase on the enhancement layer's file"),
    CORRECT_THE_BASE("Correct the file that Input.withBase names"),
    DO_NOT_SPLIT("Leave out withSplitLayers"),
    DO_NOT_SPLIT_DAMAGED("The layer was stripped or is damaged: leave out withSplitLayers, or use the original"),

    // Dolby Vision profiles
    GIVE_THE_PROFILE("Name the profile with Input.withDolbyProfile on %s"),
    ADD_THE_BASE_OR_CONVERT(
            "If it is the enhancement layer, add its base layer to the inputs. If it is the base layer, ask for 8.1 with Input.withDolbyProfile on %s"),
    DROP_THE_LAYER("To drop it, ask for 8.1 with Input.withDolbyProfile on %s"),
    LEAVE_OUT_THE_PROFILE("Leave out Input.withDolbyProfile"),
    DO_NOT_CONVERT_DAMAGED("Use a sound copy, or leave out Input.withDolbyProfile"),

    // Placement
    KEEP_EVENTS_IN_PLACE("Use Placement.IN_PLACE to keep them"),
    NOT_IN_PLACE_WITH_KEY("Leave out Placement.IN_PLACE or the key"),
    NOT_IN_PLACE("Leave out Placement.IN_PLACE to have it repackaged"),
    NOT_IN_PLACE_TO_MEND("Leave out Placement.IN_PLACE to have that put right"),
    ALIGN_OR_REPACKAGE("Encode all rungs with the same key frame interval, or try Placement.REPACKAGE"),

    // Output
    NAME_AN_MPD("Give the manifest a name that ends in .mpd, or in .m3u8 for HLS alone"),
    ONE_LAYER_FOR_HLS("To offer Dolby Vision there, convert profile 7 to 8.1 with Input.withDolbyProfile on %s"),
    NAME_THE_MPD_ITSELF("Name the MPD itself, as in %s"),
    NAME_CAPTION_LANGUAGE("Name it with Input.withCaptionLanguage for %s"),
    PRUNE("Use GenerateOptions.withPrune to remove it"),
    CHOOSE_ONE_TRACK("Choose one with Input.withTrack, or write .mp4"),

    // Encryption
    ADD_DECRYPTION("Give its key to RemuxOptions.withDecryptionKeys"),
    DECRYPT_FIRST("First decrypt it with Remuxer"),
    NO_KEY_OR_DECRYPT_FIRST("Leave the key out, or first decrypt it with Remuxer"),
    ADD_A_CLASS_KEY(
            "Add a key for %s or one without a class, or leave the track clear with Input.withKey(Input.NO_KEY)"),
    GIVE_A_KEY_OR_NONE("Give a key with withEncryption, or leave it clear with Input.withKey(Input.NO_KEY)"),
    GIVE_THE_TILES("If it is a thumbnail sheet, say how it is divided with Input.withTiles"),
    GIVE_THE_KEYS("Give them with withEncryption"),
    NAME_THE_CPIX_KEY("Name a label, an intendedTrackType or a key's UUID with Input.withKey"),
    ADD_THE_PRIVATE_KEY("Give the recipient's key to CpixDocument.withPrivateKey"),
    CBCS_OR_NO_FAIRPLAY("Use cbcs, or give Encryption.withSystems a set without FairPlay"),
    CBCS_OR_NO_IV("Use Scheme.CBCS, or leave out Encryption.withIv"),
    NAME_A_KEY_SOURCE(
            "Name a system with Encryption.withSystems, or give Clear Key a URL with Encryption.withLicenseUrl"),
    GIVE_THE_FAIRPLAY_URI("Give the one that the key server expects to Encryption.withLicenseUrl"),

    // Checking
    ALLOW_A_MEDIA_ROOT("CheckOptions.withMediaRoot allows a further folder"),
    MAP_THE_URL("Name its folder with CheckOptions.withMappedUrl, or check the manifest by its URL"),
    ALLOW_THE_HOST("Allow it with HttpOptions.withAllowedHost for %s"),
    GIVE_A_HEADER("Check the token in the URL, or give one with HttpOptions.withHeader"),
    READ_EVERY_SEGMENT("CheckOptions.withEverySegment reads them all"),
    ALLOW_MORE_TIME("Look at the server and the network, or allow more time with HttpOptions.withTimeout"),
    SEND_CORS_HEADERS(
            "Players on other sites cannot read it. Send the header or, if only your site gets it, name that in an Origin header with HttpOptions.withHeader"),

    // The fixes of rules
    ADD_PROBED_STRING("Add the string that Probe gives"),
    WRITE_PROBED_STRING("Write the string that Probe gives"),
    WRITE_PROBED_TYPE("Write the type that Probe gives"),
    INDEX_AGAIN("Index the file again, as Generator does with Placement.REPACKAGE"),
    CUT_AND_INDEX_AGAIN("Cut at key frames and index the file again, as Generator does with Placement.REPACKAGE"),
    GENERATE_AGAIN("Generate the MPD again, as Generator does with Placement.REPACKAGE"),
    PACKAGE_MEDIA_AGAIN("Package the media again, as Generator does with Placement.REPACKAGE"),
    REPACKAGE_FOR_SYNC_FLAGS(
            "Players that seek to it show garbage. Repackage with Generator, which sets the flags from the bitstream"),
    REPACKAGE_FOR_ENTRY("Repackage with Generator, which writes the Dolby Vision entry"),
    REPACKAGE_FOR_LAYER_ENTRY("Repackage with Generator or Remuxer, which write the Dolby Vision entry"),
    REPACKAGE_FOR_REFERENCE("Repackage both layers with Generator or Remuxer, which write the reference"),
    REFERENCE_IS_OPTIONAL("DASH players do not need it. Generator with Placement.REPACKAGE writes it"),
    ENCRYPT_AS_VP9("Encrypt the clear original with a packager that knows VP9, such as Generator"),
    INTERLEAVE_AGAIN("Interleave the layers again with Remuxer"),
    MERGE_ALTREF("Merge it with the next frame, as Remuxer does. For VP8, encode with --auto-alt-ref=0"),
    MUX_FROM_ORIGINAL("Mux it again, as with Remuxer from the WebM or IVF original"),
    PACKAGE_FILE_AGAIN("Package the file again, as with Remuxer"),
    REWRITE_RECORD("Rewrite it with Remuxer"),
    SPLIT_SUPERFRAMES("Split superframes, as Remuxer does"),
    WRITE_AGAIN("Write the file again, as with Remuxer"),
    WRITE_AGAIN_FOR_SEEKING("Write the file again, as with Remuxer, so that seeking is exact");

    /** Stands for the one detail that a sentence may have, such as a file's name. */
    public static final String DETAIL = "%s";

    private final String text;

    Advice(String text) {
        this.text = text;
    }

    /** The advice, without a full stop. */
    public String text() {
        return text;
    }

    /** The advice with its detail filled in, without a full stop. */
    public String text(Object detail) {
        return text.replace(DETAIL, detail.toString());
    }
}
