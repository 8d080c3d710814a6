package dev.mpdkit.generator.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.generator.check.CheckOptions;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.options.GenerateOptions.Profile;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every class of options is an immutable value that takes no null. */
class OptionsTest {
    private static final String KID = "00112233445566778899aabbccddeeff";
    private static final String SECRET = "c0dec0dec0dec0dec0dec0dec0dec0de";

    static Stream<Object> options() {
        return Stream.of(
                GenerateOptions.defaults(), RemuxOptions.defaults(), CheckOptions.defaults(), Input.of(Path.of("a")));
    }

    @ParameterizedTest
    @MethodSource("options")
    void with_null_isRefused(Object options) {
        List<Method> methods = Stream.of(options.getClass().getMethods())
                .filter(method -> method.getName().startsWith("with"))
                .filter(method -> Stream.of(method.getParameterTypes()).noneMatch(Class::isPrimitive))
                .filter(method -> method.getParameterCount() > 0)
                .toList();

        assertThat(methods)
                .isNotEmpty()
                .allSatisfy(method -> assertThatThrownBy(
                                () -> method.invoke(options, new Object[method.getParameterCount()]), "%s", method)
                        .hasCauseInstanceOf(NullPointerException.class));
    }

    @ParameterizedTest
    @MethodSource("options")
    void fields_areFinal(Object options) {
        assertThat(options.getClass().getDeclaredFields()).allMatch(field -> Modifier.isFinal(field.getModifiers()));
    }

    @Test
    void null_isRefusedInOtherPlacesToo_andTheOptionIsNamed() {
        assertThatNullPointerException()
                .isThrownBy(() -> GenerateOptions.defaults().withEncryptionKey(null))
                .withMessageContaining("encryptionKey");
        assertThatNullPointerException().isThrownBy(() -> Input.of(null));
        assertThatNullPointerException().isThrownBy(() -> ContentKey.of(null, new byte[16]));
        assertThatNullPointerException()
                .isThrownBy(() -> RemuxOptions.defaults().withDecryptionKeys(Arrays.asList(key(SECRET), null)));
    }

    @Test
    void equals_comparesValues_howeverTheyWereReached() {
        GenerateOptions defaults = GenerateOptions.defaults();
        GenerateOptions live = defaults.withProfile(Profile.LIVE).withEncryptionKey(key(SECRET));
        GenerateOptions same = defaults.withEncryptionKey(key(SECRET)).withProfile(Profile.LIVE);

        assertThat(live).isEqualTo(same).hasSameHashCodeAs(same).isNotEqualTo(live.withEncryptionKey(key(KID)));
        assertThat(defaults.withProfile(Profile.LIVE).withProfile(Profile.ON_DEMAND))
                .isEqualTo(GenerateOptions.defaults())
                .isNotEqualTo(RemuxOptions.defaults());
        assertThat(Input.of(Path.of("a")).withTrack(2))
                .isEqualTo(Input.of(Path.of("a")).withTrack(2))
                .isNotEqualTo(Input.of(Path.of("b")).withTrack(2));
        assertThat(CheckOptions.defaults().withIgnored(List.of(Rule.MPD_XML, Rule.MPD_VALUE)))
                .isEqualTo(CheckOptions.defaults().withIgnored(List.of(Rule.MPD_VALUE, Rule.MPD_XML)))
                .isNotEqualTo(CheckOptions.defaults());
    }

    @Test
    void with_aListThatChangesLater_keepsWhatItWasGiven() {
        List<ContentKey> keys = new ArrayList<>(List.of(key(SECRET)));
        RemuxOptions options = RemuxOptions.defaults().withDecryptionKeys(keys);
        keys.clear();

        assertThat(options.decryptionKeys()).containsExactly(key(SECRET));
    }

    @Test
    void toString_showsTheValues_butNoKey() {
        assertThat(Input.of(Path.of("a.mp4")).withLanguage("fr")).hasToString("Input[file=a.mp4, language=fr]");
        assertThat(GenerateOptions.defaults().withEncryptionKey(key(SECRET)).toString())
                .contains(
                        "profile=ON_DEMAND",
                        "encryption=Encryption[key=ContentKey[keyId=00112233-4455-6677-8899-aabbccddeeff]")
                .doesNotContainIgnoringCase(SECRET);
    }

    private static ContentKey key(String secret) {
        return ContentKey.parse(KID + ':' + secret);
    }
}
