package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plugin keeps what a build already has. */
class PluginKeepsIT extends UserBuild {
  private static final String ERROR_PRONE =
      Pom.processors(
              "com.google.errorprone:error_prone_core:2.42.0", "com.uber.nullaway:nullaway:0.14.4")
          + "<compilerArgs><arg>-XDcompilePolicy=simple</arg><arg>--should-stop=ifError=FLOW</arg><arg>-Xplugin:ErrorProne -XepOpt:NullAway:AnnotatedPackages=p</arg></compilerArgs>";

  @BeforeEach
  void declareAService() {
    declare(
        "public interface Codec {}",
        mainFor("Codec"),
        PROVIDER + "public class Gzip implements Codec {}");
  }

  @ParameterizedTest
  @CsvSource({"OLDEST, false", "NEWEST, false", "NEWEST, true"})
  void processors(Toolchain toolchain, boolean onProcessorPath) {
    use(toolchain);
    pom(
        Pom.withPlugin("user")
            .dependsOn(Pom.LOMBOK, Pom.AUTO_SERVICE)
            .compiler(
                onProcessorPath
                    ? Pom.processors(Pom.LOMBOK, Pom.AUTO_SERVICE)
                    : toolchain == Toolchain.NEWEST ? "<proc>full</proc>" : ""));
    declare(
        "@com.google.auto.service.AutoService(Codec.class) @lombok.Getter public class Zstd implements Codec { int level; int twice() { return 2 * getLevel(); } }");
    maven.run("compile").assertSucceeded().assertFindings().assertNeverSays("Spindle: ");
    runMain().assertSays("[Gzip, Zstd]");
  }

  @Test
  void argumentsAndTheAbsenceOfProcessors() {
    pom(
        Pom.withPlugin("user")
            .dependsOn(Pom.AUTO_SERVICE)
            .compiler(
                "<proc>none</proc><compilerArgs><arg>-Xlint:all,-path</arg><arg>-Werror</arg><arg>-parameters</arg></compilerArgs>"));
    declare(
        "@com.google.auto.service.AutoService(Codec.class) public class Zstd implements Codec {}");
    maven.run("compile").assertSucceeded().assertFindings("OtherProcessorNotRun");
    runMain().assertSays("[Gzip]");
    maven.shell("javap -v target/classes/p/Main.class").assertSays("MethodParameters");

    declare("class Raw { java.util.List list; }");
    maven.run("compile").assertFailed().assertSays("-Werror");
  }

  @Test
  void severalExecutions() {
    pom(
        Pom.withPlugin("user")
            .plugin(
                Pom.COMPILER
                    + """
        <executions>
          <execution><id>default-compile</id><configuration><release>11</release><excludes><exclude>p/Main.java</exclude></excludes></configuration></execution>
          <execution><id>late</id><goals><goal>compile</goal></goals><configuration><compileSourceRoots><root>${project.basedir}/src/late/java</root></compileSourceRoots></configuration></execution>
        </executions>"""));
    project.delete("src/main/java/p/Main.java");
    declareIn("src/late/java", "p", mainFor("Codec"), PROVIDER + "class Late implements Codec {}");
    declareIn("src/test/java", "p", PROVIDER + "class Fake implements Codec {}");

    maven
        .run("test-compile")
        .assertFailed()
        .assertFindings("ServiceProviderInstantiation")
        .assertSays("Late is not public");
    maven.run("spindle:fix").assertSucceeded().assertSays("Changed 2 files");
    maven.run("test-compile").assertClean();
    runMain().assertSays("[Gzip, Late]");
    assertThat(project.entriesOf("target/test-classes/META-INF/services/p.Codec"))
        .containsExactly("p.Fake");

    declare(PROVIDER + "public class Zstd implements Codec {}");
    maven.run("compile").assertClean();
    runMain().assertSays("[Gzip, Late, Zstd]");
  }

