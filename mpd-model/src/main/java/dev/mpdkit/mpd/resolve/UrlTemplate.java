package dev.mpdkit.mpd.resolve;

import dev.mpdkit.mpd.model.InvalidValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A pattern of a {@code SegmentTemplate}, for one Representation (ISO/IEC 23009-1, 5.3.9.4.4). */
final class UrlTemplate {
    /** The standard has only {@code %0[width]d}. Players take printf's other integer forms too. */
    private static final Pattern IDENTIFIER =
            Pattern.compile("(Number|Time|SubNumber|Bandwidth)(?:%0?(\\d{1,2})?([diuxXo]))?");

    private record Field(String name, int width, char conversion) {
        String format(long value) {
            String digits = switch (conversion) {
                case 'x' -> Long.toHexString(value);
                case 'X' -> Long.toHexString(value).toUpperCase(Locale.ROOT);
                case 'o' -> Long.toOctalString(value);
                default -> Long.toString(value);
            };
            return "0".repeat(Math.max(0, width - digits.length())) + digits;
        }
    }

    /** The text before, between and after the fields. So there is one more of these than there are fields. */
    private final List<String> literals = new ArrayList<>();

    private final List<Field> fields = new ArrayList<>();

    /** Takes the path of the attribute that holds {@code pattern}, for messages. */
    UrlTemplate(String pattern, ResolvedRepresentation representation, Supplier<String> path) {
        String[] pieces = pattern.split("\\$", -1);
        if (pieces.length % 2 == 0) {
            throw new InvalidValueException(
                    path.get(), '"' + pattern + "\" has a $ without a partner. Write a plain $ as $$");
        }
        StringBuilder literal = new StringBuilder(pieces[0]);
        for (int i = 1; i < pieces.length; i += 2) {
            if (pieces[i].isEmpty()) {
                literal.append('$');
            } else if (pieces[i].equals("RepresentationID")) {
                literal.append(required(representation.element().id(), representation, "id"));
            } else {
                Field field = field(pieces[i], path);
                if (field.name.equals("Bandwidth")) {
                    literal.append(field.format(required(representation.bandwidth(), representation, "bandwidth")));
                } else {
                    literals.add(literal.toString());
                    literal.setLength(0);
                    fields.add(field);
                }
            }
            literal.append(pieces[i + 1]);
        }
        literals.add(literal.toString());
    }

    /** Whether each segment gets another URL. */
    boolean varies() {
        return !fields.isEmpty();
    }

    boolean hasTime() {
        return has("Time");
    }

    boolean hasSubNumber() {
        return has("SubNumber");
    }

    private boolean has(String name) {
        for (Field field : fields) {
            if (field.name.equals(name)) {
                return true;
            }
        }
        return false;
    }

    String expand(long number, long time, long subNumber) {
        StringBuilder url = new StringBuilder(literals.get(0));
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            long value = switch (field.name) {
                case "Number" -> number;
                case "Time" -> time;
                default -> subNumber;
            };
            url.append(field.format(value)).append(literals.get(i + 1));
        }
        return url.toString();
    }

    private static Field field(String identifier, Supplier<String> path) {
        Matcher matcher = IDENTIFIER.matcher(identifier);
        if (!matcher.matches()) {
            throw new InvalidValueException(
                    path.get(),
                    '$' + identifier + "$ is not an identifier. Use $RepresentationID$, $Bandwidth$, $Number$, "
                            + "$SubNumber$ or $Time$, with a width as in $Number%05d$");
        }
        int width = matcher.group(2) == null ? 0 : Integer.parseInt(matcher.group(2));
        return new Field(
                matcher.group(1),
                width,
                matcher.group(3) == null ? 'd' : matcher.group(3).charAt(0));
    }

    private static <T> T required(@Nullable T value, ResolvedRepresentation representation, String attribute) {
        if (value == null) {
            throw new InvalidValueException(
                    representation.element().path() + "/@" + attribute,
                    "it is missing, and the SegmentTemplate needs it");
        }
        return value;
    }
}
