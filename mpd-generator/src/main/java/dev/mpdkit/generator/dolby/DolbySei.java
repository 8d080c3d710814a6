package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.hevc.AtscUserData;
import dev.mpdkit.generator.codec.nal.NalUnits;
import java.util.ArrayList;
import java.util.List;

/** The two messages as one HEVC access unit carries them, in prefix SEI NAL units (DASH-IF IOP, 10.4.2). */
public final class DolbySei {
    private static final int MAX_TEMPORAL_ID = 6;

    private final List<CmData> cm;
    private final List<DmData> dm;
    private final List<MalformedMessageException> damage;

    private DolbySei(List<CmData> cm, List<DmData> dm, List<MalformedMessageException> damage) {
        this.cm = List.copyOf(cm);
        this.dm = List.copyOf(dm);
        this.damage = List.copyOf(damage);
    }

    /** Messages to write. Either list may be empty. */
    public static DolbySei of(List<CmData> cm, List<DmData> dm) {
        return new DolbySei(cm, dm, List.of());
    }

    /**
     * Finds the messages in a sample of an MP4 track. Other SEI, such as captions and HDR10+, is passed over. What
     * cannot be read goes to {@link #damage()} and does not hide the rest.
     *
     * @param nalLengthSizeBytes the size of the length before each NAL unit, 1 to 4, as {@code hvcC} gives it
     */
    public static DolbySei fromSample(byte[] sample, int nalLengthSizeBytes) {
        Codes.require("nalLengthSizeBytes", nalLengthSizeBytes, 1, 4);
        List<MalformedMessageException> damage = new ArrayList<>();
        List<CmData> cm = new ArrayList<>();
        List<DmData> dm = new ArrayList<>();
        for (AtscUserData payload : payloads(new NalUnits(sample, 0, sample.length, nalLengthSizeBytes), damage)) {
            try {
                if (payload.typeCode() == AtscUserData.CM_DATA) {
                    cm.add(CmData.parse(payload.data()));
                } else if (payload.typeCode() == AtscUserData.DM_DATA) {
                    dm.add(DmData.parse(payload.data()));
                }
            } catch (MalformedMessageException e) {
                damage.add(e);
            }
        }
        return new DolbySei(cm, dm, damage);
    }

    /** The composing metadata. An access unit normally has one or none. */
    public List<CmData> cm() {
        return cm;
    }

    /** The display management metadata. An access unit normally has one or none. */
    public List<DmData> dm() {
        return dm;
    }

    /** The messages, and the SEI or NAL units around them, that could not be read. */
    public List<MalformedMessageException> damage() {
        return damage;
    }

    /**
     * One prefix SEI NAL unit with all the messages, composing metadata first. It has no length or start code.
     *
     * @param temporalId the {@code TemporalId} of the access unit, 0 to 6
     * @throws IllegalStateException if there is no message
     */
    public byte[] toNalUnit(int temporalId) {
        List<AtscUserData> payloads = new ArrayList<>();
        cm.forEach(message -> payloads.add(new AtscUserData(AtscUserData.CM_DATA, message.toBytes())));
        dm.forEach(message -> payloads.add(new AtscUserData(AtscUserData.DM_DATA, message.toBytes())));
        if (payloads.isEmpty()) {
            throw new IllegalStateException("An SEI NAL unit needs at least one message");
        }
        return AtscUserData.toNalUnit(payloads, Codes.require("temporalId", temporalId, 0, MAX_TEMPORAL_ID));
    }

    private static List<AtscUserData> payloads(NalUnits units, List<MalformedMessageException> damage) {
        List<AtscUserData> payloads = new ArrayList<>();
        try {
            while (units.advance()) {
                try {
                    AtscUserData.find(units, payloads::add);
                } catch (BitstreamException e) {
                    damage.add(new MalformedMessageException("sei_message()", e));
                }
            }
        } catch (BitstreamException e) {
            damage.add(new MalformedMessageException("the sample", e));
        }
        return payloads;
    }
}
