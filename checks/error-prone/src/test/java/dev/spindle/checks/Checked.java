package dev.spindle.checks;

import static com.google.errorprone.BugPattern.SeverityLevel.SUGGESTION;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.CompilationTestHelper;
import com.google.errorprone.bugpatterns.BugChecker;
import dev.spindle.checks.report.Finding;
import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Compiles and patches a project with the generator and all of Spindle's checks. */
public final class Checked {
  /** The checks as Error Prone finds them. */
  public static final List<BugChecker> ALL =
      ServiceLoader.load(BugChecker.class).stream()
          .filter(provider -> provider.type().getName().startsWith("dev.spindle."))
          .map(ServiceLoader.Provider::get)
          .toList();

  private static final String NOTE = "// note";

  private Checked() {}

  public static Build compile(Project project, String... flags) {
    return compile(project, project.sources(), flags);
  }

  /** Error Prone's own checks are off, and a later flag for one of ours wins. */
  public static Build compile(Project project, List<Path> files, String... flags) {
    String enabled =
        ALL.stream()
            .filter(check -> check.defaultSeverity() != SUGGESTION)
            .map(check -> "-Xep:" + check.canonicalName())
            .collect(Collectors.joining(" "));
    return errorProne(
        project, files, "-XepDisableAllChecks " + enabled + " " + String.join(" ", flags));
  }

  public static Build errorProne(Project project, List<Path> files, String flags) {
    return errorProne(project, files, flags, "simple");
  }

  public static Build errorProne(Project project, List<Path> files, String flags, String policy) {
    // Error Prone only looks for further checks if there is a processor path.
    return project.compile(
        files,
        "-processorpath",
        Project.locationOf(Finding.class.getName()).toString(),
        "-XDcompilePolicy=" + policy,
        "--should-stop=ifError=FLOW",
        ("-Xplugin:ErrorProne " + flags).trim());
  }

  /** Applies the fixes of some checks, named with commas between them. */
  public static Build patch(Project project, String checks) {
    return errorProne(
            project,
            project.sources(),
            "-XepPatchLocation:IN_PLACE -XepPatchChecks:"
                + checks
                + " -Xep:"
                + checks.replace(",", " -Xep:"))
        .assertSucceeded();
  }

  /** Runs one check alone, on sources that mark each finding with a "BUG" comment. */
  public static void identify(Class<? extends BugChecker> check, String... sources) {
    CompilationTestHelper helper =
        CompilationTestHelper.newInstance(check, Checked.class).setArgs("-proc:none");
    for (String source : sources) {
      helper = helper.addSourceLines(Project.fileNameOf(source), source);
    }
    helper.doTest();
  }

  /**
   * Asserts that patching puts the snippets into the sources and leaves no finding. It then does
   * the same with other line endings, with tabs and with comments.
   */
  public static void assertFixed(Project project, String checks, String... snippets) {
    Map<String, String> before = project.snapshot("src");
    Map<String, String> output = project.snapshot("out");
    Map<String, String> after = patched(project, checks, before, output);
    assertThat(after).isNotEqualTo(before);
    for (String snippet : snippets) {
      assertThat(String.join("\n", after.values())).contains(snippet);
    }

    UnaryOperator<String> crlf = text -> text.replace("\n", "\r\n");
    assertThat(patched(project, checks, map(before, crlf), output)).isEqualTo(map(after, crlf));

    UnaryOperator<String> tabs = text -> text.replaceAll("(?m)(?:^|\\G)  ", "\t");
    patched(project, checks, map(before, tabs), output)
        .forEach(
            (name, text) -> {
              if (before.get(name).contains("\n  ")) {
                assertThat(text).isEqualTo(tabs.apply(after.get(name)));
              }
            });

    Map<String, String> commented =
        map(
            before,
            text ->
                text.replace("\n", " " + NOTE + "\n")
                    .replaceAll("(public|static|abstract|,) ", "$1 /* }, private */ "));
    Map<String, String> result = patched(project, checks, commented, output);
    before.forEach(
        (name, text) -> {
          if (after.get(name).lines().count() >= text.lines().count()) {
            assertThat(result.get(name).split(NOTE, -1))
                .as(result.get(name))
                .hasSameSizeAs(commented.get(name).split(NOTE, -1));
          }
        });
    patched(project, checks, before, output);
  }

  /** Asserts that the check reports, and that patching changes nothing. */
  public static Build assertNotFixed(Project project, String check) {
    Map<String, String> before = project.snapshot("src");
    Build build = patch(project, check);
    assertThat(build.findings()).contains(check);
    assertThat(project.snapshot("src")).isEqualTo(before);
    return build;
  }

  private static Map<String, String> patched(
      Project project, String checks, Map<String, String> sources, Map<String, String> output) {
    project.delete("src", "out", "gen");
    sources.forEach((name, text) -> project.write("src/" + name, text.getBytes(ISO_8859_1)));
    output.forEach((name, text) -> project.write("out/" + name, text.getBytes(ISO_8859_1)));
    assertThat(patch(project, checks).findings()).containsAll(List.of(checks.split(",", -1)));
    Map<String, String> result = project.snapshot("src");
    Build again = compile(project, "-Xep:" + checks.replace(",", " -Xep:"));
    assertThat(again.succeeded() && again.findings().isEmpty())
        .as("a clean build of:%n%s%n%s", String.join("\n", result.values()), again.output())
        .isTrue();
    patch(project, checks);
    assertThat(project.snapshot("src")).isEqualTo(result);
    return result;
  }

  private static Map<String, String> map(Map<String, String> files, UnaryOperator<String> change) {
    Map<String, String> changed = new TreeMap<>(files);
    changed.replaceAll((name, text) -> name.endsWith(".java") ? change.apply(text) : text);
    return changed;
  }
}
