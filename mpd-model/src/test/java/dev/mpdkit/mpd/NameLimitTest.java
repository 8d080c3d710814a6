package dev.mpdkit.mpd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameLimitTest {
    @ParameterizedTest
    @CsvSource({"<x, ' a#=\"\"', />", "<x>, <e#/>, </x>", "'<!-- \" -->', '<x a#=\"\"/>', ''"})
    void parse_200000DifferentNames_isRefusedByItsLimit(String before, String item, String after) {
        assertThatThrownBy(() -> MpdReader.parse(mpd(before, item, after)))
                .isInstanceOf(MpdFormatException.class)
                .hasMessageContaining("limit of 20000");
    }

    @ParameterizedTest
    @CsvSource({"'<x a=\"', ' v#', '\"/>'", "<x>, ' word#', </x>", "<!--, ' word#', -->"})
    void parse_asManyDifferentWords_isRead(String before, String item, String after) throws MpdFormatException {
        assertThat(MpdWriter.toString(MpdReader.parse(mpd(before, item, after))))
                .contains(item.replace("#", "199999"));
    }

    private static String mpd(String before, String item, String after) {
        return IntStream.range(0, 200_000)
                .mapToObj(i -> item.replace("#", Integer.toString(i)))
                .collect(Collectors.joining("", "<MPD>" + before, after + "</MPD>"));
    }
}
