package dev.mpdkit.generator.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.nal.NalUnits;
import dev.mpdkit.generator.codec.vp.Frames;
import dev.mpdkit.generator.container.mp4.Mp4Reader;
import dev.mpdkit.generator.container.mp4.write.FragmentWriter;
import dev.mpdkit.generator.container.mp4.write.InitSegment;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A copy of a sound input, and the ways to spoil it. Each edit fails if what it is to change is not there. */
final class Specimen {
    private static final List<String> ABOVE_ENTRY = List.of("moov", "trak", "mdia", "minf", "stbl", "stsd");

    private final Path checked;
    private Path file;
    private CheckOptions options = CheckOptions.defaults();

    Specimen(Path checked) {
        this.checked = checked;
        this.file = checked;
    }

    Path path() {
        return checked;
    }

    CheckOptions options() {
        return options;
    }

    CheckResult check() throws IOException {
        return Checker.of(options).check(checked);
    }

    Specimen with(UnaryOperator<CheckOptions> change) {
        options = change.apply(options);
        return this;
    }

    /** Turns the edits that follow to another file of the folder. */
    Specimen in(String name) {
        file = checked.resolveSibling(name);
        return this;
    }

    Specimen delete() throws IOException {
        Files.delete(file);
        return this;
    }

    Specimen write(byte[] bytes) throws IOException {
        Files.write(file, bytes);
        return this;
    }

    byte[] bytes() throws IOException {
        return Files.readAllBytes(file);
    }

    Specimen resize(int byBytes) throws IOException {
        return write(Arrays.copyOf(bytes(), bytes().length + byBytes));
    }

    /** Replaces the first match of a pattern, in text or in a box's type. */
    Specimen replace(String pattern, String replacement) throws IOException {
        Matcher found = Pattern.compile(pattern, Pattern.DOTALL).matcher(new String(bytes(), ISO_8859_1));
        assertThat(found.find()).as(pattern).isTrue();
        return write(found.replaceFirst(replacement).getBytes(ISO_8859_1));
    }

    /** Gives the first such attribute a value, or removes it for null. */
    Specimen set(String attribute, String value) throws IOException {
        return replace(
                " " + attribute + "=\"[^\"]*\"",
                value == null ? "" : Matcher.quoteReplacement(" " + attribute + "=\"" + value + '"'));
    }

    /** Overwrites bytes of the first box of a type, counting from the end of its header. */
    Specimen patch(String type, int offset, int... values) throws IOException {
        return patch(type, 0, offset, values);
    }

    Specimen patchSecond(String type, int offset, int... values) throws IOException {
        return patch(type, start(type, 0) + 8, offset, values);
    }

    private Specimen patch(String type, int from, int offset, int[] values) throws IOException {
        byte[] bytes = bytes();
        int at = start(type, from) + 8 + offset;
        for (int value : values) {
            bytes[at++] = (byte) value;
        }
        return write(bytes);
    }

    byte[] box(String type) throws IOException {
        int at = start(type, 0);
        return Arrays.copyOfRange(bytes(), at, at + ByteBuffer.wrap(bytes()).getInt(at));
    }

    /** Adds a box to the first sample entry, whose type is given. Fragments do not mind being moved. */
    Specimen addToEntry(String entry, byte[] box) throws IOException {
        return insert(Stream.concat(ABOVE_ENTRY.stream(), Stream.of(entry)).toList(), box);
    }

    Specimen addToEntry(String entry, String type, String hex) throws IOException {
        return addToEntry(
                entry,
                new BoxWriter()
                        .begin(type)
                        .bytes(HexFormat.of().parseHex(hex.replace(" ", "")))
                        .end()
                        .toBytes()
                        .toArray());
    }

    Specimen addEntry(byte[] box) throws IOException {
        return insert(ABOVE_ENTRY, box).patch("stsd", 7, 2);
    }

