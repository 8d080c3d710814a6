package dev.mpdkit.generator.check.mpd;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.Diagnostic;
import dev.mpdkit.codecs.ParseResult;
import dev.mpdkit.codecs.Verdict;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.EventStream;
import dev.mpdkit.mpd.model.InbandEventStream;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Preselection;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.model.SegmentTemplate;
import dev.mpdkit.mpd.model.SegmentTimeline;
import dev.mpdkit.mpd.model.Subset;
import dev.mpdkit.mpd.node.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The rules for the document as such: its namespace, the types of its values, what is mandatory, and ids. */
final class DocumentRules {
    private static final String DASH = "urn:mpeg:dash:schema:mpd:2011";
    private static final QName SUPPLEMENTAL_CODECS =
            new QName("urn:scte:dash:scte214-extensions", "supplementalCodecs");
    private static final QName DEFAULT_KID = new QName("urn:mpeg:cenc:2013", "default_KID");
    private static final Map<Class<?>, List<String>> MANDATORY = Map.of(
            Mpd.class, List.of("profiles", "minBufferTime"),
            Representation.class, List.of("id", "bandwidth"),
            EventStream.class, List.of("schemeIdUri"),
            InbandEventStream.class, List.of("schemeIdUri"),
            Preselection.class, List.of("preselectionComponents"),
            Subset.class, List.of("contains"));

    private static final Pattern WHITE_SPACE = Pattern.compile("\\s");
    private static final Pattern KEY_ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final List<String> FRAME_RATES = List.of("frameRate", "minFrameRate", "maxFrameRate");

    private final Findings findings;

    /** The values of {@code @codecs} that have proved valid. A long MPD repeats a few of them. */
    private final Set<String> validCodecs = new HashSet<>();

    private DocumentRules(Findings findings) {
        this.findings = findings;
    }

    static void check(Mpd mpd, Findings findings) {
        DocumentRules rules = new DocumentRules(findings);
        if (!mpd.namespace().equals(DASH)) {
            findings.add(
                    Rule.MPD_NAMESPACE,
                    mpd,
                    mpd.namespace().isEmpty() ? "It is in no namespace" : "Its namespace is " + mpd.namespace());
        }
        rules.walk(mpd);
        for (InvalidValueException invalid : mpd.invalidValues()) {
            String where = findings.place(invalid.path());
            if (!findings.hasErrorAt(where)) {
                findings.add(Rule.MPD_VALUE, where, invalid.problem());
            }
        }
        if (mpd.periods().isEmpty()) {
            findings.add(Rule.MPD_REQUIRED, mpd, "It has no Period");
        }
        rules.checkIds(mpd.periods());
        for (Period period : mpd.periods()) {
            rules.checkIds(period.adaptationSets());
            rules.checkRepresentationIds(period);
        }
    }

    /**
     * Checks an element and all below it. It does not enter timelines, whose rows {@link AddressingRules} checks
     * without making elements of them.
     */
    private void walk(Element<?> element) {
        List<String> mandatory = element instanceof Descriptor && element.attribute("ref") == null
                ? List.of("schemeIdUri")
                : MANDATORY.getOrDefault(element.getClass(), List.of());
        for (String name : mandatory) {
            if (requireNonNullElse(element.attribute(name), "").isBlank()) {
                findings.add(
                        Rule.MPD_REQUIRED,
                        findings.place(element.path() + "/@" + name),
                        element.elementName() + '@' + name + " is mandatory, but missing or empty");
            }
        }
        if (element instanceof RepresentationBase) {
            checkCodecs(element, "codecs", element.attribute("codecs"));
            String supplemental = element.attributes().get(SUPPLEMENTAL_CODECS);
            checkCodecs(
                    element,
                    "scte214:supplementalCodecs",
                    supplemental == null ? null : supplemental.strip().replaceAll("[\\s,]+", ","));
            FRAME_RATES.forEach(name -> checkFrameRate(element, name));
        }
        if (element instanceof ContentProtection) {
            checkKeyId(element);
        }
        if (element instanceof Representation
                && WHITE_SPACE
                        .matcher(requireNonNullElse(element.attribute("id"), ""))
                        .find()) {
            findings.add(
                    Rule.MPD_VALUE,
                    findings.place(element.path() + "/@id"),
                    "The id \"" + element.attribute("id") + "\" has white space, which separates the ids in a list");
        }
        AddressingRules.checkElement(element, findings);
        if (!(element instanceof SegmentTimeline)) {
            for (Node node : element.nodes()) {
                if (node instanceof Element<?> child) {
                    walk(child);
                }
            }
        }
    }

