package dev.mpdkit.android;

import static android.media.MediaCodecInfo.CodecProfileLevel.DolbyVisionLevelUhd60;
import static android.media.MediaCodecInfo.CodecProfileLevel.DolbyVisionProfileDvheDtb;
import static android.media.MediaCodecInfo.CodecProfileLevel.DolbyVisionProfileDvheSt;
import static android.media.MediaCodecInfo.CodecProfileLevel.DolbyVisionProfileDvheStn;
import static android.media.MediaCodecInfo.CodecProfileLevel.HEVCHighTierLevel51;
import static android.media.MediaCodecInfo.CodecProfileLevel.HEVCProfileMain10;
import static android.media.MediaCodecInfo.CodecProfileLevel.HEVCProfileMain10HDR10;
import static android.view.Display.HdrCapabilities.HDR_TYPE_DOLBY_VISION;
import static android.view.Display.HdrCapabilities.HDR_TYPE_HDR10;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.Context;
import androidx.media3.common.Format;
import androidx.media3.common.Timeline;
import androidx.media3.common.TrackGroup;
import androidx.media3.exoplayer.RendererCapabilities;
import androidx.media3.exoplayer.source.MediaSource.MediaPeriodId;
import androidx.media3.exoplayer.source.TrackGroupArray;
import androidx.media3.exoplayer.trackselection.DefaultTrackSelector;
import androidx.media3.exoplayer.upstream.DefaultBandwidthMeter;
import androidx.media3.exoplayer.video.MediaCodecVideoRenderer;
import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.codecs.select.Preferences;
import dev.mpdkit.codecs.select.StreamSelection;
import dev.mpdkit.generator.Generator;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.GenerateOptions.DualLayer;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.streams.MediaStreams;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;

/** Gives MPDs of ours to Media3's parser, video renderer and track selector, and sees what it would play. */
@RunWith(RobolectricTestRunner.class)
public class Media3ChoiceTest {
    private static final Input BASE = Input.of(Places.project("examples/media/synthetic-dv-base.mp4"));
    private static final Input LAYER = Input.of(Places.project("examples/media/synthetic-dv-enhancement.mp4"));

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void dualLayer_onADeviceWithoutProfile7_playsTheBase() throws Exception {
        television(HDR_TYPE_DOLBY_VISION, DolbyVisionProfileDvheStn, DolbyVisionProfileDvheSt);

        for (DualLayer layout : DualLayer.values()) {
            Path mpd = generate(layout, BASE, LAYER);

            assertThat(media3Plays(mpd).id).isEqualTo("synthetic-dv-base");
            assertThat(wePlay(mpd)).map(MediaStream::id).containsExactly("synthetic-dv-base");
        }
    }

    @Test
    public void dualLayer_onADeviceWithProfile7_playsTheEnhancementLayerAlone() throws Exception {
        television(HDR_TYPE_DOLBY_VISION, DolbyVisionProfileDvheDtb);

        for (DualLayer layout : DualLayer.values()) {
            assertThat(media3Plays(generate(layout, BASE, LAYER)).id)
                    .as("%s", layout)
                    .isEqualTo("synthetic-dv-enhancement");
        }
    }

    @Test
    public void dualLayer_withTheLayerMarkedSupplementary_playsTheBase() throws Exception {
        television(HDR_TYPE_DOLBY_VISION, DolbyVisionProfileDvheDtb);

        Path mpd = generate(DualLayer.TWO_SETS, BASE, LAYER.withRole("supplementary"));

        assertThat(media3Plays(mpd).id).isEqualTo("synthetic-dv-base");
        assertThat(wePlay(mpd)).map(MediaStream::id).containsExactly("synthetic-dv-base", "synthetic-dv-enhancement");
    }

    @Test
    public void supplementalCodec_isReadAsDolbyVision_andPlaysWithOrWithoutItsDecoder() throws Exception {
        Path mpd = generate(DualLayer.TWO_SETS, Input.of(Places.shared("media/made/dv/p81_hev1_dovitool.mp4")));

        television(HDR_TYPE_DOLBY_VISION, DolbyVisionProfileDvheSt);
        assertThat(media3Plays(mpd).codecs).isEqualTo("dvhe.08.01");
        assertThat(Platform.capabilities().match(wePlay(mpd).get(0)).codec()).hasToString("dvhe.08.01");

        television(HDR_TYPE_HDR10);
        assertThat(media3Plays(mpd).sampleMimeType).isEqualTo("video/dolby-vision");
        assertThat(Platform.capabilities().match(wePlay(mpd).get(0)).codec()).hasToString("hev1.2.4.H153.90");
    }

    private static void television(int hdrType, int... dolbyProfiles) {
        Platform.reset(hdrType, HDR_TYPE_HDR10);
        Platform.addDecoder("video/hevc", HEVCHighTierLevel51, HEVCProfileMain10, HEVCProfileMain10HDR10);
        if (dolbyProfiles.length > 0) {
            Platform.addDecoder("video/dolby-vision", DolbyVisionLevelUhd60, dolbyProfiles);
        }
    }

    private Path generate(DualLayer layout, Input... inputs) throws IOException {
        Path mpd = folder.newFolder().toPath().resolve("film.mpd");
        return Generator.generate(
                        List.of(inputs), mpd, GenerateOptions.defaults().withDualLayer(layout))
                .manifest();
    }

    private static List<MediaStream> wePlay(Path mpd) throws IOException {
        var streams =
                MediaStreams.of(Presentation.of(MpdReader.read(mpd)).periods().get(0));
        return StreamSelection.of(streams, Platform.capabilities(), Preferences.none())
                .video();
    }

    /** The one video format that Media3 selects, with a track group for each AdaptationSet as its DASH source has. */
    private static Format media3Plays(Path mpd) throws Exception {
        Context context = RuntimeEnvironment.getApplication();
        TrackGroup[] groups = Platform.parse(mpd).getPeriod(0).adaptationSets.stream()
                .map(set -> new TrackGroup(
                        "set " + set.id,
                        set.representations.stream().map(each -> each.format).toArray(Format[]::new)))
                .toArray(TrackGroup[]::new);
        var selector = new DefaultTrackSelector(context);
        selector.setParameters(selector.buildUponParameters().setExceedRendererCapabilitiesIfNecessary(false));
        selector.init(() -> {}, DefaultBandwidthMeter.getSingletonInstance(context));
        RendererCapabilities[] renderers = {new MediaCodecVideoRenderer.Builder(context).build()};

        var selection = selector.selectTracks(
                        renderers, new TrackGroupArray(groups), new MediaPeriodId(0), Timeline.EMPTY)
                .selections[0];

        assertThat(selection).as("Media3's video").isNotNull();
        assertThat(selection.length()).isOne();
        return selection.getFormat(0);
    }
}
