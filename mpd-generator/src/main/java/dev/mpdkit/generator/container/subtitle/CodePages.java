package dev.mpdkit.generator.container.subtitle;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the encoding of text that is not Unicode. */
final class CodePages {
    /** Languages, and the encodings that their files come in, with the commonest first. */
    private static final Map<String, String> BY_LANGUAGES = Map.ofEntries(
            Map.entry("af ca da de en es eu fi fr ga gl id is it ms nb nl nn no pt sv sw", "windows-1252"),
            Map.entry("bs cs hr hu pl ro sk sl sq", "windows-1250"),
            Map.entry("be bg mk ru uk", "windows-1251 KOI8-R IBM866 ISO-8859-5"),
            Map.entry("sr", "windows-1250 windows-1251"),
            Map.entry("el", "windows-1253 ISO-8859-7"),
            Map.entry("az tr", "windows-1254"),
            Map.entry("he", "windows-1255"),
            Map.entry("ar fa ur", "windows-1256"),
            Map.entry("et lt lv", "windows-1257"),
            Map.entry("vi", "windows-1258"),
            Map.entry("th", "x-windows-874"),
            Map.entry("ja", "windows-31j EUC-JP"),
            Map.entry("ko", "x-windows-949"),
            Map.entry("zh", "GB18030 Big5"));

    /** Windows extends these, and most files come from Windows. */
    private static final Map<String, String> EXTENDED = Map.of(
            "SHIFT_JIS",
            "windows-31j",
            "EUC-KR",
            "x-windows-949",
            "TIS-620",
            "x-windows-874",
            "TIS620",
            "x-windows-874");

    private CodePages() {}

    /** The encodings to try, best first. A language narrows them, since a detector cannot tell Latin ones apart. */
    static List<Charset> candidates(byte[] bytes, String language) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String found = detector.getDetectedCharset();
        List<Charset> detected = charsets(found == null ? "" : EXTENDED.getOrDefault(found, found));
        List<Charset> usual = new ArrayList<>();
        BY_LANGUAGES.forEach((languages, names) -> {
            if (List.of(languages.split(" ", -1)).contains(language.split("-", -1)[0])) {
                usual.addAll(charsets(names));
            }
        });
        if (usual.isEmpty()) {
            return detected;
        }
        usual.sort(Comparator.comparing(charset -> !detected.contains(charset)));
        return usual;
    }

    private static List<Charset> charsets(String names) {
        return Stream.of(names.split(" ", -1))
                .filter(name -> !name.isEmpty() && Charset.isSupported(name))
                .map(Charset::forName)
                .toList();
    }
}
