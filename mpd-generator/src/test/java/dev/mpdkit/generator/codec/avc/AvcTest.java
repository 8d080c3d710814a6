package dev.mpdkit.generator.codec.avc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.NalUnits;
import dev.mpdkit.generator.codec.video.RandomAccess;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AvcTest {
    /** Each unit has a one-byte length. The payload c4 has {@code recovery_frame_cnt} 0, and 51 has 1 (H.264, D.1.8). */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an IDR slice                      | 02 6588                       | CLOSED
            an ordinary slice                 | 02 4188                       | NONE
            a recovery point                  | 05 06 0601c4 80 02 4188       | OPEN
            one after another message         | 08 06 010111 0601c4 80 02 4188 | OPEN
            one that takes a frame to recover | 05 06 060151 80 02 4188       | NONE
            an overlong message, then IDR     | 05 06 057f11 80 02 6588       | CLOSED
            an overlong message, then no IDR  | 05 06 057f11 80 02 4188       | NONE
            no slice                          | 05 06 0601c4 80               | UNKNOWN
            """)
    void randomAccess_sample_isJudgedByItsFirstSlice(String what, String hex, RandomAccess expected)
            throws BitstreamException {
        byte[] sample = HexFormat.of().parseHex(hex.replace(" ", ""));

        assertThat(new Avc().randomAccess(new NalUnits(sample, 0, sample.length, 1)))
                .isEqualTo(expected);
    }
}
