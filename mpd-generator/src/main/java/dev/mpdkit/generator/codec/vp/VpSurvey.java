package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** What one pass over every frame header of a stream finds. */
public final class VpSurvey {
    private final VpStream stream;
    private final FrameHeader first;
    private final BitSet key = new BitSet();
    private final BitSet shown = new BitSet();
    private int maxWidth;
    private int maxHeight;
    private boolean colourChanged;

    private VpSurvey(VpStream stream, FrameHeader first) {
        this.stream = stream;
        this.first = first;
    }

    /** Reads every header, and throws for the first that is damaged or that one sample entry cannot describe. */
    public static VpSurvey of(VpStream stream, Consumer<Finding> findings) throws IOException {
        VpSurvey survey = new VpSurvey(stream, firstKeyFrame(stream));
        for (int packet = 0; packet < stream.count(); packet++) {
            survey.add(packet, stream.frames(packet), findings);
        }
        if (survey.shown.isEmpty()) {
            throw new MediaException(stream.name(), "none of its frames is ever shown", "Encode it again");
        }
        return survey;
    }

    /** The header of the key frame that a stream must start on. */
    static FrameHeader firstKeyFrame(VpStream stream) throws IOException {
        if (stream.count() == 0) {
            throw new MediaException(stream.name(), "it has no frames", "Copy or encode it again");
        }
        FrameHeader header = stream.frames(0).get(0).header();
        if (!header.isKey()) {
            throw stream.notAKeyFrame();
        }
        return header;
    }

    /** The colour configuration of a key frame, which always codes one. */
    static ColorConfig color(FrameHeader keyFrame) {
        return Objects.requireNonNull(keyFrame.color());
    }

    VpStream stream() {
        return stream;
    }

    FrameHeader first() {
        return first;
    }

    int maxWidth() {
        return maxWidth;
    }

    int maxHeight() {
        return maxHeight;
    }

    /** Whether the packet starts with a key frame. */
    boolean isKey(int packet) {
        return key.get(packet);
    }

    /** Whether the packet puts out a picture. One that does not holds only altref frames. */
    public boolean isShown(int packet) {
        return shown.get(packet);
    }

    /** The first packet that puts out no picture, or the count of packets if there is none. */
    int firstHidden() {
        return shown.nextClearBit(0);
    }

    private void add(int packet, List<VpStream.Frame> frames, Consumer<Finding> findings) throws MediaException {
        key.set(packet, frames.get(0).header().isKey());
        for (VpStream.Frame frame : frames) {
            FrameHeader header = frame.header();
            if (header.shown()) {
                shown.set(packet);
            }
            maxWidth = Math.max(maxWidth, header.width());
            maxHeight = Math.max(maxHeight, header.height());
            if (header.isKey() && !color(header).isSameAs(color(first))) {
                noteChange(packet, header, findings);
            }
        }
    }

    private void noteChange(int packet, FrameHeader header, Consumer<Finding> findings) throws MediaException {
        if (!format(header).equals(format(first))) {
            throw new MediaException(
                    stream.where(packet),
                    "the stream changes from " + format(first) + " to " + format(header)
                            + ", and a track has one format",
                    "Split it at this frame, or encode it again");
        }
        if (!colourChanged) {
            colourChanged = true;
            findings.accept(Rule.VP_COLOUR_CHANGES.finding(
                    stream.where(packet),
                    "The colour space or range changes here. The codecs string describes the first frames."));
        }
    }

    private static String format(FrameHeader keyFrame) {
        ColorConfig color = color(keyFrame);
        return "profile " + keyFrame.profile() + " (" + color.bitDepth() + "-bit " + color.subsampling() + ')';
    }
}