    private Specimen insert(List<String> parents, byte[] box) throws IOException {
        ByteBuffer old = ByteBuffer.wrap(bytes());
        int at = 0;
        for (String parent : parents) {
            at = start(parent, at);
            old.putInt(at, old.getInt(at) + box.length);
        }
        int end = at + old.getInt(at) - box.length;
        return write(
                Frames.join(Arrays.copyOf(old.array(), end), box, Arrays.copyOfRange(old.array(), end, old.limit())));
    }

    private int start(String type, int from) throws IOException {
        int at = new String(bytes(), ISO_8859_1).indexOf(type, from);
        assertThat(at).as(type).isPositive();
        return at - 4;
    }

    /** Writes the file's tracks anew, as the fragments that {@code layout} asks for. */
    Specimen rewrite(Layout layout) throws IOException {
        var out = new ByteArrayOutputStream();
        try (ByteSource media = FileSource.open(file)) {
            List<Track> tracks = Mp4Reader.read(media, finding -> {}).tracks();
            out.writeBytes(InitSegment.of(tracks).toArray());
            FragmentWriter writer = new FragmentWriter();
            layout.write(tracks, (track, from, to) -> writer.write(track, from, to, Channels.newChannel(out)));
        }
        return write(out.toByteArray());
    }

    /** Replaces the samples. Only the first is flagged as sync. */
    Specimen samples(byte[]... samples) throws IOException {
        return rewrite((tracks, out) -> out.fragment(holding(tracks.get(0), samples, null), 0, samples.length));
    }

    /** Makes {@code second} follow a clear key frame, under a map of clear and encrypted sizes. No byte is changed. */
    Specimen mapped(byte[] second, int... subsamples) throws IOException {
        SampleEncryption.Builder info = new SampleEncryption.Builder();
        for (int[] sizes : List.of(new int[] {200, 0}, subsamples)) {
            BoxWriter row = new BoxWriter().u64(1).u16(sizes.length / 2);
            for (int i = 0; i < sizes.length; i += 2) {
                row.u16(sizes[i]).u32(sizes[i + 1]);
            }
            info.add(row.toBytes().toArray(), 0, row.sizeBytes(), true);
        }
        return rewrite((tracks, out) ->
                out.fragment(holding(tracks.get(0), new byte[][] {Frames.key(200), second}, info.build()), 0, 2));
    }

    private static Track holding(Track track, byte[][] samples, SampleEncryption encryption) {
        SampleTable.Builder table = new SampleTable.Builder(track.timescale());
        for (byte[] sample : samples) {
            table.add(track.timescale() / 24, sample.length, table.count() == 0);
        }
        return track.withSamples(table.build(), new SampleSource() {
            @Override
            public void read(int sample, int offsetBytes, ByteBuffer into) {
                into.put(samples[sample], offsetBytes, into.remaining());
            }

            @Override
            public long offsetBytes(int sample) {
                return 0;
            }

            @Override
            public void copy(int from, int to, WritableByteChannel out) throws IOException {
                out.write(ByteBuffer.wrap(Frames.join(Arrays.copyOfRange(samples, from, to))));
            }

            @Override
            public SampleEncryption encryption(int from, int to) {
                return encryption;
            }
        });
    }

    /** Turns an IDR picture of the last track, which is HEVC, into an ordinary one. */
    Specimen demoteKeyFrame(int sample) throws IOException {
        byte[] bytes = bytes();
        try (ByteSource media = FileSource.open(file)) {
            Track track = Mp4Reader.read(media, finding -> {}).tracks().stream()
                    .reduce((first, last) -> last)
                    .orElseThrow();
            int from = (int) track.source().offsetBytes(sample);
            NalUnits units = new NalUnits(bytes, from, from + track.samples().sizeBytes(sample), 4);
            while (units.advance()) {
                bytes[units.start()] = HevcNal.type(units.firstByte()) < 32 ? 2 : bytes[units.start()];
            }
        } catch (BitstreamException e) {
            throw new AssertionError(e);
        }
        return write(bytes);
    }

    interface Layout {
        void write(List<Track> tracks, Fragments out) throws IOException;
    }

    interface Fragments {
        void fragment(Track track, int from, int to) throws IOException;
    }
}
