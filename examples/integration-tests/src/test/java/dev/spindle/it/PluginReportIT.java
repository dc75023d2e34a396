package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.hints.testing.SarifReport;
import dev.spindle.testing.Manual;
import org.junit.jupiter.api.Test;

class PluginReportIT extends UserBuild {
  private static final String FAULTY = "@dev.spindle.ServiceProvider public class %s {}";

  private SarifReport report() {
    return SarifReport.read(project.path("target/spindle/spindle.sarif"), project.path(""));
  }

  @Test
  void theRecipeUploadsOnlyAReportOfEverything() {
    String recipe = Manual.codeBlock("docs/ci.md", "spindle-report.sh", "sh");
    pom(Pom.withPlugin("parent").modules("a", "b"));
    project.write("a/pom.xml", Pom.module("a").text()).write("b/pom.xml", Pom.module("b").text());
    declareIn("a/src/main/java", "a", FAULTY.formatted("A"));
    declareIn("a/src/test/java", "a", FAULTY.formatted("Fake"));
    declareIn("b/src/main/java", "b", FAULTY.formatted("B"));

    maven.run("test-compile").assertFailed();
    assertThat(report().obstacles())
        .containsExactly(
            "The build stopped before it checked the tests of a",
            "The build stopped before it checked b");
    maven.shell("mvn() { :; }\n" + recipe).assertFailed();

    maven.shell(recipe).assertSucceeded();
    assertThat(report().obstacles()).isEmpty();
    assertThat(report().summary()).hasSize(3);

    declareIn("b/src/main/java", "b", "class Mid { int a() {} }");
    maven.shell(recipe).assertFailed();
    assertThat(report().obstacles()).isNotEmpty();
  }

  @Test
  void aBuildStampsItsRecordAgainAndNeedsNoHome() {
    pom(Pom.withPlugin("user"));
    declare("class Plain {}");
    maven.shell("SPINDLE_HOME=$PWD/pom.xml/below mvn compile").assertClean();
    maven.shell("SPINDLE_HOME=$PWD/home mvn compile").assertClean();
    assertThat(project.snapshot("home")).hasSize(1);
  }
}
