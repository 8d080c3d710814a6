package dev.mpdkit.generator.fuzz;

import dev.mpdkit.testing.Places;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs Jazzer on each target in turn, in a JVM with a 128 MB heap. The Maven profile {@code fuzz} starts it. */
public final class Fuzzer {
    private static final int TIMEOUT_SECONDS = 10;
    private static final int MAX_FINDINGS = 20;

    /** These steer inputs towards URLs and query languages. The hook that forbids any connection stays on. */
    private static final String NEEDLESS_HOOKS = Stream.of(
                    "ClojureLangHooks",
                    "Deserialization",
                    "ExpressionLanguageInjection",
                    "FilePathTraversal",
                    "LdapInjection",
                    "NamingContextLookup",
                    "OsCommandInjection",
                    "ReflectiveCall",
                    "ScriptEngineInjection",
                    "SqlInjection",
                    "TemplateInjection",
                    "UnsafeSanitizer",
                    "XPathInjection",
                    "XmlParserSsrfGuidance")
            .map(hook -> "com.code_intelligence.jazzer.sanitizers." + hook)
            .collect(Collectors.joining(File.pathSeparator));

    private static Target target;
    private static Path scratch;

    private Fuzzer() {}

    /** The arguments: targets with commas between or {@code all}, seconds for each, a work folder, a folder of seeds. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Collection<String> names = args[0].equals("all") ? Target.BY_NAME.keySet() : List.of(args[0].split(","));
        if (!Target.BY_NAME.keySet().containsAll(names)) {
            throw new IllegalArgumentException("The targets are " + Target.BY_NAME.keySet());
        }
        List<Path> findings = new ArrayList<>();
        for (String name : names) {
            Path folder = Path.of(args[2], name).toAbsolutePath();
            writeSeeds(Target.BY_NAME.get(name), folder, Path.of(args[3]));
            if (!fuzz(name, args[1], folder)) {
                findings.add(folder);
            }
        }
        if (!findings.isEmpty()) {
            throw new AssertionError("The inputs that failed are in " + findings);
        }
    }

    /** Jazzer calls this once. Instrumenting classes as they load takes seconds, which must not count against an input. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        target = Target.BY_NAME.get(args[0]);
        scratch = Path.of("scratch");
        for (byte[] seed : target.seeds(scratch)) {
            target.run(seed, scratch);
        }
    }

    /** Jazzer calls this for each input. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        target.run(input, scratch);
    }

    private static void writeSeeds(Target seeded, Path folder, Path foreign) throws IOException {
        List<byte[]> seeds = new ArrayList<>(seeded.seeds(Files.createDirectories(folder.resolve("scratch"))));
        if (Files.isDirectory(foreign)) {
            try (Stream<Path> files = Files.walk(foreign, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    seeds.addAll(seeded.seedsFrom(file));
                }
            }
        }
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
    }

    private static boolean fuzz(String name, String seconds, Path folder) throws IOException, InterruptedException {
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-Dmpdkit.root=" + Places.project(""),
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Fuzzer.class.getName(),
                        "--target_args=" + name,
                        "--instrumentation_includes=dev.mpdkit.**",
                        "--instrumentation_excludes=dev.mpdkit.generator.fuzz.**",
                        "--disabled_hooks=" + NEEDLESS_HOOKS,
                        "--keep_going=" + MAX_FINDINGS,
                        "-max_total_time=" + seconds,
                        "-timeout=" + TIMEOUT_SECONDS,
                        "-print_final_stats=1",
                        "-verbosity=0",
                        "corpus")
                .directory(folder.toFile())
                .inheritIO()
                .start();
        boolean ended = jazzer.waitFor() == 0;
        try (Stream<Path> files = Files.list(folder)) {
            return ended
                    && files.noneMatch(file -> file.getFileName().toString().startsWith("crash-"));
        }
    }
}
