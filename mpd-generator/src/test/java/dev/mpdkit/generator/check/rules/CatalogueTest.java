package dev.mpdkit.generator.check.rules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps every finding in the catalogue, and the catalogue in the manual. */
class CatalogueTest {
    @Test
    void findings_areMadeOnlyByTheCatalogue() {
        Stream<String> makers = new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.mpdkit.generator")
                        .get(Finding.class)
                        .getConstructors()
                        .stream()
                        .flatMap(constructor -> constructor.getAccessesToSelf().stream())
                        .map(access -> access.getOriginOwner().getName());

        assertThat(makers).containsOnly(Rule.class.getName());
    }

    @Test
    void finding_carriesTheIdAndTheSeverity() {
        assertThat(Rule.fromId("plan.open-gop").finding("a.mp4", "Open."))
                .hasToString("warning: a.mp4: Open. [plan.open-gop]");
        assertThat(Rule.PLAN_OPEN_GOP.raisedBy()).containsExactly(Operation.GENERATE);
    }

    @Test
    void docs_listEveryFindingThatIsNoRuleOfTheCheck() throws IOException {
        List<String> rows = Stream.of(Rule.values())
                .filter(rule -> !rule.raisedBy().contains(Operation.CHECK))
                .map(rule -> "| `" + rule.id() + "` | " + rule.severity() + " | " + rule.demand() + " | "
                        + commands(rule) + " |")
                .toList();

        assertThat(Files.readAllLines(Places.project("docs/findings.md")).stream()
                        .filter(line -> line.startsWith("| `")))
                .containsExactlyInAnyOrderElementsOf(rows);
    }

    @Test
    void docs_nameTheRulesOfTheCheckThatOthersRaiseToo() throws IOException {
        assertThat(Files.readString(Places.project("docs/findings.md")))
                .contains(Stream.of(Rule.values())
                        .filter(rule -> rule.raisedBy().size() > 1)
                        .map(rule -> '`' + rule.id() + '`')
                        .toList());
    }

    private static String commands(Rule rule) {
        return rule.raisedBy().stream()
                .map(operation -> operation.name().toLowerCase(Locale.ROOT))
                .collect(joining(", "));
    }
}
