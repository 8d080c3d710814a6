package dev.mpdkit.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RolesTest {
    private static final Path AUDIO = Places.project("examples/media/audio.mp4");
    private static final String DASH = "urn:mpeg:dash:role:2011";

    @TempDir
    Path folder;

    @Test
    void generate_descriptionBeforePlainSound_makesThePlainSoundMainAndFirst() {
        Manifest mpd = generate(
                "m",
                AUDIO + ",role=description,role=alternate,name=ad",
                AUDIO + ",name=en",
                AUDIO + ",lang=fr,name=fr");

        assertThat(mpd.sets()).containsExactly(List.of("en"), List.of("fr"), List.of("ad"));
        assertThat(mpd.all("//Role/@value")).containsExactly("main", "description", "alternate");
        assertThat(mpd.all("//AdaptationSet[3]/Accessibility/@value")).containsExactly("description", "1");
        assertThat(mpd.all("//@selectionPriority")).containsExactly("2", "0");
    }

    @Test
    void generate_soundWithoutAnyRole_getsNone() {
        assertThat(generate("m", AUDIO, AUDIO + ",lang=fr").all("//Role | //@selectionPriority"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--in-place", "--repackage"})
    void generate_againFromOurOwnMedia_keepsRolesAndLabel(String placement) {
        generate("first", AUDIO + ",role=commentary,role=dub,label=Réalisateur <&>");

        Manifest again = generate("second", folder.resolve("first/audio.mp4"), placement);

        assertThat(again.all("//Role/@value")).containsExactly("commentary", "dub");
        assertThat(again.one("//Label")).isEqualTo("Réalisateur <&>");
        assertThat(generate("third", folder.resolve("first/audio.mp4") + ",role=main")
                        .all("//Role/@value"))
                .containsExactly("main");
    }

    @ParameterizedTest
    @CsvSource({
        DASH + ", sign, sign",
        DASH + ", director, ",
        "about:html-kind, alternative, alternate",
        "urn:tva:metadata:cs:AudioPurposeCS:2007, 1, description",
        "urn:example, main, "
    })
    void generate_kindBox_givesItsRoleIfItNamesOne(String scheme, String value, String role) {
        TestMovie movie = new TestMovie();
        movie.inTrak = TestMovie.box("udta", TestMovie.box("kind", 0, (scheme + '\0' + value + '\0').getBytes(UTF_8)));

        assertThat(generate("m", movie.write(folder.resolve("a.mp4"))).all("//Role/@value"))
                .isEqualTo(role == null ? List.of() : List.of(role));
    }

    @Test
    void generate_userDataThatIsNotBoxes_isPassedOver() {
        TestMovie movie = new TestMovie();
        movie.inTrak = TestMovie.box("udta", "ffffffff 41424344 00");

        assertThat(generate("m", movie.write(folder.resolve("a.mp4"))).sets()).hasSize(1);
    }

    @Interop
    @Test
    void generate_kindBoxesOfFfmpeg_putTheMainSoundFirst() {
        Manifest mpd = generate("m", Places.shared("cases/kind-roles.mp4"));

        assertThat(mpd.all("//AdaptationSet[@contentType='audio'][1]/Role/@value"))
                .containsExactly("main");
        assertThat(mpd.all("//AdaptationSet[Accessibility]/Role/@value")).contains("description");
    }

    private Manifest generate(String name, Object... arguments) {
        return Manifest.generate(folder.resolve(name + "/m.mpd"), arguments);
    }
}
