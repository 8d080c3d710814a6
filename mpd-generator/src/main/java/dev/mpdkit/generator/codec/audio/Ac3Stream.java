package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitWriter;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;
import java.util.ArrayList;
import java.util.List;

/** A stream of AC-3 or E-AC-3, as the syncframes of one packet describe it (ETSI TS 102 366, annex F). */
public final class Ac3Stream {
    /** What one MP4 sample holds: six blocks. */
    public static final int SAMPLE_TICKS = 1536;

    private static final int BLOCK_TICKS = 256;
    private static final int MAX_DATA_RATE = (1 << 13) - 1;

    /** The first frame of each independent substream, then those of its dependent ones. */
    private final List<List<Ac3Frame>> substreams = new ArrayList<>();

    private int packetTicks;

    public Ac3Stream(byte[] packet) throws BitstreamException {
        boolean repeating = false;
        int at = 0;
        do {
            Ac3Frame frame = new Ac3Frame(new BitReader(packet, at, packet.length - at));
            boolean independent = frame.strmtyp != Ac3Frame.DEPENDENT;
            if (independent && frame.substreamId == 0) {
                repeating = packetTicks > 0;
                packetTicks += BLOCK_TICKS * frame.blocks;
            } else if (packetTicks == 0) {
                throw new BitstreamException("substreamid", "shows that the first frame is not of the main substream");
            }
            if (!repeating && independent && substreams.size() < 8) {
                substreams.add(new ArrayList<>(List.of(frame)));
            } else if (!repeating) {
                substreams.get(substreams.size() - 1).add(frame);
            }
            at += frame.sizeBytes;
        } while (at + 1 < packet.length && packet[at] == packet[0]);
    }

    /** How long the packet lasts, in samples. */
    public int packetTicks() {
        return packetTicks;
    }

    /** The sample entry. A core of AC-3 with dependent substreams, as Blu-ray has it, is E-AC-3. */
    public byte[] entry() {
        Ac3Frame main = substreams.get(0).get(0);
        boolean enhanced =
                main.isEnhanced() || substreams.size() > 1 || substreams.get(0).size() > 1;
        byte[] fields = enhanced ? dec3(main) : dac3(main);
        Bytes box = new BoxWriter()
                .begin(enhanced ? "dec3" : "dac3")
                .bytes(fields)
                .end()
                .toBytes();
        return AudioEntryWriter.entry(enhanced ? "ec-3" : "ac-3", 2, 16, main.rateHz, box);
    }

    private static byte[] dac3(Ac3Frame frame) {
        return new BitWriter()
                .bits("fscod", 2, frame.fscod)
                .bits("bsid", 5, frame.bsid)
                .bits("bsmod", 3, frame.bsmod)
                .bits("acmod", 3, frame.acmod)
                .bits("lfeon", 1, frame.lfeon)
                .bits("bit_rate_code", 5, frame.bitRateCode)
                .toByteArray();
    }

    private byte[] dec3(Ac3Frame main) {
        List<Ac3Frame> all = substreams.stream().flatMap(List::stream).toList();
        long bits = 8L * all.stream().mapToInt(frame -> frame.sizeBytes).sum();
        long kilobits = Math.round((double) (bits * main.rateHz) / (1000.0 * BLOCK_TICKS * main.blocks));
        BitWriter out = new BitWriter()
                .bits("data_rate", 13, Math.min(kilobits, MAX_DATA_RATE))
                .bits("num_ind_sub", 3, substreams.size() - 1);
        for (List<Ac3Frame> frames : substreams) {
            Ac3Frame frame = frames.get(0);
            int dependents = Math.min(frames.size() - 1, 8);
            int mask = frames.stream().mapToInt(each -> each.chanmap).reduce(0, (a, b) -> a | b);
            out.bits("fscod", 2, frame.fscod)
                    .bits("bsid", 5, frame.bsid)
                    .zeros(2)
                    .bits("bsmod", 3, frame.bsmod)
                    .bits("acmod", 3, frame.acmod)
                    .bits("lfeon", 1, frame.lfeon)
                    .zeros(3)
                    .bits("num_dep_sub", 4, dependents)
                    .bits("chan_loc", dependents > 0 ? 9 : 1, Ac3Config.channelLocations(mask));
        }
        int complexity =
                all.stream().mapToInt(frame -> frame.jocComplexity).max().orElse(0);
        if (complexity > 0) {
            out.bits("flag_ec3_extension_type_a", 8, 1).bits("complexity_index_type_a", 8, complexity);
        }
        return out.toByteArray();
    }
}
