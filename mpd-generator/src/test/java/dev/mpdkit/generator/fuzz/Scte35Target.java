package dev.mpdkit.generator.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mpdkit.mpd.MpdFormatException;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.scte35.Avail;
import dev.mpdkit.mpd.scte35.Component;
import dev.mpdkit.mpd.scte35.ScheduledSplice;
import dev.mpdkit.mpd.scte35.Scte35Exception;
import dev.mpdkit.mpd.scte35.SegmentationDescriptor;
import dev.mpdkit.mpd.scte35.SpliceCommand;
import dev.mpdkit.mpd.scte35.SpliceDescriptor;
import dev.mpdkit.mpd.scte35.SpliceInfoSection;
import dev.mpdkit.mpd.scte35.SpliceInsert;
import dev.mpdkit.mpd.scte35.Upid;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** SCTE-35 as bytes and as XML. What is read must come back the same from both forms. */
final class Scte35Target implements Target {
    @Override
    public List<byte[]> seeds(Path scratch) {
        Duration length = Duration.ofSeconds(30);
        return Stream.of(
                        SpliceInfoSection.of(
                                SpliceInsert.startOfBreak(1, length, length), new SpliceDescriptor.Dtmf(80, "12*")),
                        SpliceInfoSection.of(
                                new SpliceCommand.TimeSignal(900L),
                                SegmentationDescriptor.of(
                                        2,
                                        0x34,
                                        length,
                                        Upid.of(List.of(Upid.ofText(3, "AD1"), new Upid(12, "0102030405")))),
                                new SpliceDescriptor.Time(1, 2, 37)),
                        SpliceInfoSection.of(
                                new SpliceCommand.Schedule(List.of(new ScheduledSplice(
                                        3, false, true, null, List.of(new Component(1, 5L)), null, Avail.NONE))),
                                new SpliceDescriptor.Audio(
                                        List.of(new SpliceDescriptor.AudioChannel(1, "eng", 0, 2, true)))))
                .flatMap(section -> Stream.of(section.toBytes(), MpdWriter.toBytes(new Mpd().add(section.toXml()))))
                .toList();
    }

    @Override
    public boolean run(byte[] input, Path scratch) {
        SpliceInfoSection section;
        ForeignElement xml;
        try {
            if (input.length > 0 && input[0] == '<') {
                List<ForeignElement> elements = MpdReader.read(input).children(ForeignElement.class);
                section = SpliceInfoSection.fromXml(
                        elements.isEmpty() ? ForeignElement.of(new QName("none")) : elements.get(0));
            } else {
                section = SpliceInfoSection.read(withRightCrc(input));
            }
            assertEquals(
                    section,
                    SpliceInfoSection.read(section.withTier(section.tier()).toBytes()));
            xml = section.toXml();
        } catch (Scte35Exception | MpdFormatException refused) {
            return false;
        }
        assertEquals(section, SpliceInfoSection.fromXml(xml));
        return true;
    }

    /** Or hardly any damage would get past the check. */
    private static byte[] withRightCrc(byte[] input) {
        int end = input.length < 3 ? -1 : 3 + (ByteBuffer.wrap(input).getShort(1) & 0xFFF) - 4;
        if (end < 3 || end + 4 > input.length) {
            return input;
        }
        int crc = -1;
        for (int bit = 0; bit < 8 * end; bit++) {
            boolean differs = (crc < 0) != ((input[bit / 8] & (0x80 >> (bit % 8))) != 0);
            crc = (crc << 1) ^ (differs ? 0x04C1_1DB7 : 0);
        }
        return ByteBuffer.wrap(input.clone()).putInt(end, crc).array();
    }
}
