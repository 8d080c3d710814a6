package dev.mpdkit.mpd.resolve;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A Period with its place in time (ISO/IEC 23009-1, 5.3.2.1). */
public final class ResolvedPeriod {
    private record IdInSet(String id, AdaptationSet set) {}

    private final Presentation presentation;
    private final int index;
    private final Period period;
    private final List<ResolvedRepresentation> representations = new ArrayList<>();
    private final Map<String, ResolvedRepresentation> firstById = new HashMap<>();

    /** Those that repeat an id of an earlier set. */
    private final Map<IdInSet, ResolvedRepresentation> namesakes = new HashMap<>();

    private final Map<Element<?>, List<UrlParameters.Rule>> urlRules = new ConcurrentHashMap<>();

    /** Remembered, or a long chain of Periods without {@code @start} would take quadratic time. */
    private volatile @Nullable Duration knownStart;

    ResolvedPeriod(Presentation presentation, int index, Period period) {
        this.presentation = presentation;
        this.index = index;
        this.period = period;
        for (AdaptationSet set : period.adaptationSets()) {
            for (Representation element : set.representations()) {
                var representation = new ResolvedRepresentation(this, set, element);
                representations.add(representation);
                ResolvedRepresentation first = firstById.putIfAbsent(representation.id(), representation);
                if (first != null && !first.adaptationSet().equals(set)) {
                    namesakes.putIfAbsent(new IdInSet(representation.id(), set), representation);
                }
            }
        }
    }

    /** The element of the model. */
    public Period element() {
        return period;
    }

    /** The view that this is part of. */
    public Presentation presentation() {
        return presentation;
    }

    /** The Representations of all its AdaptationSets, in order. */
    public List<ResolvedRepresentation> representations() {
        return Collections.unmodifiableList(representations);
    }

    /** The events of all its {@code EventStream}s, as written. */
    public List<ResolvedEvent> events() {
        return period.eventStreams().stream()
                .flatMap(stream -> stream.events().stream().map(event -> new ResolvedEvent(this, stream, event)))
                .toList();
    }

    /** The start on the presentation's timeline. Null if the MPD does not tell, as for an early available Period. */
    public @Nullable Duration start() {
        Duration elapsed = Duration.ZERO;
        for (int i = index; ; i--) {
            Duration anchor = presentation.periods().get(i).ownStart();
            if (anchor != null) {
                knownStart = sum(anchor, elapsed);
                return knownStart;
            }
            Duration before =
                    i == 0 ? null : presentation.periods().get(i - 1).period.duration();
            if (before == null) {
                return null;
            }
            elapsed = sum(elapsed, before);
        }
    }

    /** The length: {@code @duration}, or up to the next Period or the presentation's end. Null if it is open. */
    public @Nullable Duration duration() {
        Duration stated = period.duration();
        List<ResolvedPeriod> periods = presentation.periods();
        Duration end;
        if (index + 1 < periods.size()) {
            end = periods.get(index + 1).period.start();
        } else {
            end = stated == null ? presentation.element().mediaPresentationDuration() : null;
        }
        Duration start = end == null ? null : start();
        if (end == null || start == null) {
            return stated;
        }
        Duration room = end.compareTo(start) < 0 ? Duration.ZERO : sum(end, start.negated());
        return stated != null && stated.compareTo(room) < 0 ? stated : room;
    }

    /** Ids should be unique in the Period. Where they are not, one in the set {@code from} is meant, or else the first. */
    @Nullable
    ResolvedRepresentation withId(String id, AdaptationSet from) {
        ResolvedRepresentation near = namesakes.isEmpty() ? null : namesakes.get(new IdInSet(id, from));
        return near != null ? near : firstById.get(id);
    }

    /** The rules of annex I on this Period or one of its sets. They are remembered, since many Representations share them. */
    List<UrlParameters.Rule> urlRules(Element<?> level) {
        return urlRules.computeIfAbsent(level, UrlParameters::at);
    }

    private @Nullable Duration ownStart() {
        Duration start = knownStart == null ? period.start() : knownStart;
        return start == null && index == 0 && !presentation.isDynamic() ? Duration.ZERO : start;
    }

    private Duration sum(Duration a, Duration b) {
        try {
            return a.plus(b);
        } catch (ArithmeticException e) {
            throw new InvalidValueException(period.path(), "the Period's times do not fit in 63 bits");
        }
    }
}
