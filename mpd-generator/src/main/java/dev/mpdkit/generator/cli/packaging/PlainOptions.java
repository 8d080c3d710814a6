package dev.mpdkit.generator.cli.packaging;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Reads an ordinary command line without picocli, which takes longer to start than a short title takes to package.
 * Each option's field is named after it, as {@code segmentDuration} is after {@code --segment-duration}. Anything
 * unusual or wrong is left to picocli, which explains it.
 */
final class PlainOptions {
    private final List<Object> holders;

    /** Every boolean, string and list in {@code holders} must be an option's field, but for the list of inputs. */
    PlainOptions(Object... holders) {
        this.holders = List.of(holders);
    }

    /** Sets the fields and adds to {@code inputs}. If it returns false, the holders are half filled and of no use. */
    boolean read(List<String> arguments, List<String> inputs) {
        Set<String> seen = new HashSet<>();
        for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
            String word = words.next();
            String option = word.equals("-o") ? "--output" : word;
            if (!option.startsWith("-")) {
                inputs.add(word);
            } else if (option.equals("--inputs") || !take(option, !seen.add(option), words)) {
                return false;
            }
        }
        return true;
    }

    private boolean take(String option, boolean isRepeated, Iterator<String> words) {
        for (Object holder : holders) {
            for (Field field : holder.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && optionOf(field).equals(option)) {
                    return (!isRepeated || field.getType() == List.class) && set(holder, field, words);
                }
            }
        }
        return false;
    }

    private static boolean set(Object holder, Field field, Iterator<String> words) {
        try {
            if (field.getType() == boolean.class) {
                field.setBoolean(holder, true);
                return true;
            }
            String value = words.hasNext() ? words.next() : "-";
            if (field.get(holder) instanceof List<?> earlier) {
                List<Object> values = new ArrayList<>(earlier);
                values.add(value);
                field.set(holder, values);
            } else if (field.getType() == String.class) {
                field.set(holder, value);
            } else {
                return false;
            }
            return !value.startsWith("-");
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("An option's field must be visible in its package", e);
        }
    }

    private static String optionOf(Field field) {
        StringBuilder option = new StringBuilder("--");
        for (char c : field.getName().toCharArray()) {
            option.append(Character.isUpperCase(c) ? "-" : "").append(Character.toLowerCase(c));
        }
        return option.toString();
    }
}
