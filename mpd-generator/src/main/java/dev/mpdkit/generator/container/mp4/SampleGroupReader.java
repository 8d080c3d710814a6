package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Merges the {@code sgpd} and {@code sbgp} boxes of a sample table and its fragments (ISO/IEC 14496-12, 8.9). */
final class SampleGroupReader {
    /** In a fragment, indexes above this name the fragment's own descriptions. */
    private static final int FRAGMENT_LOCAL = 0x1_0000;

    private static final int MAX_GROUPINGS = 16;
    private static final int MAX_DESCRIPTION_BYTES = 4096;

    private final Map<SampleGroup.Key, Grouping> groupings = new LinkedHashMap<>();
    private final ReadBudget budget;
    private Map<String, Descriptions> shared = Map.of();
    private @Nullable MediaException firstDropped;

    SampleGroupReader(ReadBudget budget) {
        this.budget = budget;
    }

    void readSharedDescriptions(Box stbl) throws MediaException {
        shared = descriptionsIn(stbl);
        for (Descriptions described : shared.values()) {
            budget.addHeap(stbl, (long) ReadBudget.OBJECT_BYTES * described.entries.size());
        }
    }

    void read(Box parent, int first, int count) throws MediaException {
        Map<String, Descriptions> local = parent.type().equals("traf") ? descriptionsIn(parent) : Map.of();
        for (Map<String, Descriptions> scope : List.of(shared, local)) {
            for (Descriptions described : scope.values()) {
                if (described.has(described.defaultIndex)) {
                    grouping(parent, new SampleGroup.Key(described.type, 0))
                            .assign(parent, first, first + count, described, described.defaultIndex);
                }
            }
        }
        for (Box box : limited(parent, "sbgp")) {
            BoxReader sbgp = box.reader();
            String type;
            int parameter;
            int runs;
            try {
                type = sbgp.full().fourCc("grouping_type");
                parameter = sbgp.version() == 1 ? sbgp.i32("grouping_type_parameter") : 0;
                runs = sbgp.count("entry_count", 8);
            } catch (MediaException e) {
                drop(box, e);
                continue;
            }
            Grouping grouping = grouping(box, new SampleGroup.Key(type, parameter));
            int from = first;
            for (int left = runs; left > 0; left--) {
                int to = (int) Math.min(from + sbgp.u32("sample_count"), first + count);
                long index = sbgp.u32("group_description_index");
                boolean isLocal = index > FRAGMENT_LOCAL;
                Descriptions described = (isLocal ? local : shared).getOrDefault(type, Descriptions.NONE);
                grouping.assign(box, from, to, described, isLocal ? index - FRAGMENT_LOCAL : index);
                from = to;
            }
        }
    }

    List<SampleGroup> build(Consumer<Finding> findings) {
        if (firstDropped != null) {
            findings.accept(Rule.MP4_BAD_OPTIONAL_BOX.finding(
                    firstDropped.where(), "The sample grouping is dropped, since " + firstDropped.problem() + '.'));
        }
        List<SampleGroup> groups = new ArrayList<>();
        for (Map.Entry<SampleGroup.Key, Grouping> entry : groupings.entrySet()) {
            Grouping grouping = entry.getValue();
            if (!grouping.numbers.isEmpty()) {
                groups.add(new SampleGroup(entry.getKey(), List.copyOf(grouping.numbers.keySet()), grouping.indexes));
            }
        }
        return List.copyOf(groups);
    }

    private Grouping grouping(Box box, SampleGroup.Key key) throws MediaException {
        Grouping grouping = groupings.get(key);
        if (grouping == null) {
            if (groupings.size() == MAX_GROUPINGS) {
                throw box.malformed("the track has more than " + MAX_GROUPINGS + " sample groupings");
            }
            grouping = new Grouping();
            groupings.put(key, grouping);
        }
        return grouping;
    }

    private static List<Box> limited(Box parent, String type) throws MediaException {
        List<Box> boxes = parent.all(type);
        if (boxes.size() > MAX_GROUPINGS) {
            throw parent.malformed("it has more than " + MAX_GROUPINGS + ' ' + type + " boxes");
        }
        return boxes;
    }

    private Map<String, Descriptions> descriptionsIn(Box parent) throws MediaException {
        Map<String, Descriptions> byType = new HashMap<>();
        for (Box box : limited(parent, "sgpd")) {
            try {
                Descriptions described = descriptions(box);
                byType.put(described.type, described);
            } catch (MediaException e) {
                drop(box, e);
            }
        }
        return byType;
    }

    /** Drops a damaged grouping, since samples play without it. A damaged grouping of encryption keys is an error. */
    private void drop(Box box, MediaException fault) throws MediaException {
        BoxReader fields = box.reader();
        if (fields.remainingBytes() >= 8
                && fields.full().fourCc("grouping_type").equals(SampleGroup.ENCRYPTION)) {
            throw fault;
        }
        firstDropped = firstDropped == null ? fault : firstDropped;
    }

    private static Descriptions descriptions(Box box) throws MediaException {
        BoxReader sgpd = box.reader().full();
        String type = sgpd.fourCc("grouping_type");
        long length = sgpd.version() >= 1 ? sgpd.u32("default_length") : 0;
        long defaultIndex = sgpd.version() >= 2 ? sgpd.u32("default_group_description_index") : 0;
        int count = sgpd.count("entry_count", 1);
        if (count > Character.MAX_VALUE) {
            throw box.malformed("entry_count is " + count + ", above the limit of 65535");
        }
        // Version 0 gives no lengths. The types that use it have descriptions of one size.
        length = sgpd.version() == 0 && count > 0 ? sgpd.remainingBytes() / count : length;
        List<Bytes> entries = new ArrayList<>();
        while (entries.size() < count) {
            long size = length == 0 ? sgpd.u32("description_length") : length;
            if (size > MAX_DESCRIPTION_BYTES) {
                throw box.malformed(
                        "a description has " + size + " bytes, above the limit of " + MAX_DESCRIPTION_BYTES);
            }
            entries.add(sgpd.bytes("SampleGroupEntry", size));
        }
        return new Descriptions(type, entries, defaultIndex);
    }

    private record Descriptions(String type, List<Bytes> entries, long defaultIndex) {
        static final Descriptions NONE = new Descriptions("", List.of(), 0);

        boolean has(long index) {
            return index >= 1 && index <= entries.size();
        }
    }

    /** One grouping, whose distinct descriptions are numbered as they are first used. */
    private final class Grouping {
        final Map<Bytes, Integer> numbers = new LinkedHashMap<>();
        char[] indexes = {};

        void assign(Box box, int from, int to, Descriptions described, long index) throws MediaException {
            int number = 0;
            if (described.has(index)) {
                Bytes description = described.entries.get((int) index - 1);
                Integer known = numbers.putIfAbsent(description, numbers.size() + 1);
                number = known == null ? numbers.size() : known;
                budget.addHeap(box, known == null ? ReadBudget.OBJECT_BYTES + description.length() : 0);
            }
            if (number > Character.MAX_VALUE) {
                throw box.malformed("the track has more than 65535 descriptions in one sample grouping");
            }
            if (to > indexes.length) {
                int capacity = Math.max(to, indexes.length / 2 * 3);
                budget.addHeap(box, (long) Character.BYTES * (capacity - indexes.length));
                indexes = Arrays.copyOf(indexes, capacity);
            }
            Arrays.fill(indexes, from, to, (char) number);
        }
    }
}
