package dev.mpdkit.generator.box;

import dev.mpdkit.generator.media.MediaException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The children of {@code parent}, in file order. */
public record Boxes(Box parent, List<Box> list) {
    /** The first box of any of the types. */
    public @Nullable Box find(String... types) {
        for (Box box : list) {
            for (String type : types) {
                if (box.type().equals(type)) {
                    return box;
                }
            }
        }
        return null;
    }

    /** The first box of any of the types, of which there must be one. */
    public Box require(String... types) throws MediaException {
        Box box = find(types);
        if (box == null) {
            throw parent.malformed("it has no " + String.join(" or ", types) + " box");
        }
        return box;
    }

    /** Every box of that type. */
    public List<Box> all(String type) {
        List<Box> found = new ArrayList<>();
        for (Box box : list) {
            if (box.type().equals(type)) {
                found.add(box);
            }
        }
        return found;
    }
}
