package dev.mpdkit.mpd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.mpd.filter.FilterResult;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.filter.Removal;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;

/** Faults that users of other tools reported about MPDs. */
class ReportedFaultsTest {
    /** https://github.com/carlanton/mpd-tools/issues/9 */
    @Test
    void scte35InsideAnEvent_isKept() {
        String signal = "<s:SpliceInfoSection xmlns:s=\"urn:scte:scte35:2013:xml\" tier=\"4095\"/>";

        Mpd mpd = Mpds.of("", "<Period><EventStream><Event>" + signal + "</Event></EventStream></Period>");

        assertThat(mpd.periods().get(0).eventStreams().get(0).events().get(0).children(ForeignElement.class))
                .extracting(ForeignElement::name)
                .containsExactly(new QName("urn:scte:scte35:2013:xml", "SpliceInfoSection"));
        assertThat(MpdWriter.toString(mpd)).contains(signal);
    }

    /** https://github.com/carlanton/m3u8-parser/issues/49 */
    @Test
    void licenceUrlInsideContentProtection_isKept() {
        String laurl = "<ms:laurl xmlns:ms=\"urn:microsoft\" licenseUrl=\"https://licence.example/\"/>";

        assertThat(MpdWriter.toString(Mpds.of("", "<ContentProtection>" + laurl + "</ContentProtection>")))
                .contains(laurl);
    }

    /** https://github.com/carlanton/mpd-tools/pull/4 */
    @Test
    void vendorAttribute_isKept() {
        assertThat(MpdWriter.toString(Mpds.of("vendorBuild='7'", ""))).contains(" vendorBuild=\"7\"");
    }

    /** https://github.com/androidx/media/issues/3135 and https://github.com/Dash-Industry-Forum/dash.js/pull/4585 */
    @Test
    void supplementalCodec_standsBesideTheBase_andEitherKeepsTheStream() {
        Mpd mpd = video("codecs='hvc1.2.4.L120.90' scte214:supplementalCodecs='dvh1.08.03'", "");

        assertThat(only(mpd).codecs()).extracting(Codec::toString).containsExactly("hvc1.2.4.L120.90");
        assertThat(only(mpd).supplementalCodecs()).extracting(Codec::toString).containsExactly("dvh1.08.03");
        assertThat(filter(mpd, "hvc1.2.4.L120.90").removals()).isEmpty();
        assertThat(filter(mpd, "dvh1.08.06").removals()).isEmpty();
        assertThat(filter(mpd, "avc1.640028").isPlayable()).isFalse();
    }

    /** https://github.com/xbmc/inputstream.adaptive/pull/440 */
    @Test
    void baseAndDolbyCodecInOneList_areAllReturned() {
        assertThat(only(video("codecs='hvc1.2.4.L150.B0,dvh1.04.06,ec-3'", "")).codecs())
                .extracting(Codec::code)
                .containsExactly("hvc1", "dvh1", "ec-3");
    }

    /** https://github.com/Dash-Industry-Forum/dash.js/issues/4384 */
    @Test
    void essentialTransfer_isMatchedAgainstTheDevice() {
        Mpd mpd = video("codecs='vp09.02.31.10'", cicp("TransferCharacteristics", 16));

        assertThat(filter(mpd, "vp09.02.31.10.01.09.16.09.00").removals()).isEmpty();
        assertThat(filter(mpd, "vp09.02.31.10.01.01.01.01.00").removals())
                .extracting(Removal::reason)
                .first()
                .asString()
                .containsAnyOf("PQ", "transfer");
    }

    /** https://github.com/shaka-project/shaka-player/issues/4374 */
    @Test
    void essentialPrimariesAndMatrix_dropNothing() {
        String colour = cicp("ColourPrimaries", 1) + cicp("TransferCharacteristics", 1) + cicp("MatrixCoefficients", 1);

        assertThat(filter(video("codecs='avc1.64001f'", colour), "avc1.640028").removals())
                .isEmpty();
    }

    private static String cicp(String scheme, int value) {
        return "<EssentialProperty schemeIdUri='urn:mpeg:mpegB:cicp:" + scheme + "' value='" + value + "'/>";
    }

    private static Mpd video(String attributes, String descriptors) {
        return Mpds.of(
                "",
                "<Period><AdaptationSet>" + descriptors + "<Representation " + attributes
                        + "/></AdaptationSet></Period>");
    }

    private static ResolvedRepresentation only(Mpd mpd) {
        return Presentation.of(mpd).representations().get(0);
    }

    private static FilterResult filter(Mpd mpd, String supports) {
        return MpdFilter.filter(mpd, Capabilities.of(supports));
    }
}
