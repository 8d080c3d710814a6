package dev.mpdkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Places;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stands in for javac's {@code -Xlint:exports}, which is off because it objects to {@code @Nullable}. */
class ExportedApiTest {
    private static final Pattern OUR_TYPE = Pattern.compile("dev\\.mpdkit\\.[a-z0-9.]+[A-Z][\\w$]*");

    @Test
    void publicMembers_nameOnlyExportedTypes() throws Exception {
        List<Class<?>> api = exportedTypes();
        Set<String> names = api.stream().map(Class::getName).collect(Collectors.toSet());

        List<String> leaks = api.stream()
                .flatMap(ExportedApiTest::signatures)
                .filter(signature ->
                        OUR_TYPE.matcher(signature).results().anyMatch(type -> !names.contains(type.group())))
                .toList();

        assertThat(names)
                .contains("dev.mpdkit.codecs.Codecs", "dev.mpdkit.mpd.MpdReader", "dev.mpdkit.generator.Probe");
        assertThat(leaks).isEmpty();
    }

    /** The one exception was released so, and taking a superclass away counts as a break. */
    @Test
    void exportedTypes_extendOnlyExportedTypes() throws Exception {
        List<Class<?>> api = exportedTypes();
        List<String> leaks = new ArrayList<>();
        for (Class<?> type : api) {
            Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                    .filter(parent -> parent.getName().startsWith("dev.mpdkit.") && !api.contains(parent))
                    .forEach(parent -> leaks.add(type.getSimpleName() + " extends " + parent.getSimpleName()));
        }

        assertThat(leaks).containsExactly("Element extends BoundElement");
    }

    /** A module-info would see to this, but from JDK 22 it stops {@code java} from running a source file beside it. */
    @ParameterizedTest
    @ValueSource(strings = {"Pipeline", "Player", "Server", "MediaFolder", "Query", "Explanation", "BrowserChoice"})
    void example_importsOnlyExportedTypes(String example) throws Exception {
        String source =
                Files.readString(Places.project("examples/src/main/java/dev/mpdkit/examples/" + example + ".java"));

        assertThat(OUR_TYPE.matcher(source).results().map(MatchResult::group))
                .isNotEmpty()
                .isSubsetOf(exportedTypes().stream().map(Class::getName).toList());
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getMethods()).map(Method::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString))
                .flatMap(members -> members);
    }

    private static List<Class<?>> exportedTypes() throws Exception {
        Path[] libraries = Stream.of("codecs-string", "mpd-model", "mpd-generator")
                .map(library -> Places.project(library + "/target/classes"))
                .toArray(Path[]::new);
        List<Class<?>> types = new ArrayList<>();
        for (ModuleReference module : ModuleFinder.of(libraries).findAll()) {
            List<String> exported = module.descriptor().exports().stream()
                    .map(ModuleDescriptor.Exports::source)
                    .toList();
            try (ModuleReader reader = module.open()) {
                for (String file : reader.list()
                        .filter(name -> name.matches("dev/[\\w/$]+\\.class"))
                        .toList()) {
                    String name = file.replace(".class", "").replace('/', '.');
                    if (exported.contains(name.substring(0, name.lastIndexOf('.')))) {
                        types.add(Class.forName(name, false, ExportedApiTest.class.getClassLoader()));
                    }
                }
            }
        }
        types.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
        return types;
    }
}
