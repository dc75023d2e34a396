package dev.spindle.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the arrows between the packages pointing one way. */
class LayersTest {
  /** Each uses only those before it. The packages of checks come after all of them. */
  private static final List<String> LAYERS =
      List.of("text", "compilation", "fix", "report", "support");

  private static final Pattern MENTION =
      Pattern.compile("dev\\.spindle\\.checks\\.([a-z.]*?)\\.?[A-Z]");

  private final Map<String, String> sources =
      new Project(Path.of("src/main/java/dev/spindle/checks")).snapshot("");

  private static int layerOf(String packageName) {
    int index = LAYERS.indexOf(packageName.replaceFirst("\\..*", ""));
    return index < 0 ? LAYERS.size() : index;
  }

  private static String packageOf(String file) {
    return file.substring(0, Math.max(file.lastIndexOf('/'), 0)).replace('/', '.');
  }

  @Test
  void aPackageUsesOnlyLowerOnes() {
    List<String> uses = new ArrayList<>();
    sources.forEach(
        (file, text) -> {
          for (MatchResult mention : MENTION.matcher(text).results().toList()) {
            String used = mention.group(1);
            uses.add(used);
            assertThat(used.equals(packageOf(file)) || layerOf(used) < layerOf(packageOf(file)))
                .as("%s may use %s", file, used)
                .isTrue();
          }
        });
    assertThat(uses).contains("text", "support.loads");
  }

  @Test
  void aPackageOfChecksHoldsNothingElse() {
    assertThat(
            sources.keySet().stream()
                .filter(
                    file ->
                        !file.endsWith("package-info.java")
                            && layerOf(packageOf(file)) == LAYERS.size()))
        .containsExactlyInAnyOrderElementsOf(
            Checked.ALL.stream()
                .map(
                    check ->
                        check
                                .getClass()
                                .getName()
                                .replace("dev.spindle.checks.", "")
                                .replace('.', '/')
                            + ".java")
                .toList());
  }

  @Test
  void noTwoClassesShareAName() {
    Stream<String> files =
        Stream.concat(
            sources.keySet().stream(),
            new Project(Path.of("../../generator/src/main/java")).snapshot("").keySet().stream());
    assertThat(
            files
                .map(file -> file.replaceFirst(".*/", ""))
                .filter(name -> !name.equals("package-info.java")))
        .doesNotHaveDuplicates();
  }
}
