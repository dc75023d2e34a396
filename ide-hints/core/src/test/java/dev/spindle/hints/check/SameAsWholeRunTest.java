package dev.spindle.hints.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.hints.testing.CheckedBuild;
import dev.spindle.project.BuildOptions;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Findings that were kept, or found by attributing a few files, are those of a whole run. */
class SameAsWholeRunTest {
  private static final int STEPS = 80;

  /** It opens each provider's file, which hides what other checks fail to tell the observer. */
  private static final String READS_PROVIDERS = "ProviderLoadsItself";

  @TempDir Path folder;
  private Project project;
  private CheckedBuild build;

  @BeforeEach
  void writeTheFirstVariants() {
    project = new Project(folder).options("-A" + BuildOptions.CHECKS_FOLLOW + "=true");
    build =
        new CheckedBuild(
            project,
            List.of(Project.locationOf("dev.spindle.ServiceProvider")),
            new BuildCheck()::run);
    Variants.ALL.keySet().forEach(name -> choose(name + " 0"));
  }

  /** Takes a file's name and the number of its variant. */
  private void choose(String choice) {
    String[] parts = choice.split(" ", -1);
    Variants.write(project, parts[0], Variants.ALL.get(parts[0]).get(Integer.parseInt(parts[1])));
  }

  private boolean keepsFindings(String story) throws IOException, InterruptedException {
    project.delete("out", "gen").copy(project.path("resources"), "out").compile().assertSucceeded();
    return build.assertSameAsWholeRun(story);
  }

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 1)).map(n -> n + Long.getLong("firstSeed", 1));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void randomEdits(long seed) throws IOException, InterruptedException {
    Random random = new Random(seed);
    if (seed % 2 == 0) {
      build.switchOff(READS_PROVIDERS);
    }
    List<String> names = List.copyOf(Variants.ALL.keySet());
    List<String> history = new ArrayList<>();
    Set<List<String>> results = new HashSet<>();
    int kept = 0;
    for (int step = 0; step < STEPS; step++) {
      // Now and then many files change, so that a run visits distant states.
      for (int edits = step % 20 == 0 ? 20 : 1; edits > 0; edits--) {
        String name = names.get(random.nextInt(names.size()));
        history.add(name + " " + random.nextInt(Variants.ALL.get(name).size()));
        choose(history.get(history.size() - 1));
      }
      kept += keepsFindings("seed %d, after %s".formatted(seed, history)) ? 1 : 0;
      results.add(build.findings());
    }
    assertThat(kept).isBetween(STEPS / 10, STEPS - STEPS / 10);
    assertThat(results).hasSizeGreaterThan(3);
  }

  /** From the variants in {@code before}, one edit makes a check report. */
  record Edit(List<String> before, String edit, String check) {}

  static Stream<Edit> editsThatMatter() {
    return Stream.of(
        new Edit(List.of(), "Ids 1", "ServiceIdPattern"),
        new Edit(List.of(), "Letters 1", "ServiceIdPattern"),
        new Edit(List.of(), "Base 3", "ServiceIdPattern"),
        new Edit(List.of(), "Base 1", "ServiceIdDuplicate"),
        new Edit(List.of(), "Alpha 3", "ServiceFileEntry"),
        new Edit(List.of(), "Beta 1", "ForgottenProvider"),
        new Edit(List.of("Beta 5"), "Middle 1", "ForgottenProvider"),
        new Edit(List.of("Beta 1", "Maker 1"), "Maker 0", "ForgottenProvider"),
        new Edit(
            List.of("Beta 1", "resources/plugins.properties 1"),
            "resources/plugins.properties 2",
            "ForgottenProvider"),
        new Edit(List.of("Alpha 5"), "Startup 1", "ProviderLoadsItself"),
        new Edit(List.of("Beta 6"), "Beta 1", "ForgottenProvider"),
        new Edit(List.of("Jdbc 2"), "Jdbc 1", "JdbcDriverRegistration"),
        new Edit(List.of("Source 1"), "Taker 1", "ServiceErrorUncaught"),
        new Edit(List.of("Taker 1"), "Source 1", "ServiceErrorUncaught"),
        new Edit(List.of(), "Walker 1", "SharedServiceLoader"),
        new Edit(List.of(), "Catcher 1", "ServiceErrorUncaught"),
        new Edit(List.of(), "Catcher 2", "ServiceLoaderBypass"),
        new Edit(List.of(), "Setup 1", "JdbcDriverRegistration"),
        new Edit(List.of("src/module-info.java 3", "Caller 1"), "Kinds 1", "ModuleMissingUses"),
        new Edit(
            List.of("src/module-info.java 3", "Caller 1", "Kinds 1", "Wrapper 1"),
            "Wrapper 0",
            "ModuleMissingUses"));
  }

  @ParameterizedTest
  @MethodSource("editsThatMatter")
  void anEditElsewhereBringsAFinding(Edit edit) throws IOException, InterruptedException {
    edit.before().forEach(this::choose);
    keepsFindings("before");
    assertThat(build.findings()).doesNotContain(edit.check());
    choose(edit.edit());
    assertThat(keepsFindings("after")).isFalse();
    assertThat(build.findings()).contains(edit.check());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lz4 1", "Fast 1"})
  void aListedProviderGetsAnotherId(String edit) throws IOException, InterruptedException {
    build.switchOff(READS_PROVIDERS);
    anEditElsewhereBringsAFinding(new Edit(List.of(), edit, "ServiceIdPattern"));
  }

  @Test
  void unrelatedEditsKeepAFinding() throws IOException, InterruptedException {
    choose("Ids 1");
    assertThat(keepsFindings("at first")).isFalse();
    for (String edit : List.of("Ledger 1", "Invoice 2", "Receipt 3", "Ledger 0")) {
      choose(edit);
      assertThat(keepsFindings(edit)).as(edit).isTrue();
    }
    assertThat(build.findings()).containsExactly("ServiceIdPattern");
  }
}
