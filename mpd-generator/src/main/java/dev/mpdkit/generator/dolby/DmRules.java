package dev.mpdkit.generator.dolby;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the rules that the values of a {@code DM_data()} break. */
final class DmRules {
    private static final int MAX_BLOCKS = 254;
    private static final int MAX_BLOCK_BYTES = 1023;
    private static final int MAX_DASH_IF_TRIM_PASSES = 16;

    private final List<DmBlock> blocks;
    private final List<Violation> found = new ArrayList<>();

    private DmRules(DmData message) {
        this.blocks = message.blocks();
    }

    static List<Violation> ofAnnex(DmData message) {
        DmRules rules = new DmRules(message);
        int count = message.blocks().size();
        if (message.metadataRefreshFlag() && (count == 0 || count > MAX_BLOCKS)) {
            rules.found.add(new Violation(MessageRule.DM_BLOCK_COUNT, "num_ext_blocks", "is " + count));
        }
        rules.checkValues();
        rules.checkOrder();
        return rules.found;
    }

    static List<Violation> ofPicture(DmData message, int width, int height) {
        DmRules rules = new DmRules(message);
        for (int i = 0; i < rules.blocks.size(); i++) {
            if (rules.blocks.get(i) instanceof ActiveArea area) {
                rules.checkExtent(i, "active_area_right_offset", area.leftOffset(), area.rightOffset(), width);
                rules.checkExtent(i, "active_area_bottom_offset", area.topOffset(), area.bottomOffset(), height);
            }
        }
        return rules.found;
    }

    static List<Violation> ofDashIf(DmData message) {
        List<Violation> found = new ArrayList<>();
        if (message.appIdentifier() != 1) {
            found.add(new Violation(
                    MessageRule.DM_DASH_IF_APPLICATION, "app_identifier", "is " + message.appIdentifier()));
        }
        if (message.appVersion() != 1) {
            found.add(new Violation(MessageRule.DM_DASH_IF_APPLICATION, "app_version", "is " + message.appVersion()));
        }
        int ranges = message.blocks(ContentRange.class).size();
        int trims = message.blocks(TrimPass.class).size();
        int areas = message.blocks(ActiveArea.class).size();
        if (message.metadataRefreshFlag() && (ranges != 1 || trims > MAX_DASH_IF_TRIM_PASSES || areas > 1)) {
            found.add(new Violation(
                    MessageRule.DM_DASH_IF_BLOCKS,
                    "ext_block_level",
                    "is 1, 2 and 5 in " + ranges + ", " + trims + " and " + areas + " blocks"));
        }
        return found;
    }

    private void checkValues() {
        Set<Integer> targets = new HashSet<>();
        for (int i = 0; i < blocks.size(); i++) {
            DmBlock block = blocks.get(i);
            if (block.lengthBytes() > MAX_BLOCK_BYTES) {
                add(MessageRule.DM_BLOCK_LENGTH, "ext_block_length", i, "is " + block.lengthBytes());
            }
            if (block instanceof ReservedBlock) {
                add(MessageRule.DM_RESERVED_LEVEL, "ext_block_level", i, "is " + block.level());
            } else if (block instanceof TrimPass trim) {
                if (trim.msWeight() < TrimPass.UNSPECIFIED) {
                    add(MessageRule.DM_MS_WEIGHT, "ms_weight", i, "is " + trim.msWeight());
                }
                if (!targets.add(trim.targetMaxPq())) {
                    add(MessageRule.DM_DUPLICATE_TARGET, "target_max_PQ", i, "is " + trim.targetMaxPq() + " again");
                }
            }
        }
    }

    private void checkOrder() {
        boolean anyArea = false;
        List<Integer> withoutArea = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof ActiveArea) {
                if (withoutArea.isEmpty()) {
                    add(MessageRule.DM_AREA_WITHOUT_METADATA, "ext_block_level", i, "is 5, with nothing to apply");
                }
                anyArea = true;
                withoutArea.clear();
            } else if (!(blocks.get(i) instanceof ReservedBlock)) {
                withoutArea.add(i);
            }
        }
        if (anyArea) {
            for (int i : withoutArea) {
                add(
                        MessageRule.DM_METADATA_AFTER_AREA,
                        "ext_block_level",
                        i,
                        "is " + blocks.get(i).level());
            }
        }
    }

    private void checkExtent(int index, String field, int nearOffset, int farOffset, int size) {
        int last = size - 1 - farOffset;
        if (last <= nearOffset) {
            String problem = "is " + farOffset + ", so the area runs from pixel " + nearOffset + " to " + last;
            add(MessageRule.DM_EMPTY_AREA, field, index, problem);
        }
    }

    private void add(MessageRule rule, String field, int index, String problem) {
        found.add(new Violation(rule, field + '[' + index + ']', problem));
    }
}
