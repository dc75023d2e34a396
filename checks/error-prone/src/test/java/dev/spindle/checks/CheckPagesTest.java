package dev.spindle.checks;

import static com.google.errorprone.BugPattern.SeverityLevel.SUGGESTION;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.bugpatterns.BugChecker;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every check, shown on the examples of its page. */
class CheckPagesTest {
  private static final String TABLE = "| Check | Default | Why |\n|---|---|---|\n";
  private static final String SUBJECTS = "| Looks at | Checks |\n|---|---|\n";

  @TempDir Path folder;

  static List<CheckPage> pages() {
    return Checked.ALL.stream()
        .map(CheckPage::new)
        .sorted(Comparator.comparing(CheckPage::name))
        .toList();
  }

  private static String level(BugChecker check) {
    return switch (check.defaultSeverity()) {
      case ERROR -> "Error";
      case WARNING -> "Warning";
      case SUGGESTION -> "Suggestion, off by default";
    };
  }

  /** A check's package says what it looks at. */
  private static String bySubject() {
    Map<String, List<String>> links = new TreeMap<>();
    for (CheckPage page : pages()) {
      String subject =
          switch (page.check().getClass().getPackageName().replaceFirst(".*\\.", "")) {
            case "callsites" -> "Calls of `ServiceLoader`";
            case "definitions" -> "Definitions";
            case "files" -> "Hand-written service files";
            case "migration" -> "Other tools' annotations";
            case "modules" -> "Module declarations";
            case "providers" -> "Providers";
            default -> throw new AssertionError(page.name() + " is in a package without a title");
          };
      links
          .computeIfAbsent(subject, unused -> new ArrayList<>())
          .add("[%s](%1$s.md)".formatted(page.name()));
    }
    return links.entrySet().stream()
        .map(row -> "| %s | %s |\n".formatted(row.getKey(), String.join(", ", row.getValue())))
        .collect(Collectors.joining("", SUBJECTS, ""));
  }

  @Test
  void everyCheckHasAPageAndTheIndexListsIt() {
    Project docs = new Project(CheckPage.FOLDER);
    String table =
        pages().stream()
            .map(
                page ->
                    "| [%s](%1$s.md) | %s | %s. |\n"
                        .formatted(
                            page.name(),
                            level(page.check()),
                            page.check()
                                .message()
                                .replace("@ServiceProvider", "`@ServiceProvider`")))
            .collect(Collectors.joining("", TABLE, ""));
    String patchable =
        pages().stream()
            .filter(page -> page.check().defaultSeverity() != SUGGESTION)
            .filter(page -> !page.text().contains("The fix is a [choice]"))
            .map(CheckPage::name)
            .collect(Collectors.joining(",", "\n-XepPatchChecks:", "\n"));
    String index = docs.read("README.md");
    String current =
        index
            .replaceFirst("(?m)^\\| Check \\|.*\n(\\|.*\n)*", Matcher.quoteReplacement(table))
            .replaceFirst("(?m)^\\| Looks at \\|.*\n(\\|.*\n)*", bySubject())
            .replaceFirst("\n-XepPatchChecks:.*\n", patchable);
    if (Boolean.getBoolean("updateIndex")) {
      docs.write("README.md", current);
    }

    assertThat(docs.read("README.md"))
        .as("the index; -DupdateIndex=true rewrites it")
        .contains(table, bySubject(), patchable);
    assertThat(docs.snapshot("").keySet())
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Stream.of("README.md"), pages().stream().map(page -> page.name() + ".md"))
                .toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void wrongExampleHasThisFindingAloneAndRightExampleHasNone(CheckPage page) {
    assertThat(page.text())
        .startsWith("# %s\n\n**%s.** ".formatted(page.name(), level(page.check())));
    Checked.compile(page.wrong(folder.resolve("wrong")), "-Xep:" + page.name())
        .assertFindings(page.name());
    Checked.compile(page.right(folder.resolve("right")), "-Xep:" + page.name()).assertClean();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("pages")
  void obeysItsLevel(CheckPage page) {
    Project project = page.wrong(folder);
    String tag = ": [" + page.name() + "]";

    Checked.compile(project, "-Xep:" + page.name() + ":ERROR")
        .assertFailed()
        .assertSays("error" + tag);
    Checked.compile(project, "-Xep:" + page.name() + ":WARN")
        .assertSucceeded()
        .assertSays("warning" + tag);
    Checked.compile(project, "-Xep:" + page.name() + ":OFF").assertSucceeded().assertFindings();
    assertThat(Checked.errorProne(project, project.sources(), "").findings().contains(page.name()))
        .isEqualTo(page.check().defaultSeverity() != SUGGESTION);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void isSuppressedOnTheClassOrModule(CheckPage page) {
    Project project = page.wrong(folder);
    for (Path file : project.sources()) {
      project.write(
          file.toString(),
          project
              .read(file.toString())
              .replaceFirst(
                  "(?m)^(module|public|final) ", "@SuppressWarnings(\"" + page.name() + "\") $0"));
    }

    Checked.compile(project, "-Xep:" + page.name()).assertSucceeded().assertFindings();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void aFixLeavesNoFindingInAnyLayout(CheckPage page) {
    Project project = page.wrong(folder);
    if (Checked.compile(project, "-Xep:" + page.name()).output().contains("Did you mean")) {
      Checked.assertFixed(page.wrong(folder.resolve("again")), page.name());
    } else {
      Checked.assertNotFixed(project, page.name());
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("pages")
  void doesNotCrashWhenJavacGoesFileByFile(CheckPage page) {
    Project project = page.wrong(folder);
    List<Path> files = new ArrayList<>(project.sources());
    for (int turn = 0; turn < 2; turn++) {
      Checked.errorProne(
              project, files, "-XepAllErrorsAsWarnings -Xep:" + page.name() + ":WARN", "byfile")
          .assertSucceeded();
      Collections.reverse(files);
    }
  }

  @Test
  void allFixesTogetherGiveATreeThatCompiles() {
    Project project =
        new Project(folder.resolve("all"))
            .source("module m {\n  requires static dev.spindle;\n  requires java.sql;\n}\n");
    List<String> patched = new ArrayList<>();
    for (CheckPage page : pages()) {
      Project single = page.wrong(folder.resolve(page.name()));
      if (page.check().defaultSeverity() != SUGGESTION
          && Checked.compile(single).output().contains("Did you mean")) {
        patched.add(page.name());
        String name = page.name().toLowerCase(Locale.ROOT);
        single
            .snapshot("src")
            .forEach(
                (file, text) -> {
                  if (!file.equals("module-info.java")) {
                    project.source(text.replace("com.example", name));
                  } else {
                    text.lines()
                        .filter(line -> line.contains("provides"))
                        .forEach(
                            line ->
                                project.edit(
                                    "src/module-info.java",
                                    "}",
                                    line.replace("com.example", name) + "\n}"));
                  }
                });
      }
    }

    assertThat(Checked.patch(project, String.join(",", patched)).findings()).containsAll(patched);
    // A provider gets its directive once it is valid, which for some is only now.
    assertThat(
            Checked.compile(project, "-Xep:ModulePathMismatch:WARN").assertSucceeded().findings())
        .containsOnly("ModulePathMismatch");
    Checked.patch(project, String.join(",", patched));
    Checked.compile(project).assertSucceeded().assertFindings();
  }
}
