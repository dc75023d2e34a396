package dev.spindle.checks.modules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.checks.ModuleProject;
import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JVM is the witness of each verdict. */
class HelperMissingUsesTest {
  private static final String CHECK = "HelperMissingUses";
  private static final String HELPER =
      """
      package lib;
      import java.util.*;
      public class Spi {
        public static <T> Optional<T> load(Class<T> type) { %s return Inner.first(type); }
        public static <T> Optional<T> load(Class<T> type, String other) { return Optional.empty(); }
      }
      class Inner { static <T> Optional<T> first(Class<T> type) { return ServiceLoader.load(type).findFirst(); } }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                    | ''                                   | Foo.class      | true
      ''                    | Spi.class.getModule().addUses(type); | Foo.class      | false
      ''                    | ''                                   | Foo.class, ""  | false
      ''                    | Uses.add(type);                      | Foo.class      | false
      ''                    | ''                                   | Runnable.class | true
      uses java.lang.Runnable; | ''                                | Runnable.class | false
      """)
  void aHelperInALibrary(String directive, String before, String arguments, boolean fails) {
    Project lib =
        new Project(folder.resolve("lib"))
            .write("src/module-info.java", "module lib { exports lib; " + directive + " }")
            .source(
                HELPER.formatted(before),
                "package lib; class Uses { static void add(Class<?> type) { Uses.class.getModule().addUses(type); } }");
    lib.compile().assertSucceeded();
    Project app =
        ModuleProject.with(folder.resolve("app"), "requires lib;", "uses p.Foo;")
            .library(lib.path("out"))
            .declare(ModuleProject.mainPrinting("lib.Spi.load(" + arguments + ")"));

    assertThat(Checked.compile(app).assertSucceeded().findings())
        .isEqualTo(fails ? List.of(CHECK) : List.of());
    assertThat(
            Command.java(
                    folder,
                    "-p",
                    Project.join(List.of(lib.path("out"), app.path("out"))),
                    "-m",
                    "m/p.Main")
                .output())
        .contains(fails ? "module lib does not declare `uses`" : "Optional.empty");
  }

  @Test
  void aHelperThatIsCompiledInTheSameRun() {
    Project project = new Project(folder);
    project
        .write("src/lib/module-info.java", "module lib { exports lib; }")
        .write("src/lib/lib/Spi.java", HELPER.formatted(""))
        .write("src/m/module-info.java", "module m { requires lib; uses Runnable; }")
        .write(
            "src/m/p/Main.java",
            "package p; " + ModuleProject.mainPrinting("lib.Spi.load(Runnable.class)"))
        .options("--module-source-path", project.path("src").toString());

    Checked.compile(project).assertFindings(CHECK).assertSays("in module lib");
    Checked.compile(
            project.write(
                "src/lib/lib/Spi.java", HELPER.formatted("Spi.class.getModule().addUses(type);")))
        .assertClean();
  }
}
