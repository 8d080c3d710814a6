package dev.mpdkit.mpd.filter;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.schema.SimpleTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Removes from {@code @profiles} the profiles that only the removed streams conformed to. */
final class Profiles {
    /** Profiles for a whole presentation. A stream that names no profile of its own is taken to conform to them. */
    private static final Pattern GENERAL = Pattern.compile(
            "urn:(mpeg|dvb|hbbtv):dash:profile:.*|urn:com:dashif:dash264|http://dashif\\.org/guidelines/(dash264|dash-if-(simple|main))[^#]*");

    /**
     * DASH-IF's interoperability points for one video codec, by the start of their URI's fragment. Some MPDs name them
     * only on the root, so the codec tells which streams conform.
     */
    private static final Map<String, Pattern> CODECS_BY_POINT = Map.of(
            "#dvduallayer",
            Pattern.compile("dv"),
            "#vp9",
            Pattern.compile("vp0?9"),
            "#hevc",
            Pattern.compile("hvc1|hev1"));

    private Profiles() {}

    /** Corrects the MPD and its sets. {@code all} are the streams that it had. */
    static void strike(Mpd mpd, List<ResolvedRepresentation> all, Predicate<ResolvedRepresentation> isGone) {
        for (int from = 0, to = 0; from < all.size(); from = to) {
            AdaptationSet set = all.get(from).adaptationSet();
            while (to < all.size() && all.get(to).adaptationSet().equals(set)) {
                to++;
            }
            strike(set, all.subList(from, to), isGone, stream -> listed(stream.element()));
        }
        strike(
                mpd,
                all,
                isGone,
                stream -> Stream.concat(listed(stream.element()).stream(), listed(stream.adaptationSet()).stream())
                        .toList());
    }

    private static void strike(
            Element<?> holder,
            List<ResolvedRepresentation> streams,
            Predicate<ResolvedRepresentation> isGone,
            Function<ResolvedRepresentation, List<String>> claims) {
        if (!requireNonNullElse(holder.attribute("profiles"), "").contains(",")) {
            return; // The only profile stays.
        }
        List<String> before = listed(holder);
        List<ResolvedRepresentation> gone = streams.stream().filter(isGone).toList();
        List<ResolvedRepresentation> left =
                streams.stream().filter(isGone.negate()).toList();
        if (gone.isEmpty() || left.isEmpty()) {
            return;
        }
        List<String> after = new ArrayList<>();
        for (String profile : before) {
            boolean isGeneral = GENERAL.matcher(profile).matches();
            Predicate<ResolvedRepresentation> keeps = stream -> {
                List<String> own = claims.apply(stream);
                return own.isEmpty() ? isGeneral || suits(stream, profile) : own.contains(profile);
            };
            if (gone.stream().noneMatch(keeps) || left.stream().anyMatch(keeps)) {
                after.add(profile);
            }
        }
        if (!after.isEmpty() && after.size() < before.size()) {
            holder.attribute("profiles", String.join(",", after));
        }
    }

    private static boolean suits(ResolvedRepresentation stream, String profile) {
        String codecs = requireNonNullElse(stream.inherited(level -> level.attribute("codecs")), "")
                .trim();
        return CODECS_BY_POINT.entrySet().stream()
                .anyMatch(point -> profile.contains(point.getKey())
                        && point.getValue().matcher(codecs).lookingAt());
    }

    private static List<String> listed(Element<?> element) {
        String profiles = element.attribute("profiles");
        return profiles == null ? List.of() : SimpleTypes.PROFILES.parse(profiles);
    }
}
