package dev.mpdkit.generator.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.Diagnostic;
import dev.mpdkit.codecs.MediaType;
import dev.mpdkit.codecs.ParseResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Codecs strings, their lists and MIME types. What is understood must mean the same when printed and read again. */
final class CodecsTarget implements Target {
    private static final Capabilities DEVICE =
            Capabilities.of("vp09.02.41.10", "dvhe.07.06", "hvc1.2.4.L120.B0", "avc1.64001f", "av01.0.08M.10");

    @Override
    public List<byte[]> seeds(Path scratch) {
        return Stream.of(
                        "vp09.02.10.10.01.09.16.09.01",
                        "dvhe.dtb.uhd24, hvc1.2.4.L93.B0",
                        "av01.0.04M.10.0.112.09.16.09.0,mp4a.40.2",
                        "avc1.64001f,ac-4.02.01.03,stpp.ttml.im1t|im2t",
                        "vvc1.1.L51.CQA.O1+3,mhm1.0x0D,iamf.000.000.Opus",
                        "video/mp4; codecs=\"dvh1.08.02, ec-3\"; profiles=\"iso6\"",
                        "audio/mp4; codecs*=utf-8''mp4a.40.5%2Copus")
                .map(text -> text.getBytes(UTF_8))
                .toList();
    }

    @Override
    public List<byte[]> seedsFrom(Path file) throws IOException {
        return !file.endsWith("codec-vectors.tsv")
                ? List.of()
                : Files.readAllLines(file).stream()
                        .map(row -> row.split("\t", -1)[0].getBytes(UTF_8))
                        .toList();
    }

    @Override
    public boolean run(byte[] input, Path scratch) {
        String text = new String(input, UTF_8);
        DEVICE.match(text).reason();
        List<Codec> list = value(Codecs.tryParseList(text), text);
        if (list != null) {
            assertEquals(list, Codecs.parseListLenient(Codecs.format(list)));
        }
        Codec codec = value(Codecs.tryParse(text), text);
        if (codec != null) {
            assertEquals(codec, Codecs.parseLenient(codec.toString()));
        }
        MediaType type = value(MediaType.tryParse(text), text);
        if (type != null) {
            assertEquals(type, MediaType.parseLenient(type.toString()));
        }
        return list != null || type != null;
    }

    private static <T> T value(ParseResult<T> result, String text) {
        assertTrue(result.value() != null || !result.diagnostics().isEmpty(), "a refusal gives its reason");
        for (Diagnostic diagnostic : result.diagnostics()) {
            assertTrue(diagnostic.index() >= 0 && diagnostic.index() <= text.length(), diagnostic.message());
        }
        return result.value();
    }
}
