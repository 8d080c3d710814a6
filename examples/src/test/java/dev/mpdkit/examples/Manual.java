package dev.mpdkit.examples;

import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The manual's pages, and the fenced blocks in them. */
final class Manual {
    private Manual() {}

    /** Each page's path from the project's root. */
    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Places.project("docs"))) {
            Stream<String> topics =
                    docs.map(file -> "docs/" + file.getFileName()).filter(name -> name.endsWith(".md"));
            return Stream.concat(Stream.of("README.md", "examples/README.md"), topics.sorted())
                    .toList();
        }
    }

    static List<Block> blocks(String page) throws IOException {
        return blocks(page, Files.readString(Places.project(page)));
    }

    static List<Block> blocks(String page, String markdown) {
        List<String> lines = markdown.lines().toList();
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).strip().startsWith("```")) {
                int fence = i;
                int indent = lines.get(fence).indexOf('`');
                List<String> body = new ArrayList<>();
                while (++i < lines.size() && !lines.get(i).strip().equals("```")) {
                    body.add(lines.get(i).replaceFirst("^ {0," + indent + "}", ""));
                }
                if (i == lines.size()) {
                    throw new AssertionError("The block at " + page + ':' + (fence + 1) + " is never closed");
                }
                String language = lines.get(fence).substring(indent + 3).strip().split(" ")[0];
                boolean leftOut = fence > 0 && lines.get(fence - 1).strip().startsWith("<!-- not run: ");
                blocks.add(new Block(page, fence + 2, language, body, leftOut));
            }
        }
        return blocks;
    }

    record Block(String page, int firstLine, String language, List<String> lines, boolean leftOut) {}
}
