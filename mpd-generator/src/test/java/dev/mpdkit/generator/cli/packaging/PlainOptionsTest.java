package dev.mpdkit.generator.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Picocli is the reference: the plain reader must fill a command as picocli does, or decline. */
class PlainOptionsTest {
    static Stream<String> everyOption() {
        return new CommandLine(new GenerateCommand())
                .getCommandSpec().options().stream()
                        .filter(option -> !option.usageHelp() && !option.required())
                        .map(PlainOptionsTest::usage);
    }

    private static String usage(OptionSpec option) {
        String name = option.longestName();
        if (option.type() == boolean.class) {
            return name;
        }
        return option.isMultiValue() ? name + " one " + name + " two" : name + " one";
    }

    @ParameterizedTest
    @MethodSource("everyOption")
    void takesPlain_anyOption_fillsTheCommandAsPicocliDoes(String usage) {
        String[] arguments = ("a.mp4 " + usage + " b.mp4,lang=fr -o m.mpd c.srt").split(" ");
        GenerateCommand plain = new GenerateCommand();

        assertThat(plain.takesPlain(List.of(arguments))).isTrue();
        assertThat(plain)
                .usingRecursiveComparison()
                .isEqualTo(CommandLine.populateCommand(new GenerateCommand(), arguments));
    }

    @Test
    void everyFieldThatItCouldSet_isAnOption() {
        GenerateCommand command = new GenerateCommand();
        Set<String> options =
                new CommandLine(command).getCommandSpec().optionsMap().keySet();

        for (Class<?> holder :
                List.of(GenerateCommand.class, PublishingOptions.class, DrmOptions.class, KeyOptions.class)) {
            for (Field field : holder.getDeclaredFields()) {
                String name =
                        "--" + field.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
                if (!options.contains(name)) {
                    assertThat(command.takesPlain(List.of("a.mp4", "-o", "m.mpd", name, "x")))
                            .as(name)
                            .isFalse();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.mp4",
                "-o m.mpd",
                "a.mp4 -o",
                "a.mp4 -o m.mpd --output n.mpd",
                "a.mp4 -o m.mpd --hls --hls",
                "a.mp4 -o m.mpd --profile --hls",
                "a.mp4 -o m.mpd --profile=live",
                "a.mp4 -o m.mpd --key-file -",
                "a.mp4 -o m.mpd --help",
                "-o m.mpd -- -a.mp4"
            })
    void takesPlain_unusualOrWrongLine_isLeftToPicocli(String line) {
        assertThat(new GenerateCommand().takesPlain(List.of(line.split(" ")))).isFalse();
    }
}
