package dev.spindle.checks.modules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.checks.ModuleProject;
import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each program runs without its optional module, before all module fixes and after them. */
class OptionalModuleServiceTest {
  private static final String CHECK = "OptionalModuleService";
  private static final String FIXES = "ModuleMissingUses,ModulePathMismatch,ClassPathMismatch";

  @TempDir Path folder;
  private Path optional;

  @BeforeEach
  void buildTheOptionalModule() {
    Project opt =
        new Project(folder.resolve("opt"))
            .source(
                "module opt { exports opt; }",
                "package opt; public interface S {}",
                "package opt; public class Base {}");
    opt.compile().assertSucceeded();
    optional = opt.path("out");
  }

  private Project module(String... directives) {
    return ModuleProject.with(folder.resolve("m"), directives)
        .library(optional)
        .declare(ModuleProject.mainPrinting("\"started\""));
  }

  private static void assertStillRuns(Project project, String... findings) {
    Checked.errorProne(
        project,
        project.sources(),
        "-XepAllErrorsAsWarnings -XepPatchLocation:IN_PLACE -XepPatchChecks:" + FIXES);
    Checked.compile(project, "-Xep:ModuleMissingUses:WARN")
        .assertSucceeded()
        .assertFindings(findings);
    Command.java(project.path(""), "-p", "out", "-m", "m/p.Main").assertSucceeded();
    Command.java(project.path(""), "-cp", "out", "p.Main").assertSucceeded();
  }

  @Test
  void aListedOrAnnotatedProviderGetsNoDirective() {
    Project project =
        module("requires static opt;")
            .declare(
                "public class Listed implements opt.S {}",
                "@ServiceProvider public class Annotated implements opt.S {}",
                "@ServiceProvider public class A implements Foo {}")
            .write("out/META-INF/services/opt.S", "p.Listed\n");
    assertStillRuns(project, CHECK);
    assertThat(project.read("src/module-info.java"))
        .contains("provides p.Foo with p.A;")
        .doesNotContain("opt.S");
  }

  @Test
  void aProviderWithAnOptionalSupertypeIsNotAddedToTheClassPath() {
    Project project =
        module("requires static opt;", "provides p.Foo with p.B;")
            .declare("public class B extends opt.Base implements Foo {}");
    Checked.assertNotFixed(project, "ClassPathMismatch");
  }

  @Test
  void aLoadGetsNoDirective() {
    String load = "class Use { Object load() { %s return ServiceLoader.load(opt.S.class); } }";
    Project project = module("requires static opt;").declare(load.formatted(""));
    Checked.compile(project).assertSays("Call Module.addUses before the load");
    assertStillRuns(project, "ModuleMissingUses");
    assertStillRuns(
        project.declare(load.formatted("getClass().getModule().addUses(opt.S.class);")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"uses opt.S;", "provides opt.S with p.A;"})
  void aHandWrittenDirectiveIsWarnedOf(String directive) {
    Project project =
        module("requires static opt;", directive)
            .declare(
                (directive.startsWith("uses") ? "" : "@ServiceProvider public ")
                    + "class A implements opt.S {}");
    Checked.compile(project).assertSucceeded().assertFindings(CHECK);
    if (Runtime.version().feature() == 17) {
      Command.java(project.path(""), "-p", "out", "-m", "m/p.Main")
          .assertFailed()
          .assertSays("does not read a module that exports opt");
    }
    Checked.compile(project.edit("src/module-info.java", "static opt", "opt")).assertClean();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "requires opt; | requires lib; requires static opt; | true",
        "requires transitive opt; | requires static lib; | false",
        "requires static transitive opt; | requires lib; | false"
      })
  void whatOtherModulesRequireCounts(String inLibrary, String own, boolean certain) {
    Project library =
        new Project(folder.resolve("lib"))
            .library(optional)
            .source("module lib { %s }".formatted(inLibrary));
    library.compile().assertSucceeded();
    Project project =
        module(own)
            .library(library.path("out"))
            .declare("@ServiceProvider public class A implements opt.S {}");
    Checked.compile(project).assertFindings(certain ? "ModulePathMismatch" : CHECK);
  }
}
