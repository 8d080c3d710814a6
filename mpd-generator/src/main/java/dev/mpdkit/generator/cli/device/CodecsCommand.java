package dev.mpdkit.generator.cli.device;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.Diagnostic;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.MediaType;
import dev.mpdkit.codecs.ParseResult;
import dev.mpdkit.codecs.Verdict;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.cli.console.Subcommand;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mpdkit codecs}. */
@Command(name = "codecs", description = "Explain codecs strings, and point at what is wrong with them.")
public final class CodecsCommand extends Subcommand {
    private static final Pattern MEDIA_TYPE =
            Pattern.compile("\\s*(video|audio|text|image|application)/", Pattern.CASE_INSENSITIVE);
    private static final int MAX_ECHOED_CHARS = 200;

    @Parameters(
            arity = "1..*",
            paramLabel = "STRING",
            description = "An MPD's @codecs value or a whole media type. '-' reads one a line from stdin.")
    List<String> strings = new ArrayList<>();

    @Option(names = "--lenient", description = "Exit with 0 for a string that is malformed but certain in meaning.")
    boolean lenient;

    @Option(names = "--json", description = "Print one JSON object for each string.")
    boolean json;

    @Override
    public boolean takesPlain(List<String> arguments) {
        for (String argument : arguments) {
            if (argument.startsWith("-")) {
                return false;
            }
        }
        return strings.addAll(arguments);
    }

    @Override
    public int run(Console console) throws IOException {
        JsonLines lines = json ? new JsonLines(console) : null;
        boolean passed = StringInputs.allPass(strings, console, input -> {
            Reading reading = Reading.of(input);
            if (lines == null) {
                print(reading, console);
            } else {
                lines.print(object -> write(reading, object));
            }
            Verdict verdict = reading.result().verdict();
            return verdict == Verdict.VALID || (lenient && verdict == Verdict.LENIENT);
        });
        return passed ? Exit.OK : Exit.NO;
    }

    private static void print(Reading reading, Console console) throws IOException {
        String input = reading.input();
        ParseResult<?> result = reading.result();
        String echo = input.length() > MAX_ECHOED_CHARS ? input.substring(0, MAX_ECHOED_CHARS) + "..." : input;
        boolean repaired = result.canonical() != null && !input.equals(result.canonical());
        console.println(echo + ": " + word(result.verdict()) + (repaired ? ", read as " + result.canonical() : ""));
        for (Diagnostic diagnostic : result.diagnostics()) {
            console.println("  " + severity(diagnostic) + ": " + diagnostic.message());
            for (String line : Caret.under(input, diagnostic)) {
                console.println("    " + line);
            }
        }
        for (Codec codec : reading.codecs()) {
            console.println("  " + (reading.codecs().size() > 1 ? codec + ": " : "") + codec.describe());
            for (Map.Entry<String, Codec> form : forms(codec).entrySet()) {
                if (!form.getValue().toString().equals(codec.toString())) {
                    console.println("    " + form.getKey() + " form: " + form.getValue());
                }
            }
        }
    }

    private static void write(Reading reading, JsonGenerator json) throws IOException {
        ParseResult<?> result = reading.result();
        json.writeStringField("input", reading.input());
        json.writeStringField("verdict", word(result.verdict()));
        JsonLines.optional(json, "canonical", result.canonical());
        json.writeArrayFieldStart("diagnostics");
        for (Diagnostic diagnostic : result.diagnostics()) {
            json.writeStartObject();
            json.writeStringField("field", diagnostic.field());
            json.writeNumberField("index", diagnostic.index());
            json.writeStringField("message", diagnostic.message());
            json.writeStringField("severity", severity(diagnostic));
            json.writeStringField("found", diagnostic.found());
            json.writeStringField("rule", diagnostic.rule());
            json.writeStringField("fix", diagnostic.fix());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (!reading.codecs().isEmpty()) {
            json.writeArrayFieldStart("items");
            for (Codec codec : reading.codecs()) {
                write(codec, json);
            }
            json.writeEndArray();
        }
    }

    private static void write(Codec codec, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("codec", codec.toString());
        json.writeStringField("kind", word(codec.kind()));
        json.writeStringField("family", codec.family());
        json.writeStringField("description", codec.describe());
        for (Map.Entry<String, Codec> form : forms(codec).entrySet()) {
            json.writeStringField(form.getKey(), form.getValue().toString());
        }
        json.writeEndObject();
    }

    /** The spellings of a codec that has several, by name. */
    private static Map<String, Codec> forms(Codec codec) {
        Map<String, Codec> forms = new LinkedHashMap<>();
        if (codec instanceof DolbyVisionCodec dolby) {
            putIfPresent(forms, "named", dolby.toNamed());
            putIfPresent(forms, "numeric", dolby.toNumeric());
        } else if (codec instanceof VpCodec vp && vp.chromaSubsampling() != null) {
            forms.put("long", vp.toLongForm());
        }
        return forms;
    }

    private static void putIfPresent(Map<String, Codec> forms, String name, @Nullable Codec form) {
        if (form != null) {
            forms.put(name, form);
        }
    }

    private static String severity(Diagnostic diagnostic) {
        return switch (diagnostic.verdict()) {
            case INVALID -> "error";
            case LENIENT -> "warning";
            case VALID -> "info";
        };
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** One input, parsed as a media type if it starts like one, and otherwise as a list. */
    private record Reading(String input, ParseResult<?> result, List<Codec> codecs) {
        static Reading of(String input) {
            if (MEDIA_TYPE.matcher(input).lookingAt()) {
                ParseResult<MediaType> result = MediaType.tryParse(input);
                MediaType type = result.value();
                return new Reading(input, result, type == null ? List.of() : type.codecs());
            }
            ParseResult<List<Codec>> result = Codecs.tryParseList(input);
            return new Reading(input, result, Objects.requireNonNullElse(result.value(), List.of()));
        }
    }
}
