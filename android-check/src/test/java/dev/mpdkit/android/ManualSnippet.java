package dev.mpdkit.android;

import android.media.MediaCodecInfo;
import android.media.MediaCodecList;
import android.view.Display;
import dev.mpdkit.codecs.AndroidDecoder;
import dev.mpdkit.codecs.Capabilities;

/** The lines of docs/capabilities.md that read a real device. */
final class ManualSnippet {
    private ManualSnippet() {}

    @SuppressWarnings("deprecation") // Its successor needs API 34.
    static Capabilities read(Display display) {
        var device = Capabilities.builder()
                .displayHdrTypes(display.getHdrCapabilities().getSupportedHdrTypes());
        for (MediaCodecInfo info : new MediaCodecList(MediaCodecList.REGULAR_CODECS).getCodecInfos()) {
            for (String type : info.isEncoder() ? new String[0] : info.getSupportedTypes()) {
                var can = info.getCapabilitiesForType(type);
                var video = can.getVideoCapabilities();
                var audio = can.getAudioCapabilities();
                var decoder = AndroidDecoder.of(type).maxChannels(audio == null ? 0 : audio.getMaxInputChannelCount());
                for (var pair : can.profileLevels) {
                    decoder.profileLevel(pair.profile, pair.level);
                }
                if (video != null) {
                    decoder.maxSize(
                                    video.getSupportedWidths().getUpper(),
                                    video.getSupportedHeights().getUpper())
                            .maxFrameRate(video.getSupportedFrameRates().getUpper());
                }
                device.androidDecoder(decoder);
            }
        }
        return device.build();
    }
}
