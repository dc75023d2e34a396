package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.hints.testing.Editor;
import dev.spindle.testing.Manual;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Maven plugin under m2e and JDT, with no setting of the IDE's for Spindle. */
class PluginInEclipse extends UserBuild {
  private static final String JAVA = "src/main/java/p/";
  private static final String HAND_WRITTEN = SERVICES + "p.S";
  private static final String DEFINITION =
      "@dev.spindle.ServiceDefinition(quantifier = dev.spindle.Quantifier.MULTIPLE) public interface S {}";
  private static final String MAIN =
      "public class Main { public static void main(String[] args) { System.out.println(SLoader.load().stream().map(one -> one.getClass().getSimpleName()).toList()); } }";

  @TempDir Path home;

  @BeforeEach
  void useTheMavenOfM2e() {
    maven = maven.ofM2e();
  }

  private static String provider(String name) {
    return PROVIDER + "public class " + name + " implements S {}";
  }

  private void writeProject(Pom pom) {
    pom(pom);
    declare(DEFINITION, MAIN, provider("A"), provider("B"));
    declare(
        UNLISTED + "public class Hand implements S {}",
        UNLISTED + "public class Other implements S {}");
    project.write(HAND_WRITTEN, "p.Hand\n");
  }

  /** Maven first fetches what the offline server needs. The import then starts from nothing. */
  private Eclipse open(String unmappedGoals) throws IOException {
    maven.run("verify").assertSucceeded();
    maven.run("clean").assertSucceeded();
    return new Eclipse(maven, home, unmappedGoals);
  }

  private void assertRuns(Eclipse eclipse, String providers) {
    assertRuns(eclipse, "target/classes", providers);
  }

  private void assertRuns(Eclipse eclipse, String classPath, String providers) {
    assertThat(eclipse.errors()).isEmpty();
    assertThat(maven.java("-cp", classPath, "p.Main").output().strip()).isEqualTo(providers);
    assertThat(eclipse.startedProcesses()).isEmpty();
  }

  private void assertPackages(String providers) {
    assertThat(maven.java("-cp", "target/user-1.jar", "p.Main").output().strip())
        .isEqualTo(providers);
    assertThat(Tree.of(project).keySet())
        .noneMatch(name -> name.startsWith("target/user-1.jar!/META-INF/spindle"));
  }

  @ParameterizedTest
  @CsvSource({"true, execute", "false, ignore"})
  void theProvidersFollowEachEdit(boolean declared, String unmappedGoals) throws IOException {
    writeProject(declared ? Pom.withPlugin("user").annotations() : Pom.withPlugin("user"));
    try (Eclipse eclipse = open(unmappedGoals)) {
      assertRuns(eclipse, "[A, B, Hand]");
      for (String comment : List.of("// once", "// twice")) {
        eclipse.notice(() -> declare(provider("A") + comment));
        assertRuns(eclipse, "[A, B, Hand]");
      }
      eclipse.notice(() -> declare(provider("C")));
      assertRuns(eclipse, "[A, B, C, Hand]");
      eclipse.notice(
          () -> {
            project.delete(JAVA + "C.java");
            declare(provider("Renamed"));
          });
      assertRuns(eclipse, "[A, B, Renamed, Hand]");
      eclipse.notice(() -> project.delete(JAVA + "B.java"));
      assertRuns(eclipse, "[A, Renamed, Hand]");
      eclipse.notice(() -> project.write(HAND_WRITTEN, "p.Other\n"));
      assertRuns(eclipse, "[A, Renamed, Other]");
      eclipse.notice(() -> declare(DEFINITION + "// saved", "public class Renamed {}"));
      assertRuns(eclipse, "[A, Other]");
      eclipse.build(true);
      assertRuns(eclipse, "[A, Other]");
      eclipse.notice(() -> project.delete(HAND_WRITTEN));
      assertRuns(eclipse, "[A]");
      eclipse.notice(() -> project.delete(JAVA + "A.java"));
      assertRuns(eclipse, "[]");
    }
  }

