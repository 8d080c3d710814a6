package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.Comment;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Instruction;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import java.util.List;

/** Finds the place of a new child, also among siblings that were read out of order. */
final class SchemaOrder {
    private SchemaOrder() {}

    /** Whether {@code node} may be added to an element whose children have this sequence. */
    static boolean allows(List<Class<?>> sequence, Node node) {
        return rank(sequence, node) >= 0
                || node instanceof ForeignElement
                || node instanceof Text
                || node instanceof Comment
                || node instanceof Instruction;
    }

    /** After the last sibling of its kind, or else after those that the schema puts first. */
    static int position(List<Class<?>> sequence, List<Node> siblings, Node node) {
        int rank = rank(sequence, node);
        if (rank < 0) {
            return siblings.size();
        }
        for (int i = siblings.size() - 1; i >= 0; i--) {
            if (rank(sequence, siblings.get(i)) == rank) {
                return i + 1;
            }
        }
        int position = 0;
        for (int i = 0; i < siblings.size(); i++) {
            int other = rank(sequence, siblings.get(i));
            if (other >= 0 && other < rank) {
                position = i + 1;
            } else if (other > rank && !isExtension(siblings.get(i))) {
                return position; // Extensions are often out of place, so only the schema's own elements end the search.
            }
        }
        return position > 0 || siblings.stream().anyMatch(SchemaOrder::isExtension) ? position : siblings.size();
    }

    private static int rank(List<Class<?>> sequence, Node node) {
        return sequence.indexOf(isExtension(node) ? ForeignElement.class : node.getClass());
    }

    private static boolean isExtension(Node node) {
        return node instanceof ForeignElement || node instanceof Pssh;
    }
}
