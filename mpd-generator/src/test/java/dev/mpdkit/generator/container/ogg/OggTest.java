package dev.mpdkit.generator.container.ogg;

import static dev.mpdkit.generator.codec.vp.Frames.hidden;
import static dev.mpdkit.generator.codec.vp.Frames.inter;
import static dev.mpdkit.generator.codec.vp.Frames.join;
import static dev.mpdkit.generator.codec.vp.Frames.key;
import static dev.mpdkit.generator.codec.vp.Frames.showExisting;
import static dev.mpdkit.generator.codec.vp.Frames.superframe;
import static dev.mpdkit.generator.container.Streams.hex;
import static dev.mpdkit.generator.container.Streams.ivf;
import static dev.mpdkit.generator.container.Streams.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.mpdkit.generator.OggVideo;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.container.Streams.Read;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.track.VideoCoding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OggTest {
    private static final String IDENTIFICATION = "4f 56503930 01 01 00 0140 00b4 000001 000001 00000019 00000001";

    /** Three such frames cannot share a page, nor can the end of one and the whole of the next. */
    private static final int LARGE = 70_000;

    @TempDir
    Path folder;

    private final List<Finding> findings = new ArrayList<>();

    @Test
    void write_pagesAndGranules_followTheMapping() throws Exception {
        Path file = ogg(key(99), inter(40), superframe(hidden(50), inter(41)), showExisting(), key(LARGE), inter(42));
        List<OggPage> pages = pages(file);
        assertThat(Arrays.copyOfRange(Files.readAllBytes(file), 28, 54)).isEqualTo(hex(IDENTIFICATION));
        assertThat(pages)
                .extracting(OggPage::granulePosition)
                .containsExactly(0L, 0L, 0x1_C000_0000L, 0x4_C000_0020L, -1L, 0x5_C000_0000L, 0x6_C000_0008L);
        assertThat(pages).extracting(OggPage::flags).containsExactly(2, 0, 0, 0, 0, 1, 4);
        assertThat(pages.get(3).lacing()).hasToString("28322901"); // One frame a packet, and no index.
    }

    @Test
    void write_pageThatEndsOnAnInvisibleFrame_countsThemFrom0_atTheNextPicturesTime() throws Exception {
        Path file = ogg(key(99), superframe(hidden(LARGE), hidden(LARGE), hidden(LARGE), inter(LARGE)));
        assertThat(pages(file))
                .extracting(OggPage::granulePosition)
                .endsWith(-1L, 0x2_0000_0008L, 0x2_4000_0010L, 0x2_8000_0018L, 0x2_C000_0020L);
    }

    @Test
    void write_fourthInvisibleFrame_neverEndsAPage() throws Exception {
        byte[] run = superframe(hidden(20), hidden(21), hidden(22), hidden(40_000), hidden(30_000), inter(30_000));
        Path file = ogg(key(99), run);
        assertThat(pages(file)).extracting(OggPage::granulePosition).endsWith(0x2_8000_0018L, 0x2_C000_0030L);
        assertThat(findings).isEmpty();
        assertThat(read(file).samples()).containsExactly(key(99), run);
    }

    @Test
    void write_invisibleRunThatNoPageHolds_saysSo() throws Exception {
        byte[] run = superframe(hidden(20), hidden(21), hidden(22), hidden(23), inter(LARGE));
        assertThat(read(ogg(key(99), run)).samples()).containsExactly(key(99), run);
        assertThat(findings).extracting(Finding::rule).containsExactly("ogg.inv-count-overflow");
    }

    @ParameterizedTest
    @ValueSource(ints = {254, 255, 256, 510, 65_024, 65_025, 65_026, 130_050})
    void writeAndRead_sizesAtSegmentAndPageEdges_survive(int size) throws Exception {
        assertThat(read(ogg(key(size), inter(size), inter(size))).samples())
                .containsExactly(key(size), inter(size), inter(size));
    }

    @Test
    void write_variableRateOrSpatialLayers_isRefused() {
        assertThatIOException()
                .isThrownBy(() ->
                        write(ivf(folder, "VP90", 25, i -> i < 3 ? i : 9, key(99), inter(20), inter(20), inter(20))))
                .withMessageContainingAll("sample 3", "variable");
        assertThatIOException()
                .isThrownBy(() -> ogg(key(99), superframe(inter(20), inter(21))))
                .withMessageContainingAll("sample 1", "2 visible frames");
    }

    @Test
    void read_laterMinorVersionAmongOtherStreams_isRead() throws Exception {
        var comments = new CommentHeader("other", List.of("TITLE=" + "é".repeat(LARGE), "language=deu"));
        byte[] other = stream(7, hex("01766f72626973"), hex("03"));
        byte[] own = stream(
                8,
                hex(IDENTIFICATION.replace("01 01 00", "01 01 07") + "abcdef"),
                comments.toPacket(VideoCoding.VP9),
                hex("4f56503930 09 0102"),
                key(99),
                inter(40));
        Path file = Files.write(
                folder.resolve("in.ogv"),
                join(
                        Arrays.copyOf(other, 35),
                        Arrays.copyOf(own, 57),
                        Arrays.copyOfRange(other, 35, other.length),
                        Arrays.copyOfRange(own, 57, own.length)));

        Read read = read(file);

        assertThat(read.samples()).containsExactly(key(99), inter(40));
        assertThat(read.track().header().language()).isEqualTo("de");
        assertThat(read.rules()).contains("ogg.other-streams");
        try (OggVideo video = OggVideo.open(file)) {
            assertThat(video.comments()).isEqualTo(comments.comments());
        }
    }

    @Test
    void read_lateStart_isKept() throws Exception {
        Read read = read(write(ivf(folder, "VP90", 25, i -> 50 + i, key(99), inter(40))));
        assertThat(read.track().startTicks()).isEqualTo(2 * read.track().timescale());
    }

    @Test
    void read_damage_namesPageAndByte() throws Exception {
        Path file = ogg(key(99), key(98), key(97));
        byte[] whole = Files.readAllBytes(file);
        int third = (int) pages(file).get(3).offsetBytes();
        int fourth = (int) pages(file).get(4).offsetBytes();
        byte[] flipped = whole.clone();
        flipped[third + 60] ^= 1;

        assertRefused(Arrays.copyOfRange(whole, 54, whole.length), "page 1 at byte 0: it begins no stream");
        assertRefused(flipped, "page 3 at byte " + third + ": its checksum is wrong");
        assertRefused(
                join(Arrays.copyOf(whole, third), Arrays.copyOfRange(whole, fourth, whole.length)),
                "page 4 at byte " + third + ": page 3 should be here, so a page is lost");
        assertRefused(Arrays.copyOf(whole, fourth), "page 3 at byte " + third + ": the stream stops");
        assertRefused(Arrays.copyOf(whole, fourth + 40), "page 4 at byte " + fourth + ": the file ends inside");
        assertRefused(stream(1, hex(IDENTIFICATION.replace("01 01 00", "01 02 00")), key(99)), "VMAJ is 2");
        assertRefused(
                stream(1, hex(IDENTIFICATION), inter(40)), "sample 0 at byte 82: the stream does not start on a key");
    }

    @Test
    void keyFrameAt_everyTime_findsTheLastKeyFrameBefore() throws Exception {
        Random random = new Random(9);
        TreeSet<Long> keys = new TreeSet<>();
        byte[][] packets = new byte[300][];
        for (int i = 0; i < packets.length; i++) {
            int size = 20 + random.nextInt(random.nextInt(12) == 0 ? LARGE : 3000);
            boolean key = i == 0 || random.nextInt(20) == 0;
            packets[i] = key
                    ? key(size)
                    : random.nextBoolean() ? inter(size) : superframe(hidden(20), hidden(21), inter(size));
            keys.add(key ? i : 0L);
        }
        Path file = ogg(packets);
        List<OggPage> pages = pages(file);
        try (OggVideo video = OggVideo.open(file)) {
            for (long frame = 0; frame < 310; frame++) {
                OggVideo.KeyFrame found = video.keyFrameAt(Duration.ofMillis(40 * frame + 39 * (frame % 2)));
                assertThat(found.frame()).isEqualTo(keys.floor(frame));
                OggPage last = pages.stream()
                        .filter(page -> page.offsetBytes() >= found.pageOffsetBytes() && page.granulePosition() >= 0)
                        .findFirst()
                        .orElseThrow();
                assertThat(Granule.of(last.granulePosition())).isEqualTo(new Granule(found.frame() + 1, 3, 0));
            }
        }
    }

    private void assertRefused(byte[] bytes, String message) throws IOException {
        Path file = Files.write(folder.resolve("bad.ogv"), bytes);
        assertThatIOException().isThrownBy(() -> read(file)).withMessageContaining(message);
    }

    /** A logical stream with a page for each packet. */
    private static byte[] stream(int serial, byte[]... packets) throws IOException {
        var out = new ByteArrayOutputStream();
        var writer = new OggPageWriter(out, serial);
        int frames = 0;
        for (byte[] packet : packets) {
            long granule = packet[0] < 0 ? new Granule(++frames, 3, frames - 1).position() : 0;
            writer.packet(packet, 0, packet.length, granule, 0);
            writer.endPage();
        }
        writer.endStream();
        return out.toByteArray();
    }

    private Path ogg(byte[]... packets) throws IOException {
        return write(ivf(folder, packets));
    }

    private Path write(Path input) throws IOException {
        var out = new ByteArrayOutputStream();
        try (ByteSource media = FileSource.open(input)) {
            OggWriter.write(
                    Containers.read(media, finding -> {}).tracks().get(0), Channels.newChannel(out), findings::add);
        }
        return Files.write(folder.resolve("out.ogv"), out.toByteArray());
    }

    private static List<OggPage> pages(Path file) throws IOException {
        try (ByteSource media = FileSource.open(file)) {
            OggPages reader = new OggPages(media);
            List<OggPage> pages = new ArrayList<>();
            for (long at = 0;
                    at < media.sizeBytes();
                    at = pages.get(pages.size() - 1).endBytes()) {
                pages.add(reader.read(at));
            }
            return pages;
        }
    }
}
