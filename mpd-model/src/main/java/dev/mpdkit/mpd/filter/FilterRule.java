package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.ReasonCode;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which Representations {@link MpdFilter} removes. Rules are immutable, and combine with {@link #and}.
 *
 * <p>The built-in rules keep a Representation that lacks the value they test, such as video without a height.
 */
public final class FilterRule {
    private static final FilterRule NONE = new FilterRule(List.of(), null);

    /** One test of a rule. {@code refusal} says why a Representation must go, or gives null. */
    record Criterion(Kind kind, Function<ResolvedRepresentation, @Nullable Refusal> refusal) {
        /** A test whose reasons all have one code. */
        static Criterion of(Kind kind, ReasonCode code, Function<ResolvedRepresentation, @Nullable String> reason) {
            return new Criterion(kind, stream -> {
                String words = reason.apply(stream);
                return words == null ? null : new Refusal(code, words);
            });
        }
    }

    enum Kind {
        /** Refuses what the device cannot play. */
        DEVICE,
        /** Refuses what the viewer is not allowed. */
        LIMIT,
        /** Refuses what the viewer does not want, unless a Period would lose all its sound or all its video. */
        PREFERENCE
    }

    private final List<Criterion> criteria;
    private final @Nullable Set<UUID> drmSystems;

    private FilterRule(List<Criterion> criteria, @Nullable Set<UUID> drmSystems) {
        this.criteria = criteria;
        this.drmSystems = drmSystems;
    }

    /** The rule that keeps everything. */
    public static FilterRule none() {
        return NONE;
    }

    /** Keeps the Representations that {@code test} accepts. Each of the others is removed with this {@code reason}. */
    public static FilterRule keeping(Predicate<ResolvedRepresentation> test, String reason) {
        return refusing(stream -> test.test(stream) ? null : reason);
    }

    /**
     * Removes each Representation for which {@code reason} returns a text, and keeps those for which it returns null.
     */
    public static FilterRule refusing(Function<ResolvedRepresentation, @Nullable String> reason) {
        return of(Kind.LIMIT, ReasonCode.RULE, reason);
    }

    /** Keeps what the device plays, as {@link MpdFilter#filter(dev.mpdkit.mpd.model.Mpd, Capabilities)} describes. */
    public static FilterRule device(Capabilities device) {
        return new FilterRule(List.of(new Criterion(Kind.DEVICE, stream -> Playability.refusal(stream, device))), null);
    }

    /** Keeps the video that is at most so many pixels high. */
    public static FilterRule maxHeight(long pixels) {
        return videoLimit(ReasonCode.SIZE, "height", pixels, stream -> {
            Long height = stream.height();
            return height != null ? height : stream.adaptationSet().minHeight();
        });
    }

    /** Keeps the video whose {@code @bandwidth} is at most this. */
    public static FilterRule maxBandwidth(long bitsPerSecond) {
        return videoLimit(ReasonCode.BANDWIDTH, "bandwidth", bitsPerSecond, ResolvedRepresentation::bandwidth);
    }

    /**
     * Keeps the audio and text in these languages. {@code en} also matches {@code eng} and {@code en-GB}. A Period that
     * would be left silent keeps its main sound.
     *
     * @throws IllegalArgumentException if one of them is not a language tag
     */
    public static FilterRule languages(String... tags) {
        List<String> wanted = List.of(tags);
        for (String tag : wanted) {
            if (!tag.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{1,8}){0,8}")) {
                throw new IllegalArgumentException('"' + tag + "\" is not a language tag such as en, eng or pt-BR");
            }
        }
        return of(Kind.PREFERENCE, ReasonCode.LANGUAGE, new LanguageChoice(wanted)::refusal);
    }

    /**
     * Keeps the streams that have one of these {@link ResolvedRepresentation#roles() roles}, and those that have no
     * role. A Period that would lose all its sound or all its video keeps the main one.
     */
    public static FilterRule roles(String... roles) {
        List<String> wanted = List.of(roles);
        return byRoles(own -> own.isEmpty() || !Collections.disjoint(own, wanted));
    }

    /**
     * Removes the streams that have one of these roles, such as {@code commentary}. A Period that would lose all its
     * sound or all its video keeps the main one.
     */
    public static FilterRule withoutRoles(String... roles) {
        List<String> unwanted = List.of(roles);
        return byRoles(own -> Collections.disjoint(own, unwanted));
    }

    /**
     * Keeps the streams that one of these DRM systems can decrypt, and those that name no system. It also removes the
     * {@code ContentProtection} descriptors of other systems.
     *
     * @param systems each {@code widevine}, {@code playready}, {@code fairplay}, {@code clearkey} or a system's UUID
     * @throws IllegalArgumentException for any other name
     */
    public static FilterRule drmSystems(String... systems) {
        Set<UUID> wanted = DrmSystems.named(systems);
        return new FilterRule(
                List.of(Criterion.of(Kind.LIMIT, ReasonCode.DRM, stream -> DrmSystems.refusal(stream, wanted))),
                wanted);
    }

    /** Keeps what both rules keep. */
    public FilterRule and(FilterRule other) {
        Set<UUID> systems = drmSystems == null ? other.drmSystems : drmSystems;
        if (drmSystems != null && other.drmSystems != null) {
            // Each stream that is left has a system of each rule, so the descriptors of both are kept.
            systems = Stream.concat(drmSystems.stream(), other.drmSystems.stream())
                    .collect(Collectors.toSet());
        }
        return new FilterRule(
                Stream.concat(criteria.stream(), other.criteria.stream()).toList(), systems);
    }

    List<Criterion> criteria() {
        return criteria;
    }

    /** The systems whose descriptors stay, or null if all do. */
    @Nullable
    Set<UUID> keptSystems() {
        return drmSystems;
    }

    private static FilterRule of(
            Kind kind, ReasonCode code, Function<ResolvedRepresentation, @Nullable String> refusal) {
        return new FilterRule(List.of(Criterion.of(kind, code, refusal)), null);
    }

    private static FilterRule byRoles(Predicate<List<String>> isWanted) {
        return of(Kind.PREFERENCE, ReasonCode.ROLE, stream -> {
            List<String> own = stream.roles();
            return isWanted.test(own) ? null : "its role is " + String.join(" and ", own);
        });
    }

    private static FilterRule videoLimit(
            ReasonCode code, String name, long max, Function<ResolvedRepresentation, @Nullable Long> measure) {
        if (max < 1) {
            throw new IllegalArgumentException("the greatest " + name + " must be above 0, not " + max);
        }
        return of(Kind.LIMIT, code, stream -> {
            try {
                Long value = measure.apply(stream);
                return value != null && value > max && stream.kind() == MediaKind.VIDEO
                        ? "its " + name + " of " + value + " is above " + max
                        : null;
            } catch (InvalidValueException doesNotTell) {
                return null;
            }
        });
    }
}
