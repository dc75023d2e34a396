package dev.spindle.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.Signer;
import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds the jars of each page's examples, and runs its commands. */
class RulePagesTest extends WorkshopTest {
  private static final Project DOCS = new Project(Path.of("../../docs/audit"));
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:`(\\w+)\\.jar(?:!/([^`]+))?`\n\n)?```(\\w+)\n(.*?)```");
  private static final Pattern MERGED =
      Pattern.compile("`(\\w+)\\.jar` is merged from `(\\w+)\\.jar` and `(\\w+)\\.jar`");

  private static final Pattern SIGNED = Pattern.compile("`(\\w+)\\.jar` is signed");

  /** For each jar, its declarations and its other files, by name. */
  private final Map<String, Map<String, String>> sources = new LinkedHashMap<>();

  private final Map<String, Map<String, String>> files = new LinkedHashMap<>();
  private String command;
  private String shown;

  static Stream<String> rules() {
    return Rule.all().stream().map(Rule::name);
  }

  @Test
  void theIndexListsEachRuleWithItsLevelAndSummary() {
    assertThat(DOCS.snapshot("").keySet())
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(rules(), Stream.of("README")).map(name -> name + ".md").toList());
    for (Rule rule : Rule.all()) {
      String level = rule.level() == Level.ERROR ? "Error" : "Warning";
      assertThat(DOCS.read(rule.name() + ".md"))
          .startsWith("# %s\n\n**%s.** ".formatted(rule.name(), level));
      assertThat(DOCS.read("README.md"))
          .contains("| [%s](%1$s.md) | %s | %s. |".formatted(rule.name(), level, rule.summary()));
    }
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theWrongExampleGivesTheFindingShownAndTheRightOneNone(String rule) {
    String page = DOCS.read(rule + ".md");

    build(page, "Wrong");
    Outcome wrong = shop.run(command);
    wrong
        .assertFindings(shown.replaceFirst("(?s).*?: (\\w+): \\[.*", "$1 ") + rule)
        .assertSays(shown);
    shop.run(command + " --ignore " + rule).assertClean();
    JsonObject help =
        shop.run(command + " --format sarif")
            .json()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("tool")
            .getAsJsonObject("driver")
            .getAsJsonArray("rules")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("help");
    assertThat(help.get("markdown").getAsString()).startsWith("# " + rule);

    // The right example shows only what changes.
    build(page, "Right");
    shop.run(command).assertClean();
  }

  private void build(String page, String title) {
    int start = page.indexOf("\n## " + title + "\n");
    String jar = "";
    for (MatchResult block :
        BLOCK.matcher(page.substring(start, page.indexOf("\n## ", start + 1))).results().toList()) {
      jar = block.group(1) == null ? jar : block.group(1);
      String text = block.group(4);
      if (block.group(3).equals("console")) {
        command = text.lines().findFirst().orElseThrow().replace("$ spindle-audit ", "");
        shown = text.substring(text.indexOf('\n') + 1);
      } else if (block.group(2) != null) {
        files.computeIfAbsent(jar, unused -> new TreeMap<>()).put(block.group(2), text);
      } else {
        for (String type : text.split("(?<=\n)\n(?=\\S)", -1)) {
          sources
              .computeIfAbsent(jar, unused -> new TreeMap<>())
              .put(Project.fileNameOf(type), type);
        }
      }
    }
    Map<String, Zip> jars = new HashMap<>();
    for (String name :
        sources.keySet().stream()
            .sorted(Comparator.comparing(other -> !isNeededByApp(other)))
            .toList()) {
      jars.put(
          name,
          withFiles(name, shop.generate(name, sources.get(name).values().toArray(String[]::new))));
    }
    SIGNED
        .matcher(page)
        .results()
        .forEach(
            signed ->
                jars.computeIfPresent(signed.group(1), (name, zip) -> Signer.sign(shop, zip)));
    MERGED
        .matcher(page)
        .results()
        .forEach(
            merge ->
                jars.put(
                    merge.group(1),
                    withFiles(
                        merge.group(1),
                        Zip.merged(jars.get(merge.group(2)), jars.get(merge.group(3))))));
    jars.forEach((name, zip) -> shop.jar(name + ".jar", zip));
  }

  private boolean isNeededByApp(String jar) {
    return !jar.equals("app") && sources.get("app").values().toString().contains(jar + ".");
  }

  private Zip withFiles(String jar, Zip zip) {
    files.getOrDefault(jar, Map.of()).forEach(zip::put);
    return zip;
  }
}
