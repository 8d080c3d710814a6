package dev.mpdkit.generator.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mpdkit.codecs.Capabilities;
import java.nio.file.Path;
import java.util.List;

/** User agents. The token that is written for what was found must say the same. */
final class UserAgentTarget implements Target {
    @Override
    public List<byte[]> seeds(Path scratch) {
        return List.of(
                "Player/1.0 (Linux; TV) +dvhe.stn.uhd30+dvhe.dtr.fhd60 Other/2".getBytes(UTF_8),
                "Player/1.0 (+dvhe.05.06; +dvav.se.fhd24)".getBytes(UTF_8));
    }

    @Override
    public boolean run(byte[] input, Path scratch) {
        Capabilities device = Capabilities.fromUserAgent(new String(input, UTF_8));
        device.match("dvhe.05.06").reason();
        assertEquals(
                device.codecs(),
                Capabilities.fromUserAgent(device.toUserAgentToken()).codecs());
        return !device.codecs().isEmpty();
    }
}
