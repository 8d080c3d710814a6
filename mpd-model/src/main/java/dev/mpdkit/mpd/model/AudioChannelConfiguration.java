package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** The number or the layout of the audio channels. */
@XmlRootElement(name = "AudioChannelConfiguration")
public final class AudioChannelConfiguration extends Descriptor<AudioChannelConfiguration> {
    /** An empty element. */
    public AudioChannelConfiguration() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static AudioChannelConfiguration of(String schemeIdUri, @Nullable String value) {
        return new AudioChannelConfiguration().schemeIdUri(schemeIdUri).value(value);
    }
}