  @Tag("exhaustive")
  @Test
  void anErrorProneWithNullAwayShowsEachFindingOnce() {
    project.write(".mvn/jvm.config", new Project(Manual.CHECKOUT).read(".mvn/jvm.config"));
    pom(Pom.withPlugin("user").compiler(ERROR_PRONE));
    declare("class Absent { String name() { return null; } }");
    declare("public class Listed implements Codec {}");
    project.write(SERVICES + "p.Codec.txt", "p.Listed\n");
    maven
        .run("compile")
        .assertSucceeded()
        .assertFindings("NullAway", "ServiceFileName")
        .assertNeverSays("join");
    project.edit("pom.xml", "-Xplugin:ErrorProne", "-Xplugin:ErrorProne -Xep:ServiceFileName:WARN");
    maven
        .run("clean compile")
        .assertSucceeded()
        .assertFindings("NullAway", "ServiceFileName")
        .assertSays("checks join");
    maven.run("compile").assertSucceeded().assertFindings("ServiceFileName");

    project.delete(SERVICES + "p.Codec.txt").write(SERVICES + "p.Codec", "p.Nothing\n");
    maven.run("compile").assertFailed().assertSays("Nothing to compile", "[ServiceFileEntry]");
    Build failed = maven.run("clean compile").assertFailed();
    // Maven repeats a compiler's errors in its summary.
    new Build(false, failed.output().replaceFirst("(?s)BUILD FAILURE.*", ""))
        .assertFindings("NullAway", "ServiceFileEntry");
    assertThat(project.read("target/spindle/spindle.sarif")).contains("ServiceFileEntry");
    maven.run("compile -Dspindle.skipChecks").assertSucceeded().assertFindings("NullAway");
  }

  @Test
  void theManualSetUp() {
    project.write(
        "pom.xml",
        Maven.pom()
            .replace(
                "<plugins>", "<plugins>" + Manual.codeBlock("README.md", "paste this", "xml")));
    declare(PROVIDER + "class Zstd implements Codec {}");
    maven.run("spindle:fix compile").assertClean();
    runMain().assertSays("[Gzip, Zstd]");
  }

  @Test
  void ecj() {
    // Older Mavens cannot load this compiler.
    maven = maven.newest();
    declare(
        "@com.google.auto.service.AutoService(Codec.class) public class Auto implements Codec {}");
    pom(
        Pom.withPlugin("user")
            .dependsOn(Pom.AUTO_SERVICE)
            .plugin(
                Pom.COMPILER
                    + "<configuration><compilerId>eclipse</compilerId></configuration><dependencies>%s</dependencies>"
                        .formatted(
                            Maven.dependency(
                                "org.codehaus.plexus:plexus-compiler-eclipse:2.15.0"))));
    declare(
        "@dev.spindle.ServiceDefinition public interface Codec {}",
        PROVIDER + "class Zstd implements Codec {}");
    maven
        .run("compile")
        .assertFailed()
        .assertFindings("ServiceProviderInstantiation")
        .assertSays("eclipse");
    maven.run("spindle:fix compile").assertClean();
    runMain().assertSays("Gzip, Zstd", "Auto");
  }

  @Test
  void kapt() {
    pom(
        Pom.withPlugin("user")
            .dependsOn("org.jetbrains.kotlin:kotlin-stdlib:2.4.21")
            .property("kotlin.compiler.daemon", "false")
            .plugin(
                """
            <groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId><version>2.4.21</version>
            <configuration><jvmTarget>17</jvmTarget></configuration>
            <executions>%s<execution><id>compile</id><phase>process-sources</phase><goals><goal>compile</goal></goals></execution></executions>
            """
                    .formatted(Manual.codeBlock("docs/packaging.md", "## Kotlin", "xml"))));
    declare("@dev.spindle.ServiceDefinition public interface Codec {}");
    project.write(
        "src/main/java/p/Zstd.kt",
        "package p\n@dev.spindle.ServiceProvider class Zstd : Codec { fun first() = CodecLoader.load() }\n");
    maven.run("verify").assertClean();
    runMain().assertSays("[Gzip, Zstd]");

    declare("public class Listed implements Codec {}");
    project.delete("src/main/java/p/Gzip.java").write(SERVICES + "p.Codec", "p.Listed\n");
    maven.run("verify").assertClean();
    runMain().assertSays("[Zstd, Listed]");
  }
}