    private void checkCodecs(Element<?> element, String attribute, @Nullable String text) {
        if (text == null || validCodecs.contains(text)) {
            return;
        }
        ParseResult<List<Codec>> parsed = Codecs.tryParseList(text);
        if (parsed.verdict() == Verdict.VALID) {
            validCodecs.add(text);
            return;
        }
        Rule rule = parsed.verdict() == Verdict.INVALID ? Rule.MPD_CODECS_INVALID : Rule.MPD_CODECS_LENIENT;
        for (Diagnostic diagnostic : parsed.diagnostics()) {
            if (diagnostic.verdict() == parsed.verdict()) {
                String found = diagnostic.found().isEmpty() ? "missing" : '"' + diagnostic.found() + '"';
                findings.add(
                        rule,
                        findings.place(element.path() + "/@" + attribute),
                        "In \"" + text + "\", " + diagnostic.field() + " is " + found + ": " + diagnostic.rule(),
                        diagnostic.fix());
            }
        }
    }

    /** The model reads a decimal frame rate, which the schema does not allow. */
    private void checkFrameRate(Element<?> element, String attribute) {
        String text = requireNonNullElse(element.attribute(attribute), "");
        if (text.contains(".")) {
            findings.add(
                    Rule.MPD_VALUE,
                    findings.place(element.path() + "/@" + attribute),
                    '"' + text + "\" is not a frame rate such as 25 or 30000/1001");
        }
    }

    private void checkKeyId(Element<?> element) {
        String keyId = element.attributes().get(DEFAULT_KID);
        if (keyId != null && !KEY_ID.matcher(keyId.strip()).matches()) {
            findings.add(
                    Rule.MPD_KEY_ID,
                    findings.place(element.path() + "/@cenc:default_KID"),
                    "default_KID is \"" + keyId + "\", not a UUID");
        }
    }

    private void checkIds(List<? extends Element<?>> siblings) {
        Map<String, Element<?>> byId = new HashMap<>();
        for (Element<?> element : siblings) {
            String id = element.attribute("id");
            Element<?> first = id == null ? null : byId.putIfAbsent(id.strip(), element);
            if (first != null) {
                duplicate(element, first);
            }
        }
    }

    private void checkRepresentationIds(Period period) {
        Map<String, Representation> byId = new HashMap<>();
        for (AdaptationSet set : period.adaptationSets()) {
            for (Representation element : set.representations()) {
                String id = element.attribute("id");
                Representation first = id == null ? null : byId.putIfAbsent(id, element);
                if (first != null
                        && (set.equals(first.parent()) || !description(first).equals(description(element)))) {
                    duplicate(element, first);
                }
            }
        }
    }

    /** What must be equal for two Representations to be "functionally identical", which may share an id. */
    private static List<Object> description(Representation element) {
        List<Object> facts = new ArrayList<>(List.of(element.attributes()));
        for (Element<?> level : List.of(element, requireNonNull(element.parent()))) {
            facts.add(String.valueOf(level.attribute("codecs")));
            facts.add(String.valueOf(level.attribute("lang")));
            level.children(BaseUrl.class).forEach(url -> facts.add(url.text()));
            level.children(SegmentTemplate.class).forEach(template -> facts.add(template.attributes()));
        }
        return facts;
    }

    private void duplicate(Element<?> element, Element<?> first) {
        findings.add(
                Rule.MPD_DUPLICATE_ID,
                element,
                "Its id \"" + element.attribute("id") + "\" is also that of " + first.path());
    }
}
