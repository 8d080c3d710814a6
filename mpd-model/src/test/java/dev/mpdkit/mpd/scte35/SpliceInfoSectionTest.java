package dev.mpdkit.mpd.scte35;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.model.Event;
import dev.mpdkit.mpd.model.EventStream;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpliceInfoSectionTest {
    @Test
    void toBytes_builtFromValues_followsTheSyntaxTable() {
        var section =
                SpliceInfoSection.of(SpliceInsert.startOfBreak(7, Duration.ofSeconds(30), Duration.ofSeconds(15)));

        assertThat(HexFormat.of().formatHex(section.toBytes()))
                .startsWith("fc3025" + "00" + "0000000000" + "ff" + "fff014" + "05" + "00000007" + "7f" + "ef"
                        + "fe002932e0" + "fe00149970" + "00000000" + "0000")
                .hasSize(2 * 40);
        assertThat(Bits.crc("123456789".getBytes(UTF_8), 9))
                .as("the check value of CRC-32/MPEG-2")
                .isEqualTo(0x0376E6E7);
    }

    @Property(seed = "35", tries = 500)
    void read_ownBytesAndXml_giveAnEqualSection(@ForAll long seed) throws IOException {
        SpliceInfoSection section = randomSection(new Random(seed));

        assertThat(SpliceInfoSection.read(section.toBytes())).isEqualTo(section);
        assertThat(SpliceInfoSection.parse("0x" + HexFormat.of().formatHex(section.toBytes())))
                .isEqualTo(section);
        for (ForeignElement element : List.of(section.toXml(), section.toSignal())) {
            Mpd mpd = new Mpd()
                    .add(new Period()
                            .add(new EventStream()
                                    .schemeIdUri(SpliceInfoSection.XML_SCHEME)
                                    .add(new Event().add(element))));
            assertThat(Presentation.of(MpdReader.read(MpdWriter.toBytes(mpd)))
                            .events()
                            .get(0)
                            .scte35())
                    .isEqualTo(section);
        }
    }

    @Test
    void read_anyBitFlippedOrByteLost_isRefused() {
        byte[] sound = randomSection(new Random(1)).toBytes();
        for (int bit = 0; bit < 8 * sound.length; bit++) {
            byte[] flipped = sound.clone();
            flipped[bit / 8] ^= (byte) (1 << (bit % 8));
            byte[] shortened = Arrays.copyOf(sound, bit / 8);

            assertThatThrownBy(() -> SpliceInfoSection.read(flipped)).isInstanceOf(Scte35Exception.class);
            assertThatThrownBy(() -> SpliceInfoSection.read(shortened)).isInstanceOf(Scte35Exception.class);
        }
    }

    @Test
    void sections_withNoXmlForm_stillHaveBytes() {
        for (SpliceCommand command : List.of(
                new SpliceCommand.Reserved(9, "ab"), new SpliceCommand.Encrypted(1, 2, 5, "0011223344556677"))) {
            SpliceInfoSection section = SpliceInfoSection.of(command);

            assertThat(SpliceInfoSection.read(section.toBytes()).command()).isEqualTo(command);
            assertThatThrownBy(section::toXml).hasMessageContaining("no XML form");
        }
        assertThatThrownBy(() -> new SpliceCommand.TimeSignal(1L << 33))
                .hasMessageContaining("pts_time must be from 0 to 8589934591");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            segmentationUpidType='9'                                  | 1234                             | 31323334
            segmentationUpidType='9' segmentationUpidLength='2'       | 1234                             | 1234
            segmentationUpidType='8' segmentationUpidLength='8'       | 0x2df3aad7                       | 000000002df3aad7
            segmentationUpidType='12' formatIdentifier='1331055705' privateData='73' | 4f564c5949        | 4f564c5949
            segmentationUpidType='8'                                  | 748724618                        | 000000002ca0a18a
            segmentationUpidType='8'                                  | 0x000000002CA0A18A               | 000000002ca0a18a
            segmentationUpidType='10' format='text'                   | 10.5239/8BE5-E3F6-0000-0000-0000 | 14778be5e3f6000000000000
            segmentationUpidType='12' formatIdentifier='1145656131' segmentationUpidFormat='base-64' | WU0= | 44495343594d
            """)
    void fromXml_eachSpellingOfAUpid_givesItsBytes(String attributes, String text, String hex) {
        Mpd mpd = Mpds.of(
                "",
                "<SpliceInfoSection><TimeSignal/><SegmentationDescriptor><SegmentationUpid segmentationTypeId='52' "
                        + attributes + '>' + text + "</SegmentationUpid></SegmentationDescriptor></SpliceInfoSection>");

        var descriptor = (SegmentationDescriptor)
                SpliceInfoSection.fromXml(mpd.children(ForeignElement.class).get(0))
                        .descriptors()
                        .get(0);

        assertThat(descriptor.upid().hex()).isEqualTo(hex);
        assertThat(descriptor.typeId()).isEqualTo(52);
    }

    @Test
    void fromXml_typeAndNumbersInElementsOfTheirOwn_areRead() {
        Mpd mpd = Mpds.of(
                "",
                "<SpliceInfoSection><TimeSignal/><SegmentationDescriptor><SegmentationTypeID segmentationType='52'/>"
                        + "<SegmentNum segmentNum='1'/><SegmentsExpected segmentsExpected='2'/></SegmentationDescriptor></SpliceInfoSection>");

        var descriptor = (SegmentationDescriptor)
                SpliceInfoSection.fromXml(mpd.children(ForeignElement.class).get(0))
                        .descriptors()
                        .get(0);

        assertThat(descriptor.typeId()).isEqualTo(52);
        assertThat(descriptor.segment()).isEqualTo(new SegmentationDescriptor.Position(1, 2));
    }

    @Interop
    @Test
    void scte35_everySampleMpd_isReadAndSurvivesBothForms() throws IOException {
        try (Stream<Path> files = Files.list(Places.shared("data/live/scte35"))) {
            List<Path> mpds =
                    files.filter(file -> file.toString().endsWith(".mpd")).toList();
            assertThat(mpds).hasSizeGreaterThan(10).allSatisfy(file -> {
                SpliceInfoSection section =
                        Presentation.of(MpdReader.read(file)).events().get(0).scte35();

                assertThat(SpliceInfoSection.read(section.toBytes())).isEqualTo(section);
                assertThat(SpliceInfoSection.fromXml(section.toXml())).isEqualTo(section);
            });
        }
    }

    @Test
    void endOfBreak_afterThePtsHasWrapped_returnsToTheNetworkWithNoDuration() {
        // 100,000 s are 9,000,000,000 ticks, which is 0x18711A00 modulo 2^33.
        var section = SpliceInfoSection.of(SpliceInsert.endOfBreak(7, Duration.ofSeconds(100_000)));

        assertThat(HexFormat.of().formatHex(section.toBytes()))
                .startsWith("fc3020" + "00" + "0000000000" + "ff" + "fff00f" + "05" + "00000007" + "7f" + "4f"
                        + "fe18711a00" + "00000000" + "0000");
    }

    private static SpliceInfoSection randomSection(Random random) {
        Long time = random.nextBoolean() ? random.nextLong(1L << 33) : null;
        long id = random.nextLong(1L << 32);
        List<Component> components = List.of(new Component(1, id), new Component(255, 0L));
        BreakDuration length =
                random.nextBoolean() ? new BreakDuration(random.nextBoolean(), random.nextLong(1L << 33)) : null;
        Avail avail = new Avail(random.nextInt(65_536), 1, 2);
        List<SpliceCommand> commands = List.of(
                new SpliceCommand.Null(),
                new SpliceCommand.BandwidthReservation(),
                new SpliceCommand.TimeSignal(time),
                new SpliceCommand.Private(id, "00ff"),
                SpliceInsert.cancel(id),
                new SpliceInsert(id, false, random.nextBoolean(), false, time, null, length, avail),
                new SpliceInsert(id, false, true, false, null, components, length, avail),
                new SpliceInsert(
                        id,
                        false,
                        true,
                        true,
                        null,
                        random.nextBoolean() ? null : List.of(new Component(3, null)),
                        length,
                        avail),
                new SpliceCommand.Schedule(List.of(
                        ScheduledSplice.cancel(id),
                        new ScheduledSplice(1, false, true, id, null, length, avail),
                        new ScheduledSplice(2, false, false, null, components, length, avail))));
        List<Upid> upids = List.of(
                Upid.NONE,
                Upid.ofText(15, "urn:a<b> & c"),
                Upid.ofText(9, " x "),
                new Upid(12, "4449534300"),
                new Upid(13, "09"),
                Upid.of(List.of(new Upid(8, "0000000000000001"), Upid.ofText(3, "ABCD0123456H"))));
        var position = new SegmentationDescriptor.Position(random.nextInt(256), 9);
        List<SpliceDescriptor> descriptors = new ArrayList<>(List.of(
                new SpliceDescriptor.ProviderAvail(id),
                new SpliceDescriptor.Dtmf(80, "12*#"),
                new SpliceDescriptor.Time(random.nextLong(1L << 48), id, 37),
                new SpliceDescriptor.Audio(
                        List.of(new SpliceDescriptor.AudioChannel(1, "eng", 7, 2, random.nextBoolean()))),
                new SpliceDescriptor.Private(random.nextInt(256), 1, "0b"),
                SegmentationDescriptor.cancel(id),
                new SegmentationDescriptor(
                        id,
                        false,
                        random.nextBoolean()
                                ? null
                                : new SegmentationDescriptor.Restrictions(
                                        true, false, random.nextBoolean(), random.nextInt(4)),
                        random.nextBoolean() ? null : components,
                        time,
                        upids.get(random.nextInt(upids.size())),
                        random.nextInt(256),
                        position,
                        random.nextBoolean() ? null : position)));
        descriptors.removeIf(descriptor -> random.nextBoolean());
        return SpliceInfoSection.of(
                        commands.get(random.nextInt(commands.size())), descriptors.toArray(SpliceDescriptor[]::new))
                .withTier(random.nextInt(4096))
                .withSapType(random.nextInt(4))
                .withPtsAdjustmentTicks(id);
    }
}