  @Test
  void theIdeAndMavenTakeTurns() throws IOException {
    writeProject(Pom.withPlugin("user").annotations());
    try (Eclipse eclipse = open("execute")) {
      eclipse.notice(() -> maven.run("compile").assertSucceeded().assertNeverSays("WARN"));
      assertRuns(eclipse, "[A, B, Hand]");
      eclipse.notice(() -> declare(provider("C")));
      eclipse.notice(() -> maven.run("verify").assertSucceeded().assertNeverSays("WARN"));
      assertPackages("[A, B, C, Hand]");
      eclipse.build(true);
      assertRuns(eclipse, "[A, B, C, Hand]");
      eclipse.notice(() -> maven.run("verify").assertSucceeded());
      assertPackages("[A, B, C, Hand]");
      eclipse.notice(() -> maven.run("clean").assertSucceeded());
      eclipse.build(true);
      assertRuns(eclipse, "[A, B, C, Hand]");
    }
    // m2e does not call an extension for a project that it has imported before.
    try (Eclipse eclipse = new Eclipse(maven, home, "execute")) {
      eclipse.notice(() -> project.delete(JAVA + "B.java").write(HAND_WRITTEN, "p.Other\n"));
      assertRuns(eclipse, "[A, C, Other]");
      eclipse.notice(() -> declare(provider("D")));
      eclipse.build(true);
      assertRuns(eclipse, "[A, C, D, Other]");
    }
    maven.run("verify").assertSucceeded().assertNeverSays("WARN");
    assertPackages("[A, C, D, Other]");
  }

