package dev.spindle.checks.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spindle.checks.Checked;
import dev.spindle.checks.ModuleProject;
import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignProviderTest {
  private static final String CHECK = "ForeignProvider";
  private static final String FILE = "out/META-INF/services/java.lang.Runnable";

  @TempDir Path folder;

  private Path library(String directive) {
    Project library =
        new Project(folder.resolve("lib"))
            .source(
                "module lib { %s }".formatted(directive),
                "package lib; public class Task implements Runnable { public void run() {} }");
    library.compile().assertSucceeded();
    return library.jar();
  }

  private Project module(String directive) {
    return ModuleProject.with(folder.resolve("m"), "uses java.lang.Runnable;", directive)
        .declare(ModuleProject.mainPrinting("ServiceLoader.load(Runnable.class).stream().count()"))
        .write(FILE, "lib.Task\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "requires lib;"})
  void aModuleThatProvidesTheClassItselfNeedNotBeRequired(String requires) {
    Path library = library("provides java.lang.Runnable with lib.Task;");
    Project project = module(requires).library(library);
    Checked.compile(project).assertClean();
    String path = Project.join(List.of(project.path("out"), library));
    Command.java(folder, "-p", path, "-m", "m/p.Main").assertSays("1");
    Command.java(folder, "-cp", path, "p.Main").assertSays("1");

    Checked.compile(project.write(FILE, "lib.Tusk\n")).assertFindings("ServiceFileEntry");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "requires lib;"})
  void aNamedModuleCannotProvideIt(String requires) {
    Path library = library("exports lib;");
    Project project = module(requires).library(library);
    Checked.compile(project)
        .assertSucceeded()
        .assertFindings(CHECK)
        .assertSays("will not find it on the module path");
    Command.java(
            folder, "-p", Project.join(List.of(project.path("out"), library)), "-m", "m/p.Main")
        .assertSays("0");
  }

  @Test
  void anAutomaticModuleDoesNotStartUntilTheCureIsApplied() {
    Project project =
        new Project(folder.resolve("app"))
            .library(library("exports lib;"))
            .declare("class Main {}")
            .write(FILE, "lib.Task\n");
    Checked.compile(project)
        .assertSucceeded()
        .assertFindings(CHECK)
        .assertSays("the JVM will not start");
    assertThatThrownBy(() -> ModuleFinder.of(project.jar()).findAll())
        .isInstanceOf(FindException.class)
        .rootCause()
        .hasMessageContaining("lib.Task not in");

    Checked.compile(
            project
                .delete(FILE)
                .declare("@ServiceProvider(Runnable.class) public class Ours extends lib.Task {}"))
        .assertClean();
    assertThat(ModuleFinder.of(project.jar()).findAll()).hasSize(1);
  }

  @Test
  void testsMayTurnOnALibrarysProvider() {
    Project project =
        new Project(folder.resolve("app"))
            .library(library("exports lib;"))
            .write("src/test/java/p/T.java", "package p; class T {}")
            .write(FILE, "lib.Task\n");
    Checked.compile(project).assertClean();
  }
}
