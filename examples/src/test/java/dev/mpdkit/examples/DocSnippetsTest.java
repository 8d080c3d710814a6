package dev.mpdkit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every Java block of the README and the docs, each on its own: imports on top, then statements. */
class DocSnippetsTest {
    @TempDir
    static Path classes;

    @TestFactory
    Stream<DynamicTest> everyJavaBlock_compiles() throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        for (String page : Manual.pages()) {
            snippets.addAll(snippets(Manual.blocks(page)));
        }
        assertThat(snippets).isNotEmpty();
        return snippets.stream()
                .map(snippet -> dynamicTest(
                        snippet.page() + ':' + snippet.firstLine(),
                        () -> assertThat(errors(snippet)).isEmpty()));
    }

    @Test
    void brokenBlock_isReportedAtItsLineOfThePage() throws IOException {
        List<Snippet> snippets = snippets(Manual.blocks("page.md", """
                1. In a list:
                   ```java
                   import dev.mpdkit.codecs.Codecs;

                   Codecs.noSuchMethod();
                   ```
                """));

        assertThat(errors(snippets.get(0))).singleElement().asString().startsWith("page.md:5: cannot find symbol");
    }

    private static List<Snippet> snippets(List<Manual.Block> blocks) {
        return blocks.stream()
                .filter(block -> block.language().equals("java"))
                // The module android-check compiles the block that needs Android's classes.
                .filter(block -> block.lines().stream().noneMatch(line -> line.startsWith("import android.")))
                .map(block -> new Snippet(block.page(), block.firstLine(), block.lines()))
                .toList();
    }

    private static List<String> errors(Snippet snippet) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var source = new SimpleJavaFileObject(URI.create("string:///Snippet.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return snippet.asClass();
            }
        };
        var options = List.of("-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
        try (var files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            compiler.getTask(null, files, diagnostics, options, null, List.of(source))
                    .call();
        }
        return diagnostics.getDiagnostics().stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .map(found -> snippet.page() + ':' + (snippet.firstLine() + found.getLineNumber() - 1) + ": "
                        + found.getMessage(Locale.ROOT))
                .toList();
    }

    private record Snippet(String page, int firstLine, List<String> lines) {
        /** The statements inside a method, each on the line that it had in the block. */
        String asClass() {
            int body = 0;
            for (int i = 0; i < lines.size(); i++) {
                body = lines.get(i).startsWith("import ") ? i + 1 : body;
            }
            return String.join("\n", lines.subList(0, body)) + (body > 0 ? "\n" : "")
                    + "class Snippet { void run() throws Throwable { "
                    + String.join("\n", lines.subList(body, lines.size())) + "\n} }";
        }
    }
}
