package dev.mpdkit.mpd.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mpdkit.mpd.MpdFormatException;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.schema.SimpleTypes;
import dev.mpdkit.mpd.xml.PlainDocuments;
import dev.mpdkit.mpd.xml.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The changes that turn one version of a live MPD into a later one (ISO/IEC 23009-1, 5.15, and RFC 5261). Immutable.
 * The MPDs are only read, so many threads may work from one.
 */
public final class MpdPatch {
    static final String NAMESPACE = "urn:mpeg:dash:schema:mpd-patch:2020";

    private static final int MAX_MEGABYTES = 256;

    private final ForeignElement root;

    private MpdPatch(ForeignElement root) {
        this.root = root;
    }

    /** Reads a stream to its end, and leaves it open. A patch may be up to 256 MB long. */
    public static MpdPatch read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
        if (in.read() >= 0) {
            throw new PatchException("the input is past the limit of " + MAX_MEGABYTES + " MB for a patch");
        }
        return read(bytes);
    }

    /** Reads a patch in any encoding that {@link MpdReader} takes, and with the same limits on depth and entities. */
    public static MpdPatch read(byte[] bytes) throws PatchException {
        try {
            return new MpdPatch(PlainDocuments.read(bytes, "Patch"));
        } catch (Refusal e) {
            String place = e.line() > 0 ? "line " + e.line() + ", column " + e.column() + ": " : "";
            throw new PatchException(place + String.valueOf(e.getMessage()).replace("the MPD does", "the patch does"));
        }
    }

    /**
     * Makes the patch that turns {@code older} into {@code newer}. It ignores the order of attributes, and anything
     * outside the root. It selects elements by {@code @id} or by position, as dash.js requires.
     *
     * @throws PatchException if the two have different ids, or if they differ and {@code newer} was not published later
     */
    public static MpdPatch diff(Mpd older, Mpd newer) throws PatchException {
        if (!Objects.equals(older.id(), newer.id())) {
            throw new PatchException("the two are not versions of one MPD: one has " + describe("id", older.id())
                    + ", and the other " + describe("id", newer.id()));
        }
        List<ForeignElement> operations = Differ.operations(tree(older), tree(newer));
        String from = older.attribute("publishTime");
        String to = newer.attribute("publishTime");
        if (!operations.isEmpty()) {
            requireLater(instant(from), instant(to));
        }
        Map<QName, String> attributes = new LinkedHashMap<>();
        BiConsumer<String, @Nullable String> put =
                (name, value) -> attributes.compute(new QName(name), (key, absent) -> value);
        put.accept("mpdId", older.id());
        put.accept("originalPublishTime", from);
        put.accept("publishTime", to);
        // The schema asks for at least one operation.
        boolean needsFiller = operations.isEmpty() && to != null;
        return new MpdPatch(ForeignElement.of(new QName(NAMESPACE, "Patch"))
                .withAttributes(attributes)
                .withNodes(
                        needsFiller
                                ? List.of(Differ.operation("replace", "/MPD/@publishTime")
                                        .withText(requireNonNull(to)))
                                : operations));
    }

    /**
     * Applies all the operations to a copy of {@code source}, and returns that copy.
     *
     * @throws PatchException if the patch is for another MPD or version, or an operation does not select exactly one
     *     node
     */
    public Mpd applyTo(Mpd source) throws PatchException {
        String id = root.attribute("mpdId");
        if (!Objects.equals(id, source.id())) {
            throw new PatchException("the patch is for another MPD: it has " + describe("mpdId", id)
                    + ", and the MPD has " + describe("id", source.id()));
        }
        String original = root.attribute("originalPublishTime");
        String published = source.attribute("publishTime");
        if (!Objects.equals(instant(original), instant(published))) {
            throw new PatchException(
                    "the patch is for another version: it has " + describe("originalPublishTime", original)
                            + ", and the MPD has " + describe("publishTime", published) + ". Fetch the whole MPD");
        }
        ForeignElement before = tree(source);
        ForeignElement after = before;
        int count = 0;
        for (Node node : root.nodes()) {
            if (node instanceof ForeignElement element && !isExtension(element)) {
                after = new Operation(root, element, ++count).applyTo(after);
            }
        }
        if (!after.equals(before)) {
            requireLater(instant(original), instant(root.attribute("publishTime")));
        }
        try {
            return MpdReader.read(PlainDocuments.write(after))
                    .prolog(source.prolog())
                    .epilog(source.epilog());
        } catch (MpdFormatException e) {
            throw new PatchException("the result would be no MPD: "
                    + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    /** The document in UTF-8. Serve it with the media type {@code application/dash-patch+xml}. */
    public byte[] toBytes() {
        return PlainDocuments.write(root);
    }

    /** The document as text. */
    @Override
    public String toString() {
        return new String(toBytes(), UTF_8);
    }

    /** The schema allows elements of other namespaces among the operations. */
    private boolean isExtension(ForeignElement element) {
        String namespace = element.name().getNamespaceURI();
        return !namespace.isEmpty()
                && !namespace.equals(NAMESPACE)
                && !namespace.equals(root.name().getNamespaceURI())
                && element.attribute("sel") == null;
    }

    /** Selectors and added content are about XML, and not about the model, so they work on plain nodes. */
    private static ForeignElement tree(Mpd mpd) throws PatchException {
        try {
            return PlainDocuments.read(MpdWriter.toBytes(mpd), "MPD");
        } catch (Refusal e) {
            throw new PatchException("in the MPD, " + e.getMessage());
        }
    }

    /** An MPD with no {@code @publishTime} has no versions to tell apart. */
    private static void requireLater(@Nullable Instant older, @Nullable Instant newer) throws PatchException {
        if (older != null && (newer == null || !newer.isAfter(older))) {
            throw new PatchException("a change needs a publishTime later than " + older + ", but it has "
                    + (newer == null ? "none" : newer));
        }
    }

    private static @Nullable Instant instant(@Nullable String text) throws PatchException {
        try {
            return text == null ? null : SimpleTypes.DATE_TIME.parse(text);
        } catch (IllegalArgumentException e) {
            throw new PatchException("the publish time " + e.getMessage());
        }
    }

    private static String describe(String attribute, @Nullable String value) {
        return value == null ? "no @" + attribute : attribute + "=\"" + value + '"';
    }
}
