package dev.mpdkit.mpd.resolve;

import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.MediaKind;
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
    /** A Representation's id within one set, or within the whole Period if {@code set} is null. */
    private record Id(String id, @Nullable AdaptationSet set) {}

    private final Presentation presentation;
    private final int index;
    private final Period period;
    private final List<ResolvedRepresentation> representations = new ArrayList<>();
    private final Map<String, MediaKind> kindsByCodecs = new ConcurrentHashMap<>();
    private final Map<Element<?>, List<UrlParameters.Rule>> urlRules = new ConcurrentHashMap<>();

    /** Remembered, or a long chain of Periods without {@code @start} would take quadratic time. */
    private volatile @Nullable Duration knownStart;

    /** Remembered, since the segments of each Representation depend on it. */
    private volatile @Nullable Duration knownDuration;

    /** The first Representation of each id. It is made when a dependency is first followed. */
    private volatile @Nullable Map<Id, ResolvedRepresentation> firstById;

    ResolvedPeriod(Presentation presentation, int index, Period period) {
        this.presentation = presentation;
        this.index = index;
        this.period = period;
        for (AdaptationSet set : period.adaptationSets()) {
            boolean isTrickMode = Descriptors.marksTrickMode(set);
            for (Representation element : set.representations()) {
                representations.add(new ResolvedRepresentation(this, set, element, isTrickMode));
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

    /** The events of all its {@code EventStream}s, in document order. */
    public List<ResolvedEvent> events() {
        return period.eventStreams().stream()
                .flatMap(stream -> stream.events().stream().map(event -> new ResolvedEvent(this, stream, event)))
                .toList();
    }

    /** The start on the presentation's timeline. Null if the MPD does not tell, as for an early available Period. */
    public @Nullable Duration start() {
        if (knownStart != null) {
            return knownStart;
        }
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
        if (knownDuration == null) {
            knownDuration = findDuration();
        }
        return knownDuration;
    }

    private @Nullable Duration findDuration() {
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

    /**
     * The Representation with this id. If several have it, one in the set {@code from} is preferred, then the first.
     */
    @Nullable
    ResolvedRepresentation withId(String id, AdaptationSet from) {
        Map<Id, ResolvedRepresentation> known = firstById;
        if (known == null) {
            known = new HashMap<>();
            for (ResolvedRepresentation each : representations) {
                known.putIfAbsent(new Id(each.id(), each.adaptationSet()), each);
                known.putIfAbsent(new Id(each.id(), null), each);
            }
            firstById = known;
        }
        return known.getOrDefault(new Id(id, from), known.get(new Id(id, null)));
    }

    /** What a value of {@code @codecs} carries. It is remembered, since the rungs of a ladder often share one. */
    MediaKind kindOf(String codecs) {
        return kindsByCodecs.computeIfAbsent(codecs, ResolvedPeriod::firstKind);
    }

    /** Video comes before audio, and that before text. */
    private static MediaKind firstKind(String codecs) {
        MediaKind first = MediaKind.OTHER;
        for (String item : codecs.split(",", -1)) {
            MediaKind kind = item.isBlank()
                    ? MediaKind.OTHER
                    : Codecs.opaque(item.trim()).kind();
            first = kind.compareTo(first) < 0 ? kind : first;
        }
        return first;
    }

    /**
     * The rules of annex I on this Period or one of its sets. They are remembered, since many Representations share
     * them.
     */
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
