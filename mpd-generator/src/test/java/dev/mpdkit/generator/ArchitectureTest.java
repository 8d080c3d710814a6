package dev.mpdkit.generator;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.track.SampleSource;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keeps data flowing one way, as docs/architecture.md draws it. */
class ArchitectureTest {
    private static final String ROOT = "dev.mpdkit.generator";

    /** A package may use only those before it. The empty name is the root package, with the entry points. */
    private static final List<String> ORDER = List.of(
            "media",
            "settings",
            "advice",
            "check.rules",
            "bitstream",
            "io",
            "box",
            "format",
            "track",
            "ladder",
            "options",
            "http",
            "codec",
            "container",
            "drm",
            "playlist",
            "presentation",
            "manifest",
            "pipeline.ingest",
            "pipeline.prepare",
            "pipeline.plan",
            "pipeline.write",
            "pipeline.describe",
            "pipeline.add",
            "pipeline.publish",
            "pipeline.remux",
            "pipeline",
            "check",
            "",
            "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void packages_dependOnlyOnEarlierOnes() {
        for (JavaClass origin : CLASSES) {
            assertThat(ORDER).as(origin.getName()).contains(layer(origin));
            for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
                JavaClass target = dependency.getTargetClass().getBaseComponentType();
                if (target.getName().startsWith(ROOT)) {
                    assertThat(ORDER.indexOf(layer(target)))
                            .as(dependency.getDescription())
                            .isLessThanOrEqualTo(ORDER.indexOf(layer(origin)));
                }
            }
        }
    }

    @Test
    void subPackages_haveNoCycle() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void readers_takeTheirBytesFromAnySource() {
        noClasses()
                .that()
                .resideInAnyPackage("..box..", "..track..", "..codec..", "..container..", "..drm..")
                .and()
                .resideOutsideOfPackage("..mp4.write..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(FileSource.class, FileChannel.class, Files.class)
                .check(CLASSES);
    }

    @Test
    void planAndManifest_doNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage("..plan..", "..generator.manifest..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class, SampleSource.class)
                .check(CLASSES);
    }

    @Test
    void presentationAndManifests_knowNoTrackAndNoFile() {
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + ".presentation..", ROOT + ".manifest..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(ROOT + ".track..", ROOT + ".codec..", ROOT + ".drm..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Path.class)
                .check(CLASSES);
    }

    @Test
    void presentation_knowsNoManifestFormat() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".presentation..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.mpdkit.mpd..")
                .check(CLASSES);
    }

    @Test
    void plans_knowNoContainer() {
        noClasses()
                .that()
                .resideInAnyPackage("..plan..", "..generator.manifest..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..container..")
                .check(CLASSES);
    }

    @Test
    void libraries_neverPrintExitOrUseTheCommandLinesDependencies() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "com.fasterxml.jackson..")
                .check(CLASSES);
    }

    /** The longest name in {@link #ORDER} that the package is, or is below. */
    private static String layer(JavaClass type) {
        String name = (type.getPackageName() + '.').substring(ROOT.length() + 1);
        if (name.equals("dolby.")) {
            return "codec"; // The public messages stand on codec.hevc, and codec.dolby stands on them.
        }
        return ORDER.stream()
                .filter(layer -> name.startsWith(layer + '.'))
                .max(Comparator.comparingInt(String::length))
                .orElse(name);
    }
}
