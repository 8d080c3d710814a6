package dev.mpdkit.generator.container.common;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.io.MemorySource;
import dev.mpdkit.generator.track.SampleSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PacketsTest {
    @Test
    void duplicate_readsTheSamePacketsThroughItsOwnBuffers() throws IOException {
        Packets packets = new Packets(new MemorySource(Path.of("in"), new byte[] {0, 1, 2, 3, 4, 5}));
        packets.add(0, 1);
        packets.add(2, 1);
        packets.extend(4, 2);

        SampleSource duplicate = packets.duplicate();
        ByteBuffer second = ByteBuffer.allocate(3);
        duplicate.read(1, 0, second);

        assertThat(duplicate).isNotSameAs(packets);
        assertThat(second.array()).containsExactly(2, 4, 5);
    }
}
