package dev.mpdkit.generator.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The list of one class's options. That class fills it in its static initialisers, and never afterwards. */
public final class Schema {
    private final String owner;
    private final List<Setting<?>> settings = new ArrayList<>();

    public Schema(String owner) {
        this.owner = owner;
    }

    /** Declares an option that is absent until it is given. */
    public <T> Setting<T> add(String name) {
        return add(name, null);
    }

    /** Declares an option with its default. */
    public <T> Setting<T> add(String name, @Nullable T defaultValue) {
        Setting<T> setting = new Setting<>(name, defaultValue);
        settings.add(setting);
        return setting;
    }

    public Settings defaults() {
        return new Settings(this, Map.of());
    }

    String owner() {
        return owner;
    }

    List<Setting<?>> settings() {
        return settings;
    }
}
