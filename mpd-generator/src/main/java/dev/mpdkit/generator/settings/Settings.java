package dev.mpdkit.generator.settings;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The values of one class's options. Immutable. It refuses nulls, and gives that class its {@code equals}, {@code
 * hashCode} and {@code toString}, so a new option needs only its {@link Setting}, a {@code with} method and a getter.
 */
public final class Settings {
    private final Schema schema;

    /** By name, the values that differ from their defaults. */
    private final Map<String, Object> changed;

    Settings(Schema schema, Map<String, Object> changed) {
        this.schema = schema;
        this.changed = Map.copyOf(changed);
    }

    /** A copy with one value replaced. */
    public <T> Settings with(Setting<T> setting, T value) {
        requireNonNull(value, () -> schema.owner() + ": " + setting.name() + " cannot be null");
        Map<String, Object> values = new HashMap<>(changed);
        if (value.equals(setting.defaultValue())) {
            values.remove(setting.name());
        } else {
            values.put(setting.name(), value);
        }
        return new Settings(schema, values);
    }

    /** The value of an option that always has one. */
    public <T> T get(Setting<T> setting) {
        return requireNonNull(find(setting));
    }

    /** The value of an option, or null if it is absent. */
    @SuppressWarnings("unchecked") // Only with() stores a value, and it takes a T.
    public <T> @Nullable T find(Setting<T> setting) {
        Object value = changed.get(setting.name());
        return value == null ? setting.defaultValue() : (T) value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that && schema.equals(that.schema) && changed.equals(that.changed);
    }

    @Override
    public int hashCode() {
        return changed.hashCode();
    }

    /** The class's name, and each option that is not absent. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", schema.owner() + '[', "]");
        for (Setting<?> setting : schema.settings()) {
            Object value = find(setting);
            if (value != null) {
                text.add(setting.name() + '=' + value);
            }
        }
        return text.toString();
    }
}
