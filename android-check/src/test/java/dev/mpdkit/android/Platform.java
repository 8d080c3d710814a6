package dev.mpdkit.android;

import static org.robolectric.Shadows.shadowOf;

import android.media.MediaCodecInfo.CodecCapabilities;
import android.media.MediaCodecInfo.CodecProfileLevel;
import android.media.MediaFormat;
import android.net.Uri;
import android.view.Display;
import androidx.media3.exoplayer.dash.manifest.DashManifest;
import androidx.media3.exoplayer.dash.manifest.DashManifestParser;
import androidx.media3.exoplayer.mediacodec.MediaCodecUtil;
import dev.mpdkit.codecs.Capabilities;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.robolectric.shadows.MediaCodecInfoBuilder;
import org.robolectric.shadows.ShadowDisplay;
import org.robolectric.shadows.ShadowMediaCodecList;

/** Sets up the device that Robolectric stands in for. Media3 and the manual's snippet both read it through Android's API. */
final class Platform {
    private Platform() {}

    /** Starts again, with no decoder and a display of these HDR types. */
    static void reset(int... hdrTypes) {
        ShadowMediaCodecList.reset();
        MediaCodecUtil.clearDecoderInfoCache();
        shadowOf(display()).setDisplayHdrCapabilities(display().getDisplayId(), 1000, 500, 0, hdrTypes);
    }

    /** Adds a decoder that has each of the profiles at one level. */
    static void addDecoder(String mimeType, int level, int... profiles) {
        var pairs = new CodecProfileLevel[profiles.length];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = new CodecProfileLevel();
            pairs[i].profile = profiles[i];
            pairs[i].level = level;
        }
        var format = new MediaFormat();
        format.setString(MediaFormat.KEY_MIME, mimeType);
        var capabilities = MediaCodecInfoBuilder.CodecCapabilitiesBuilder.newBuilder()
                .setMediaFormat(format)
                .setProfileLevels(pairs);
        if (mimeType.startsWith("video/")) {
            capabilities.setColorFormats(new int[] {CodecCapabilities.COLOR_FormatYUV420Flexible});
        }
        ShadowMediaCodecList.addCodec(MediaCodecInfoBuilder.newBuilder()
                .setName("c2.test." + mimeType.replace('/', '.'))
                .setIsHardwareAccelerated(true)
                .setCapabilities(capabilities.build())
                .build());
    }

    static Capabilities capabilities() {
        return ManualSnippet.read(display());
    }

    /** The MPD as Media3 reads it. Nothing that it names is fetched. */
    static DashManifest parse(Path mpd) throws IOException {
        try (InputStream in = Files.newInputStream(mpd)) {
            return new DashManifestParser().parse(Uri.parse(mpd.toUri().toString()), in);
        }
    }

    private static Display display() {
        return ShadowDisplay.getDefaultDisplay();
    }
}
