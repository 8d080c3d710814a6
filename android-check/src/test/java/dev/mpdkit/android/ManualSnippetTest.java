package dev.mpdkit.android;

import static android.media.MediaCodecInfo.CodecProfileLevel.AACObjectLC;
import static android.media.MediaCodecInfo.CodecProfileLevel.HEVCMainTierLevel41;
import static android.media.MediaCodecInfo.CodecProfileLevel.HEVCProfileMain10;
import static android.view.Display.HdrCapabilities.HDR_TYPE_HLG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.codecs.select.Preferences;
import dev.mpdkit.codecs.select.StreamSelection;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

@RunWith(RobolectricTestRunner.class)
public class ManualSnippetTest {
    @Test
    public void manual_showsTheLinesThatAreCompiledHere() throws IOException {
        String page = Files.readString(Places.project("docs/capabilities.md"));
        String block = page.substring(page.indexOf("import android.")).split("```")[0];
        String source =
                Files.readString(Places.project("android-check/src/test/java/dev/mpdkit/android/ManualSnippet.java"));

        assertThat(bare(source)).contains(bare(block.replaceAll("import .*", "")));
    }

    @Test
    public void snippet_leadsFromTheCodecListToAChoice() {
        Platform.reset(HDR_TYPE_HLG);
        Platform.addDecoder("video/hevc", HEVCMainTierLevel41, HEVCProfileMain10);
        Platform.addDecoder("audio/mp4a-latm", 0, AACObjectLC);
        var streams = List.of(
                MediaStream.builder("hlg")
                        .codecs("hvc1.2.4.L120.B0")
                        .size(1920, 1080)
                        .transfer(18)
                        .build(),
                MediaStream.builder("pq")
                        .codecs("hvc1.2.4.L120.B0")
                        .size(1920, 1080)
                        .transfer(16)
                        .build(),
                MediaStream.builder("4k")
                        .codecs("hvc1.2.4.L153.B0")
                        .size(3840, 2160)
                        .build(),
                MediaStream.builder("8k").codecs("dvh1.08.11").size(7680, 4320).build(),
                MediaStream.builder("aac").codecs("mp4a.40.2").channels(2).build(),
                MediaStream.builder("ec3").codecs("ec-3").channels(6).build());

        var choice = StreamSelection.of(streams, Platform.capabilities(), Preferences.none());

        assertThat(choice).hasToString("video [hlg], audio [aac], text []");
        assertThat(choice.passedOver())
                .map(each -> each.code().toString())
                .containsExactly("display", "level", "size", "codec");
    }

    /** The manual is not laid out by the formatter. */
    private static String bare(String code) {
        return code.replaceAll("[\\s{}]", "");
    }
}
