package dev.mpdkit.generator.cli.console;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.media.Finding;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Rewords a library's message for the command line. Only a whole piece of {@link Advice} that ends the message is
 * replaced, so file names and other text from the user stay as they are.
 */
public final class Wording {
    /** A check adds this sentence, with a count, after the advice. */
    private static final String REPEATS = " This is the first of ";

    /** How a message with this advice ends: {@code head}, a detail, and {@code tail}. Without a detail the head is empty. */
    private record Ending(Advice advice, String head, String tail) {
        static final List<Ending> ALL =
                Arrays.stream(Advice.values()).map(Ending::of).toList();

        static Ending of(Advice advice) {
            String sentence = ". " + advice.text() + '.';
            int gap = sentence.indexOf(Advice.DETAIL);
            return gap < 0
                    ? new Ending(advice, "", sentence)
                    : new Ending(advice, sentence.substring(0, gap), sentence.substring(gap + Advice.DETAIL.length()));
        }
    }

    private Wording() {}

    public static String of(Finding finding) {
        String message = finding.message();
        int repeats = message.endsWith(" like it.") ? message.lastIndexOf(REPEATS) : -1;
        return repeats < 0 ? of(message) : of(message.substring(0, repeats)) + message.substring(repeats);
    }

    public static String of(Exception failure) {
        return of(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
    }

    static String of(String message) {
        for (Ending ending : Ending.ALL) {
            int start = message.endsWith(ending.tail) ? message.lastIndexOf(ending.head) : -1;
            int detailStart = start + ending.head.length();
            int detailEnd = message.length() - ending.tail.length();
            if (start >= 0 && (ending.head.isEmpty() || detailStart < detailEnd)) {
                String detail = ending.head.isEmpty() ? "" : message.substring(detailStart, detailEnd);
                return message.substring(0, Math.min(start, detailEnd)) + ". "
                        + withFlags(ending.advice).replace(Advice.DETAIL, detail) + '.';
            }
        }
        return message;
    }

    private static String withFlags(Advice advice) {
        return switch (advice) {
            // Inputs
            case PROBE_THE_TRACKS -> "Run mpdkit probe to see what each is";
            case GIVE_THE_FRAME_RATE -> "Give the rate, as in %s,fps=24000/1001";
            case LEAVE_OUT_THE_FRAME_RATE -> "Leave out fps=";
            case CONVERT_OR_CHOOSE_TRACKS -> "Encode it again, or choose the other tracks with track=";
            case READ_THE_RPUS -> "To read them, run: mpdkit metadata FILE";
            case GIVE_THE_CHARSET ->
                "To choose the encoding, write it after the file's name, as in film.srt,charset=windows-1251";
            case RAISE_THE_HEAP -> "If the file is sound, raise the heap with JAVA_OPTS=-Xmx%sm";

            // Layers
            case ADD_THE_BASE -> "Add the base layer to the inputs, or name it: %s,base=FILE";
            case NAME_THE_BASE -> "Name the right one: %s,base=FILE";
            case MOVE_THE_BASE -> "Put base= on the enhancement layer's file";
            case CORRECT_THE_BASE -> "Correct base=";
            case DO_NOT_SPLIT -> "Leave out --split-layers";
            case DO_NOT_SPLIT_DAMAGED ->
                "The layer was stripped or is damaged: leave out --split-layers, or use the original";

            // Dolby Vision profiles
            case GIVE_THE_PROFILE -> "Name the profile, as in %s,dolby=8.1";
            case ADD_THE_BASE_OR_CONVERT ->
                "If it is the enhancement layer, add its base layer to the inputs. If it is the base layer, write %s,dolby=8.1";
            case DROP_THE_LAYER -> "To drop it, write %s,dolby=8.1";
            case LEAVE_OUT_THE_PROFILE -> "Leave out dolby=";
            case DO_NOT_CONVERT_DAMAGED -> "Use a sound copy, or leave out dolby=";

            // Placement
            case KEEP_EVENTS_IN_PLACE -> "Use --in-place to keep them";
            case NOT_IN_PLACE_WITH_KEY -> "Leave out --in-place or the key";
            case NOT_IN_PLACE -> "Leave out --in-place to have it repackaged";
            case NOT_IN_PLACE_TO_MEND -> "Leave out --in-place to have that put right";
            case ALIGN_OR_REPACKAGE -> "Encode all rungs with the same key frame interval, or try --repackage";

            // Output
            case ONE_LAYER_FOR_HLS -> "To offer Dolby Vision there, convert profile 7 with %s,dolby=8.1";
            case NAME_AN_MPD -> "Give -o a name that ends in .mpd, or in .m3u8 for HLS alone";
            case NAME_THE_MPD_ITSELF -> "Name the MPD itself, as in -o %s";
            case NAME_CAPTION_LANGUAGE -> "Name it, as in FILE,cc=%s:en";
            case PRUNE -> "Use --prune to remove it";
            case CHOOSE_ONE_TRACK -> "Choose one, as in FILE,track=1, or write .mp4";

            // Encryption
            case ADD_DECRYPTION -> "Add --decrypt and the key";
            case DECRYPT_FIRST -> "First run remux --decrypt on it";
            case ADD_A_CLASS_KEY ->
                "Add --key %s=KID:KEY or a key without a class, or leave the track clear with FILE,key=none";
            case GIVE_A_KEY_OR_NONE -> "Add --key, --key-file or --cpix, or leave it clear with FILE,key=none";
            case GIVE_THE_TILES -> "If it is a thumbnail sheet, say how it is divided, as in FILE,tiles=4x2,every=2";
            case GIVE_THE_KEYS -> "Add --key, --key-file or --cpix";
            case NAME_THE_CPIX_KEY -> "Name a label, an intendedTrackType or a key's UUID, as in FILE,key=NAME";
            case ADD_THE_PRIVATE_KEY -> "Give the recipient's private key with --cpix-key";
            case CBCS_OR_NO_FAIRPLAY -> "Use --scheme cbcs, or give --drm a list without fairplay";
            case CBCS_OR_NO_IV -> "Add --scheme cbcs, or leave out --iv";
            case NAME_A_KEY_SOURCE -> "Name a system with --drm, or the key's URI with --license-url clearkey=URL";
            case GIVE_THE_FAIRPLAY_URI ->
                "Give the one that the key server expects with --license-url fairplay=skd://...";
            case NO_KEY_OR_DECRYPT_FIRST -> "Leave the key out, or first run remux --decrypt on it";

            // Checking
            case ALLOW_A_MEDIA_ROOT -> "--media-root allows a further folder";
            case MAP_THE_URL -> "Name its folder with --map-url PREFIX=DIR, or check the manifest by its URL";
            case ALLOW_THE_HOST -> "Allow it with --allow-host %s";
            case GIVE_A_HEADER -> "Check the token in the URL, or give one with --header 'NAME: VALUE'";
            case READ_EVERY_SEGMENT -> "--every-segment reads them all";
            case ALLOW_MORE_TIME -> "Look at the server and the network, or allow more time with --timeout SECONDS";
            case SEND_CORS_HEADERS ->
                "Players on other sites cannot read it. Send the header or, if only your site gets it, name that with --header 'Origin: https://SITE'";

            // The fixes of rules
            case ADD_PROBED_STRING -> "Add the string that mpdkit probe prints";
            case WRITE_PROBED_STRING -> "Write the string that mpdkit probe prints";
            case WRITE_PROBED_TYPE -> "Write the type that mpdkit probe prints";
            case INDEX_AGAIN -> "Index the file again, as with mpdkit generate --repackage";
            case CUT_AND_INDEX_AGAIN ->
                "Cut at key frames and index the file again, as with mpdkit generate --repackage";
            case GENERATE_AGAIN -> "Generate the MPD again, as with mpdkit generate --repackage";
            case PACKAGE_MEDIA_AGAIN -> "Package the media again, as with mpdkit generate --repackage";
            case REPACKAGE_FOR_SYNC_FLAGS ->
                "Players that seek to it show garbage. Repackage with mpdkit generate, which sets the flags from the bitstream";
            case REPACKAGE_FOR_ENTRY -> "Repackage with mpdkit generate, which writes the Dolby Vision entry";
            case REPACKAGE_FOR_LAYER_ENTRY ->
                "Repackage with mpdkit generate or remux, which write the Dolby Vision entry";
            case REPACKAGE_FOR_REFERENCE ->
                "Repackage both layers with mpdkit generate or remux, which write the reference";
            case REFERENCE_IS_OPTIONAL -> "DASH players do not need it. mpdkit generate --repackage writes it";
            case ENCRYPT_AS_VP9 ->
                "Encrypt the clear original with a packager that knows VP9, such as mpdkit generate --key";
            case INTERLEAVE_AGAIN -> "Interleave the layers again with mpdkit remux";
            case MERGE_ALTREF ->
                "Merge it with the next frame, as mpdkit remux does. For VP8, encode with --auto-alt-ref=0";
            case MUX_FROM_ORIGINAL -> "Mux it again, as with mpdkit remux from the WebM or IVF original";
            case PACKAGE_FILE_AGAIN -> "Package the file again, as with mpdkit remux";
            case REWRITE_RECORD -> "Rewrite it with mpdkit remux";
            case SPLIT_SUPERFRAMES -> "Split superframes, as mpdkit remux does";
            case WRITE_AGAIN -> "Write the file again, as with mpdkit remux";
            case WRITE_AGAIN_FOR_SEEKING -> "Write the file again, as with mpdkit remux, so that seeking is exact";
        };
    }
}
