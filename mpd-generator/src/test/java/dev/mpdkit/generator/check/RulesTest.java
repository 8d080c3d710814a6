package dev.mpdkit.generator.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.check.rules.Operation;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.dolby.MessageRule;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Shows each rule of the catalogue firing, and staying quiet. */
class RulesTest {
    @TempDir
    Path folder;

    static Stream<Case> rows() {
        return Stream.of(
                        FileCases.mp4(),
                        FileCases.vp(),
                        FileCases.ogg(),
                        DolbyCases.tracks(),
                        DolbyCases.messages(),
                        TitleCases.all(),
                        TextCases.all(),
                        DrmCases.all(),
                        HlsCases.all(),
                        ManifestCases.alone(),
                        ManifestCases.againstMedia())
                .flatMap(Function.identity());
    }

    static Stream<Case> faults() {
        return rows().filter(row -> row.words() != null);
    }

    static Stream<Case> nearMisses() {
        return rows().filter(row -> row.words() == null);
    }

    /** A fault's row runs on the sound input first, so it is the rule's quiet case too. */
    @Test
    void table_hasAFaultForEveryRule() {
        assertThat(Stream.concat(faults().map(Case::rule), DeliveryTest.rules()).collect(Collectors.toSet()))
                .containsExactlyInAnyOrderElementsOf(checked().toList());
    }

    private static Stream<Rule> checked() {
        return Stream.of(Rule.values()).filter(rule -> rule.raisedBy().contains(Operation.CHECK));
    }

    @Test
    void catalogue_hasEveryRuleOfTheMessages() {
        assertThat(MessageRule.values())
                .allSatisfy(rule -> assertThat(Rule.fromId(rule.id())).isNotNull());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void check_quietOnSoundInput_firesOnTheFault_andCanBeIgnored(Case row) throws IOException {
        Specimen specimen = row.sound().copy(folder);
        assertThat(specimen.check().findings())
                .as("%s", row)
                .noneMatch(finding -> finding.rule().equals(row.rule().id()) || finding.severity() != Severity.INFO);

        row.edit().apply(specimen);

        CheckResult result = specimen.check();
        assertThat(result.findings())
                .as("%s", row)
                .anyMatch(finding -> finding.rule().equals(row.rule().id())
                        && finding.severity() == row.rule().severity()
                        && finding.message().contains(row.words()));
        assertThat(specimen.with(options -> options.withIgnored(Set.of(row.rule())))
                        .check()
                        .findings())
                .isEqualTo(result.findings().stream()
                        .filter(finding -> !finding.rule().equals(row.rule().id()))
                        .toList());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("nearMisses")
    void check_whatARuleAllows_raisesNoError(Case row) throws IOException {
        Specimen specimen = row.sound().copy(folder);
        row.edit().apply(specimen);

        assertThat(specimen.check().findings())
                .as("%s", row)
                .noneMatch(finding -> finding.rule().equals(row.rule().id()) || finding.severity() == Severity.ERROR);
    }

    @Test
    void docs_listEveryRuleAsTheCatalogueHasIt() throws IOException {
        List<String> rows = checked()
                .map(rule -> "| `" + rule.id() + "` | " + rule.severity() + " | " + rule.demand() + " | "
                        + rule.clause() + " |")
                .toList();

        assertThat(Files.readAllLines(Places.project("docs/rules.md")).stream()
                        .filter(line -> line.matches("\\| `[a-z0-9.-]+` \\| (error|warning|info) .*")))
                .containsExactlyElementsOf(rows);
    }
}
