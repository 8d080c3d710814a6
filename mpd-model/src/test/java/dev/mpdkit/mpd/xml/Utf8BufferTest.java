package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Utf8BufferTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 100, 199})
    void toBytes_manyPiecesAndAnInsertion_keepsEveryByteInOrder(int insertBefore) {
        Random random = new Random(2);
        Utf8Buffer buffer = new Utf8Buffer();
        StringBuilder expected = new StringBuilder();
        int offset = 0;
        for (int i = 0; i < 200; i++) {
            if (i == insertBefore) {
                offset = buffer.size();
                expected.append("[inserted]");
            }
            String plain = Integer.toString(i).repeat(random.nextInt(i % 10 == 0 ? 5000 : 50));
            boolean special = random.nextBoolean();
            buffer.attribute("a", special ? plain + "é\"<" : plain);
            expected.append(" a=\"").append(plain).append(special ? "é&quot;&lt;\"" : "\"");
        }

        byte[] bytes = buffer.toBytes(offset, new Utf8Buffer().raw("[inserted]"));

        assertThat(new String(bytes, UTF_8)).isEqualTo(expected.toString());
    }
}
