package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Jdks;
import dev.spindle.testing.Manual;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maven on a new JDK, with a compiler that is too old for the generator. */
class PluginToolchainIT extends UserBuild {
  private static final String CODEC =
      """
      @dev.spindle.ServiceDefinition(quantifier = dev.spindle.Quantifier.MULTIPLE)
      public interface Codec {
        @dev.spindle.ServiceId(pattern = dev.spindle.ServiceId.SCREAMING_KEBAB_CASE) String id();
      }""";
  private static final String MAIN =
      "public class Main { public static void main(String[] args) { CodecLoader.load().forEach(one -> System.out.print(one.id() + \" \")); } }";

  private int release;

  private static String codec(String name, String id) {
    return "public class %s implements Codec { public String id() { return \"%s\"; } }"
        .formatted(name, id);
  }

  private Pom compiledBy(int jdk, String configuration) {
    release = jdk;
    OldJdk.offerTo(project, jdk);
    return Pom.withoutLevel("user").compiler(OldJdk.compiling(jdk) + configuration).spindle("");
  }

  private String loaded() {
    return Jdks.java(release, folder, "-cp", "target/user-1.jar", "p.Main")
        .assertSucceeded()
        .output()
        .strip();
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 11})
  void generatesChecksFixesAndAudits(int jdk) {
    pom(
        compiledBy(jdk, "<compilerArgs><arg>-Xlint:all</arg></compilerArgs>")
            .annotations()
            .provided(Pom.LOMBOK)
            .provided(Pom.AUTO_SERVICE));
    declare(
        CODEC,
        MAIN,
        PROVIDER + codec("Gzip", "gzip"),
        codec("Hand", "HAND"),
        "@com.google.auto.service.AutoService(Codec.class) " + codec("Auto", "AUTO"),
        PROVIDER
            + "(position = 1) public enum Fast implements Codec { LZ; public String id() { return name(); } }",
        PROVIDER
            + "@lombok.NoArgsConstructor @lombok.AllArgsConstructor public class Zstd implements Codec { int level; public String id() { return \"ZSTD\"; } }",
        // Only this JDK has both classes.
        "class Native { jdk.nashorn.api.scripting.JSObject script; sun.misc.Unsafe unsafe; }");
    project.write(SERVICES + "p.Codec", "p.Hand\n");

    maven
        .run("compile")
        .assertFailed()
        .assertFindings("ServiceIdPattern")
        .assertNeverSays("Findings may be missing");
    maven.run("spindle:fix").assertSucceeded();
    maven.run("verify").assertClean();

    assertThat(loaded()).isEqualTo("LZ GZIP ZSTD AUTO HAND");
    maven.run("compile").assertClean().assertSays("Nothing to compile");

    project.edit("src/main/java/p/Gzip.java", PROVIDER, UNLISTED);
    maven.run("package -Dspindle.skipChecks").assertClean();
    assertThat(loaded()).isEqualTo("LZ ZSTD AUTO HAND");
  }

  @Test
  void theOutputIsThatOfANewCompiler() {
    pom(compiledBy(8, ""));
    declare(
        CODEC,
        MAIN,
        PROVIDER
            + "public enum Fast implements Codec { LZ; public String id() { return \"LZ\"; } }");
    declareIn(
        "src/test/java",
        "t",
        PROVIDER + "public class Task implements Runnable { public void run() {} }");
    maven.run("test-compile").assertClean();
    Map<String, String> relayed = generatedFiles();

    project.edit("pom.xml", OldJdk.compiling(8), "<release>8</release>").delete("target");
    maven.run("test-compile").assertClean();

    assertThat(relayed).isEqualTo(generatedFiles()).hasSize(6);
  }

  private Map<String, String> generatedFiles() {
    Map<String, String> files = project.snapshot("target");
    files.keySet().removeIf(name -> !name.matches("generated-.*|(test-)?classes/META-INF/.*"));
    return files;
  }

  @Tag("exhaustive")
  @Test
  void aModuleWithoutProcessingAndWithItsOwnGenerator() {
    pom(
        compiledBy(
                11,
                "<proc>none</proc>"
                    + Pom.processors("dev.spindle:spindle-generator:" + Maven.VERSION))
            .annotations());
    declare(CODEC, MAIN, PROVIDER + codec("Gzip", "GZIP"));
    project.write(
        "src/main/java/module-info.java",
        "module user { requires static dev.spindle; uses p.Codec; provides p.Codec with p.Gzip; }");

    maven.run("package").assertClean();

    assertThat(loaded()).isEqualTo("GZIP");
  }

  /** This compiler plugin passes the generated sources back to javac. */
  @Tag("exhaustive")
  @Test
  void generatedSourcesAsARootAndAGeneratorInThePom() {
    release = 8;
    pom(
        Pom.withoutLevel("user")
            .compiler(
                "3.3",
                "<fork>true</fork><executable>%s/bin/javac</executable><source>8</source><target>8</target><compilerArgs><arg>-Xlint:processing</arg><arg>-Werror</arg></compilerArgs>"
                    .formatted(Jdks.homeOf(8)))
            .step(
                "<groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version>",
                "generate-sources",
                "add-source",
                "<sources><source>target/generated-sources</source></sources>")
            .spindle("")
            .annotations()
            .provided("dev.spindle:spindle-generator:" + Maven.VERSION));
    declare(
        CODEC,
        MAIN,
        PROVIDER
            + "public enum Fast implements Codec { LZ; public String id() { return name(); } }");
    declareIn("src/test/java", "t", "class Plain {}");

    for (int build = 0; build < 3; build++) {
      maven.run("package").assertClean();
      assertThat(loaded()).isEqualTo("LZ");
    }
  }

  @Tag("exhaustive")
  @Test
  void source8SeesTheClassesOfJdk11() {
    pom(compiledBy(11, ""));
    project.edit(
        "pom.xml",
        "<source>11</source><target>11</target>",
        "<source>8</source><target>8</target>");
    declare(
        // CharSequence has gained a method since, which a forwarding class must not have.
        "public interface Name extends CharSequence { default int length() { return 0; } default char charAt(int i) { return 0; } default Name subSequence(int a, int b) { return this; } }",
        PROVIDER + "(Name.class) public enum Names implements Name { NONE }",
        PROVIDER + "public class Gone implements java.security.acl.Permission {}");

    maven.run("compile").assertSucceeded().assertNeverSays("Findings may be missing");

    assertThat(project.snapshot("target/classes/META-INF/services"))
        .containsOnlyKeys("p.Name", "java.security.acl.Permission");
  }

  @Test
  void aFlawOrATypoFailsWithoutTheChecks() {
    pom(compiledBy(8, ""));
    declare(PROVIDER + "class A implements Cloneable {}");
    for (int build = 0; build < 2; build++) {
      maven.run("compile -Dspindle.skipChecks").assertFailed().assertSays("A is not public");
    }

    declare(PROVIDER + "public class A implements Clonable {}");
    maven.run("compile -Dspindle.skipChecks").assertFailed().assertSays("cannot find symbol");
  }

  /** This Lombok cannot run in javac 25. */
  @Tag("exhaustive")
  @Test
  void aProcessorThatNeedsTheOldJdkIsLeftOutUnlessItMatters() {
    use(Toolchain.NEWEST);
    pom(compiledBy(8, "").provided("org.projectlombok:lombok:1.18.24"));
    declare(
        CODEC, MAIN, PROVIDER + codec("Gzip", "GZIP"), "@lombok.Value class Bean { int size; }");
    maven.run("package -Dspindle.skipChecks").assertClean();
    assertThat(loaded()).isEqualTo("GZIP");

    declare(
        PROVIDER
            + "@lombok.NoArgsConstructor public class Zstd implements Codec { Zstd(int level) {} public String id() { return \"ZSTD\"; } }");
    maven.run("compile").assertFailed().assertSays("a processor of the project fails");
    maven
        .run("spindle:fix")
        .assertFailed()
        .assertSays("An annotation processor of the project fails on JDK 25")
        .assertNeverSays("\tat ");
  }

  @Test
  void aModuleWithoutAnnotationsKeepsItsProcessorPath() {
    pom(compiledBy(11, Pom.processors(Pom.LOMBOK)).provided(Pom.LOMBOK));
    declare("@lombok.Value class Bean { int size; }");

    maven.run("verify").assertClean().assertNeverSays("Spindle could not");

    assertThat(project.path("target/spindle/state").toFile().list())
        .noneMatch(name -> name.contains("relay"));
  }

  @Tag("exhaustive")
  @ParameterizedTest
  @CsvSource({"8, false", "11, true"})
  void mavenItselfOnAnOldJdk(int jdk, boolean newestMaven) {
    maven = newestMaven ? maven.newest() : maven;
    String onOld = "JAVA_HOME='%s' mvn -o ".formatted(Jdks.homeOf(jdk));
    pom(Pom.withoutLevel("user").compiler("<source>8</source><target>8</target>").spindle(""));
    declare(
        "/** Not {@link dev.spindle.ServiceProvider}. */ public class A implements Cloneable {}");
    // The old JDK runs offline.
    maven.run("verify").assertSucceeded();

    assertThat(maven.shell(onOld + "verify").assertSucceeded().output().lines())
        .filteredOn(line -> line.contains("Spindle"))
        .containsExactly(
            "[WARNING] Spindle has not checked user: Maven runs on JDK %d, and Spindle needs JDK 17 or later"
                .formatted(jdk));
    for (String goal : List.of("check", "fix", "migrate", "audit", "services")) {
      maven
          .shell(onOld + "spindle:" + goal)
          .assertFailed()
          .assertSays("Spindle cannot run its goal " + goal, "needs JDK 17")
          .assertNeverSays("UnsupportedClassVersionError");
    }

    declare(PROVIDER + "public class A implements Cloneable {}");
    for (String goal : List.of("package", "process-resources", "compiler:compile")) {
      maven
          .shell(onOld + goal)
          .assertFailed()
          .assertSays(
              "Spindle cannot generate for the annotations of user", "make it the toolchain")
          .assertNeverSays("\tat ");
    }
    maven.shell(onOld + "test -Dmaven.main.skip -Dmaven.resources.skip").assertSucceeded();

    project.edit(
        "pom.xml",
        "<extensions>true</extensions>",
        "<executions>" + Pom.execution("compile", "check-main", "") + "</executions>");
    project.edit(
        "pom.xml",
        "<dependencies>",
        "<dependencies>" + Maven.dependency("dev.spindle:spindle-annotations:" + Maven.VERSION));
    maven.shell(onOld + "package").assertFailed().assertSays("Spindle cannot generate for");
  }

  /** Compiler plugin 3.1 does not tell Maven of the folder that processors write to. */
  @Test
  void mavenOnJdk8GoesByWhatIsCompiled() {
    String onOld = "JAVA_HOME='%s' mvn -o package".formatted(Jdks.homeOf(8));
    pom(
        Pom.withoutLevel("user")
            .compiler("3.1", "<source>8</source><target>8</target><skip>true</skip>")
            .spindle("")
            .annotations());
    declare("class Plain {}");
    declareIn("src/test/java", "t", PROVIDER + "public class Unused implements Cloneable {}");
    // The old JDK runs offline.
    maven.run("package").assertSucceeded();
    maven.shell(onOld).assertSucceeded().assertSays("Spindle has not checked user");

    // Without a class beside it, a source among the classes is only a resource.
    String made = PROVIDER + "public class Made implements Cloneable {}";
    declareIn("target/classes", "q", made);
    maven.shell(onOld).assertSucceeded();
    project.write("target/classes/q/Made.class", "");
    maven.shell(onOld).assertFailed().assertSays("Spindle cannot generate for the annotations");

    project.delete("target/classes/q");
    declareIn("target/generated-sources/annotations", "q", made);
    maven.shell(onOld).assertFailed().assertSays("Spindle cannot generate for the annotations");
  }

  @Tag("exhaustive")
  @Test
  void theManualsMatrixRunsTheTestsOnEachJvm() {
    pom(
        Pom.withoutLevel("user")
            .property("maven.compiler.release", "8")
            .compiler("")
            .plugin("<artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version>")
            .spindle("")
            .annotations()
            .dependsOn("org.junit.jupiter:junit-jupiter:5.14.4"));
    declare(CODEC, PROVIDER + codec("Gzip", "GZIP"));
    declareIn(
        "src/test/java",
        "p",
        "class CodecTest { @org.junit.jupiter.api.Test void loads() { System.out.println(CodecLoader.load().get(0).id() + \" on \" + System.getProperty(\"java.home\")); } }");
    String command = Manual.codeBlock("docs/java-8-and-11.md", "## Test on several JDKs", "sh");

    for (int jvm : List.of(8, 11, 21)) {
      maven
          .shell("TEST_JDK='%s'\n%s".formatted(Jdks.homeOf(jvm), command))
          .assertClean()
          .assertSays("GZIP on " + Jdks.homeOf(jvm));
    }
  }
}
