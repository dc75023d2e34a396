package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After any change, a build without clean gives the service files and the findings of one with it,
 * or says what is stale.
 */
class PluginIncrementalIT extends UserBuild {
  private static final int STEPS = Integer.getInteger("steps", 8);

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 1)).map(n -> n + Long.getLong("firstSeed", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomChanges(long seed, @TempDir Path elsewhere) throws IOException {
    compareAfterEachChange(seed, 0, elsewhere);
  }

  /** None below three seeds. */
  static LongStream seedsOfOldJdks() {
    return seeds().skip(2);
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("seedsOfOldJdks")
  void randomChangesUnderAnOldToolchain(long seed, @TempDir Path elsewhere) throws IOException {
    int release = seed % 4 < 2 ? 11 : 8;
    OldJdk.offerTo(project, release);
    compareAfterEachChange(seed, release, elsewhere);
  }

  private void compareAfterEachChange(long seed, int toolchain, Path elsewhere) throws IOException {
    maven = seed % 2 == 0 ? maven.newest() : maven;
    RandomEdits edits = new RandomEdits(seed, project, toolchain);
    for (int step = 0; step < STEPS; step++) {
      edits.change();
      Project clean = new Project(elsewhere.resolve("step" + step));
      for (String file : sources().keySet()) {
        clean.write(file, Files.readAllBytes(project.path(file)));
      }
      List<Object> expected = resultOf(maven.in(clean), maven.in(clean).run("package"));
      Build build = maven.run("package");
      if (build.output().contains(" is stale: ")) {
        assertOnlyOthersFilesAreStale(build);
        build = maven.run("clean package");
      }
      assertThat(resultOf(maven, build))
          .as("seed %d, after %s", seed, edits.history())
          .isEqualTo(expected);
      if (step % 4 == 3) {
        assertThat(resultOf(maven, maven.run("package")))
            .as("seed %d, repeated after %s", seed, edits.history())
            .isEqualTo(expected);
      }
    }
  }

  /** Such a file really differs from its source, and is none that Spindle could have mended. */
  private void assertOnlyOthersFilesAreStale(Build build) {
    for (MatchResult stale :
        Pattern.compile("target/classes/(\\S+) is stale: ")
            .matcher(build.output())
            .results()
            .toList()) {
      String name = stale.group(1);
      String content = project.read("target/classes/" + name);
      Path source =
          project.path(
              name.endsWith(".class")
                  ? "src/main/java/" + name.replace(".class", ".java")
                  : "src/main/resources/" + name);
      assertThat(content).doesNotContain("Spindle generated");
      assertThat(Files.exists(source) && project.read(source.toString()).equals(content))
          .as(name)
          .isFalse();
    }
  }

  private static List<Object> resultOf(Maven maven, Build build) {
    Project project = maven.project();
    List<String> findings =
        build
            .output()
            .lines()
            .filter(line -> line.matches("\\[(ERROR|WARNING)] /.*"))
            .map(line -> line.replace(project.path("").toString(), ""))
            .sorted()
            .toList();
    if (!build.succeeded()) {
      assertThat(findings).as(build.output()).isNotEmpty();
      return List.of(findings);
    }
    return List.of(findings, project.snapshot("target/classes/META-INF/services"));
  }

  @Test
  void onlyAnEditThatConcernsTheFindingsRunsTheChecks() {
    String keeps = "Spindle keeps its findings";
    pom(Pom.withPlugin("user"));
    declare(
        "public interface Foo {}",
        "public class A implements Foo {}",
        "public class B implements Foo {}",
        "class Other { Object make() { return null; } }");
    project.write(SERVICES + "p.Foo", "p.A\n");
    maven.run("compile").assertFindings("ForgottenProvider");
    declare("class Other { Object make() { return 1; } }");
    maven.run("-X compile").assertFindings("ForgottenProvider").assertSays(keeps);
    declare("class Other { Object make() { return new B(); } }");
    maven.run("-X compile").assertSucceeded().assertFindings().assertNeverSays(keeps);
  }

  @Test
  void aSiblingCountsByItsClasses() {
    String keeps = "Spindle keeps its findings";
    pom(Pom.withPlugin("parent").modules("api", "app"));
    project
        .write("api/pom.xml", Pom.module("api").text())
        .write("app/pom.xml", Pom.module("app").dependsOn("user:api:1").text())
        .write("app/" + SERVICES + "java.lang.Runnable", "p.Job\n");
    declareIn("api/src/main/java", "q", "public abstract class Base extends Thread {}");
    declareIn("app/src/main/java", "p", "public class Job extends q.Base {}");
    maven.run("compile").assertClean();

    declareIn("api/src/main/java", "q", "public abstract class Base extends Thread {} // Same.");
    maven.run("-X compile").assertSucceeded().assertSays(keeps);

    declareIn("api/src/main/java", "q", "public abstract class Base {}");
    maven.run("compile").assertFailed().assertFindings("ServiceFileEntry");
  }

  @Test
  void aNewFolderOfResourcesIsSearched() {
    pom(Pom.withPlugin("user"));
    declare(
        "public interface Foo {}",
        "public class A implements Foo {}",
        "public class B implements Foo {}");
    project.write(SERVICES + "p.Foo", "p.A\n").write("conf/plugins.properties", "first=p.B\n");
    maven.run("compile").assertFindings("ForgottenProvider");

    pom(
        Pom.withPlugin("user")
            .build(
                "<resources><resource><directory>src/main/resources</directory></resource><resource><directory>conf</directory></resource></resources>"));
    maven.run("compile").assertClean();
  }

  @Test
  void aListedClassLeavesADependencyOfTheRunTime() {
    pom(Pom.withPlugin("parent").modules("jobs", "app"));
    project
        .write("jobs/pom.xml", Pom.module("jobs").text())
        .write("app/pom.xml", Pom.module("app").dependsOn("user:jobs:1").text())
        .edit("app/pom.xml", "<classifier>", "<scope>runtime</scope><classifier>")
        .write("app/" + SERVICES + "java.lang.Runnable", "q.Job\n");
    declareIn("jobs/src/main/java", "q", "public class Job extends Thread {}");
    declareIn("app/src/main/java", "p", "class Plain {}");
    maven.run("compile").assertSucceeded();

    project.delete("jobs/src/main/java/q/Job.java");
    declareIn("jobs/src/main/java", "q", "public class Chore extends Thread {}");
    maven.run("compile").assertFailed().assertFindings("ServiceFileEntry");
  }

  @Test
  void aServiceFileAloneChanges() {
    pom(
        Pom.withPlugin("user")
            .compiler("<useIncrementalCompilation>false</useIncrementalCompilation>"));
    declare(
        "public interface Foo {}",
        mainFor("Foo"),
        PROVIDER + "public class A implements Foo {}",
        UNLISTED + "public class B implements Foo {}");
    maven.run("package").assertClean();
    for (String content : List.of("p.B\n", "# A comment\np.B\n")) {
      project.write(SERVICES + "p.Foo", content);
      maven.run("package").assertClean();
      maven.java("-cp", "target/user-1.jar", "p.Main").assertSays("[A, B]");
    }
    project.delete("target/classes/META-INF/services/p.Foo");
    maven.run("compile").assertClean();
    runMain().assertSays("[A, B]");
    maven.run("compile").assertClean().assertSays("Nothing to compile");

    project.write(SERVICES + "p.Foo", "p.Typo\n");
    maven.run("compile").assertFailed().assertFindings("ServiceFileEntry");
    maven.run("compile").assertFailed().assertFindings("ServiceFileEntry");
  }

  @Test
  void aDeletedServiceFileComesBack() {
    pom(Pom.withPlugin("user"));
    declare(
        "public interface Foo {}", mainFor("Foo"), PROVIDER + "public class A implements Foo {}");
    maven.run("compile").assertClean();
    project.delete("target/classes/META-INF");
    maven.run("compile").assertClean().assertSays("Nothing to compile");
    runMain().assertSays("[A]");
    project.delete("target/classes/META-INF", "target/generated-sources", "target/spindle");
    maven.run("compile").assertClean();
    runMain().assertSays("[A]");
  }

  @Test
  void anotherProcessorsEntryOutlivesAnEditOfTheHandWrittenFile() {
    pom(Pom.withPlugin("user").dependsOn(Pom.AUTO_SERVICE));
    declare(
        "public interface Foo {}",
        mainFor("Foo"),
        PROVIDER + "public class A implements Foo {}",
        "@com.google.auto.service.AutoService(Foo.class) public class B implements Foo {}",
        UNLISTED + "public class C implements Foo {}");
    maven.run("compile").assertClean();
    project.write(SERVICES + "p.Foo", "p.C\n");
    maven.run("compile").assertClean();
    assertThat(project.entriesOf("target/classes/META-INF/services/p.Foo"))
        .containsExactlyInAnyOrder("p.A", "p.B", "p.C");
  }

  @Test
  void aFileThatIsCopiedAfterCompilationIsMerged() {
    pom(
        Pom.withPlugin("user")
            .step(
                "<artifactId>maven-resources-plugin</artifactId><version>3.3.1</version>",
                "prepare-package",
                "copy-resources",
                "<overwrite>true</overwrite><outputDirectory>target/classes</outputDirectory><resources><resource><directory>src/prod</directory></resource></resources>"));
    declare(
        "public interface Foo {}",
        mainFor("Foo"),
        PROVIDER + "public class A implements Foo {}",
        UNLISTED + "public class Dev implements Foo {}",
        UNLISTED + "public class Prod implements Foo {}");
    project
        .write(SERVICES + "p.Foo", "p.Dev\n")
        .write("src/prod/META-INF/services/p.Foo", "p.Prod\n");
    for (int build = 0; build < 2; build++) {
      maven.run("verify -Dspindle.auditIgnores=ProviderLost:p.Dev").assertClean();
      maven.java("-cp", "target/user-1.jar", "p.Main").assertSays("[A, Prod]");
    }
  }

  @Test
  void goalsOfTheCommandLineKeepEveryProvider() {
    pom(Pom.withPlugin("user"));
    declare(
        "public interface Foo {}",
        mainFor("Foo"),
        PROVIDER + "public class A implements Foo {}",
        "public class B implements Foo {}");
    maven.run("compiler:compile").assertClean();
    project.write(SERVICES + "p.Foo", "p.B\n");
    maven.run("resources:resources").assertClean();
    runMain().assertSays("[A, B]");
    declare("class Other {}");
    maven.run("compiler:compile").assertClean();
    runMain().assertSays("[A, B]");
  }

  @Test
  void anOutputOutsideTheBuildFolderIsLeftToTheGenerator() {
    pom(Pom.withPlugin("user").build("<outputDirectory>bin</outputDirectory>"));
    declare(
        "public interface Foo {}",
        PROVIDER + "public class A implements Foo {}",
        UNLISTED + "public class B implements Foo {}");
    maven.run("compile").assertClean();
    project.write(SERVICES + "p.Foo", "p.B\n");
    maven.run("compile").assertClean();
    assertThat(project.entriesOf("bin/META-INF/services/p.Foo")).containsExactly("p.A", "p.B");
  }

  @Test
  void aFlawIsNotPassedOnceTheChecksAreSkipped() {
    pom(Pom.withPlugin("user"));
    declare(PROVIDER + "class A implements Cloneable {}");
    maven.run("compile").assertFailed();
    maven.run("compile -Dspindle.skipChecks").assertFailed().assertSays("A is not public");
  }

  @Test
  void aChangeInAnotherModule() {
    pom(Pom.withPlugin("parent").modules("api", "app"));
    project
        .write("api/pom.xml", Pom.module("api").text())
        .write("app/pom.xml", Pom.module("app").dependsOn("user:api:1").text());
    String definition =
        "@dev.spindle.ServiceDefinition public interface Codec { @dev.spindle.ServiceId(pattern = \"%s\") String id(); }";
    declareIn("api/src/main/java", "api", definition.formatted("[a-z]+"));
    declareIn(
        "app/src/main/java",
        "app",
        PROVIDER
            + "public class Gzip implements api.Codec { public String id() { return \"gzip\"; } }");
    maven.run("compile").assertClean();
    declareIn("api/src/main/java", "api", definition.formatted("[A-Z]+"));
    maven.run("compile").assertFailed().assertFindings("ServiceIdPattern");
  }
}