  @Test
  void mavenMendsWhatAnIdeWithoutTheGeneratorHasCompiled() throws IOException {
    writeProject(Pom.withPlugin("user").annotations().property("m2e.apt.activation", "disabled"));
    maven.run("verify").assertSucceeded();
    try (Eclipse eclipse = new Eclipse(maven, home, "ignore")) {
      eclipse.build(true);
      assertThat(eclipse.errors()).singleElement().asString().contains("SLoader");
    }
    maven.run("verify").assertSucceeded();
    assertPackages("[A, B, Hand]");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void otherProcessorsKeepWorking(boolean onProcessorPath) throws IOException {
    Pom pom = Pom.withPlugin("user").annotations().provided(Pom.LOMBOK).provided(Pom.AUTO_SERVICE);
    writeProject(
        onProcessorPath ? pom.compiler(Pom.processors(Pom.LOMBOK, Pom.AUTO_SERVICE)) : pom);
    declare(
        "@com.google.auto.service.AutoService(Runnable.class) public class Job implements Runnable { public void run() { new B().getName(); } }",
        PROVIDER
            + "@lombok.NoArgsConstructor @lombok.AllArgsConstructor public class B implements S { @lombok.Getter String name; }");
    try (Eclipse eclipse = open("ignore")) {
      assertRuns(eclipse, "[A, B, Hand]");
      assertThat(project.entriesOf("target/classes/META-INF/services/java.lang.Runnable"))
          .containsExactly("p.Job");
      eclipse.notice(() -> project.edit(JAVA + "B.java", "String name;", "String name = null;"));
      assertRuns(eclipse, "[A, B, Hand]");
    }
  }

  @Test
  void aModuleDeclarationAndTestsWithProcessingOff() throws IOException {
    writeProject(Pom.withPlugin("user").annotations().compiler("<proc>none</proc>"));
    project.write(
        "src/main/java/module-info.java",
        "module m { requires static dev.spindle; exports p; uses p.S; provides p.S with p.A, p.B, p.Hand; }");
    declareIn("src/test/java", "p", PROVIDER + "public class Stub implements Cloneable {}");
    try (Eclipse eclipse = open("ignore")) {
      assertRuns(eclipse, "[A, B, Hand]");
      assertThat(project.entriesOf("target/test-classes/META-INF/services/java.lang.Cloneable"))
          .containsExactly("p.Stub");
    }
  }

  @Test
  void aReactorWhoseSecondModuleGainsItsFirstAnnotation() throws IOException {
    pom(Pom.withPlugin("parent").modules("api", "app"));
    project
        .write("api/pom.xml", Pom.module("api").annotations().text())
        .write("app/pom.xml", Pom.module("app").dependsOn("user:api:1").text());
    declareIn("api/src/main/java", "p", DEFINITION, provider("A"));
    declareIn("app/src/main/java", "p", MAIN);
    String classPath = "api/target/classes" + File.pathSeparator + "app/target/classes";
    try (Eclipse eclipse = open("execute")) {
      assertRuns(eclipse, classPath, "[A]");
      eclipse.notice(() -> maven.run("clean test-compile").assertSucceeded());
      assertRuns(eclipse, classPath, "[A]");
      eclipse.notice(() -> declareIn("app/src/main/java", "p", provider("B")));
      assertThat(eclipse.errors())
          .singleElement()
          .asString()
          .contains(
              "app/pom.xml",
              Manual.codeBlock("docs/troubleshooting.md", "## In an IDE", "text").strip());

      eclipse.reload("app/pom.xml");
      assertRuns(eclipse, classPath, "[A, B]");
      eclipse.notice(() -> declareIn("app/src/main/java", "p", provider("C")));
      eclipse.notice(() -> project.delete("api/src/main/java/p/A.java"));
      assertRuns(eclipse, classPath, "[B, C]");
    }
  }

  @Test
  void aFlawIsShownOnceAndKeepsItsFix() throws IOException {
    writeProject(
        Pom.bare("user")
            .spindle("<checks><ServiceFilterMethod>OFF</ServiceFilterMethod></checks>")
            .annotations());
    String flawed = JAVA + "A.java";
    try (Eclipse eclipse = open("ignore")) {
      eclipse.notice(() -> maven.run("test-compile").assertSucceeded());
      try (Editor spindle = LanguageServerIT.start(Toolchain.OLDEST, project, home)) {
        spindle.open(flawed);
        spindle.type(flawed, "public class", "\nclass");
        spindle.expect(flawed, "ServiceProviderInstantiation");

        eclipse.notice(spindle::saveAll);
        assertThat(eclipse.errors())
            .singleElement()
            .asString()
            .startsWith(flawed + ":3: [ServiceProviderInstantiation]");
        spindle.expect(flawed);
        assertThat(spindle.actions(flawed, 3)).contains("Make A public");

        spindle.apply(flawed, "quickfix", "Make A public");
        eclipse.notice(spindle::saveAll);
        assertRuns(eclipse, "[A, B, Hand]");
      }

      eclipse.notice(
          () ->
              declare(
                  "@SuppressWarnings(\"ServiceProviderType\") @dev.spindle.ServiceProvider(Runnable.class) public class Suppressed {}",
                  "@dev.spindle.ServiceDefinition public interface Off { @dev.spindle.ServiceFilter void isOff(); }"));
      assertThat(eclipse.errors()).isEmpty();

      eclipse.notice(
          () -> declare("@dev.spindle.ServiceDefinition(loaderName = \"p.Hand\") interface T {}"));
      assertThat(eclipse.errors())
          .singleElement()
          .asString()
          .startsWith(JAVA + "T.java:2: [ServiceLoaderName] The name p.Hand is taken");
    }
  }

  @Test
  void withTheGeneratorDeclaredByHandAndNoPlugin() throws IOException {
    writeProject(
        Pom.bare("user")
            .annotations()
            .property("m2e.apt.activation", "jdt_apt")
            .compiler(Pom.processors("dev.spindle:spindle-generator:" + Maven.VERSION)));
    try (Eclipse eclipse = open("ignore")) {
      assertRuns(eclipse, "[A, B, Hand]");
      eclipse.notice(() -> declare(provider("C")));
      eclipse.build(true);
      assertRuns(eclipse, "[A, B, C, Hand]");
    }
  }
}
