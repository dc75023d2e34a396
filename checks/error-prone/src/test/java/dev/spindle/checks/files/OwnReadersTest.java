package dev.spindle.checks.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.checks.ModuleProject;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Service files that code reads by itself, under rules of its own. */
class OwnReadersTest {
  private static final String FILE = "out/META-INF/services/p.Foo";
  private static final String FINDER =
      """
      public class Finder {
        private static final String FOLDER = "META-INF/" + "services/";
        public static Object find(Class<?> type) throws java.io.IOException {
          return Finder.class.getClassLoader().getResources(FOLDER + type.getName());
        }
      }
      """;

  @TempDir Path folder;

  private Project project() {
    return new Project(folder.resolve("app"))
        .declare("public interface Foo {}", "public class A implements Foo { A(int level) {} }")
        .write(FILE, "p.A\nfast=p.A\n");
  }

  private static String using(String statements) {
    return "public class Use { void run() throws Exception { " + statements + " } }";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Finder.find(Foo.class);                                            | 0
      Finder.find(Class.forName(""));                                    | 0
      Finder.find(Foo.class); ServiceLoader.load(Foo.class);             | 0
      Finder.find(Foo.class); ServiceLoader.load(Foo.class).findFirst(); | 2
      Finder.find(Runnable.class);                                       | 2
      """)
  void aReaderInTheSources(String statements, int errors) {
    assertThat(Checked.compile(project().declare(FINDER, using(statements))).findings())
        .isEqualTo(Collections.nCopies(errors, "ServiceFileEntry"));
  }

  @Test
  void aReaderInALibrary() {
    Project library = new Project(folder.resolve("lib")).source("package org.finder; " + FINDER);
    library.compile().assertSucceeded();
    Project project = project().library(library.jar());

    Checked.compile(project).assertFindings("ServiceFileEntry", "ServiceFileEntry");
    Checked.compile(project.declare(using("org.finder.Finder.find(Foo.class);"))).assertClean();
  }

  @Test
  void aReaderThatJoinsItsPathOrHasItsOwnNames() {
    Checked.compile(
            project()
                .declare(
                    using(
                        "getClass().getResource(String.join(\"/\", \"META-INF\", \"services\", Foo.class.getName()));")))
        .assertClean();
    Checked.compile(
            project()
                .delete(FILE)
                .write("out/META-INF/services/Foo", "p.A\n")
                .declare(
                    "public class Use { Object foo = find(\"Foo\"); Object find(String name) { return getClass().getResource(\"/META-INF/services/\" + name); } }"))
        .assertClean();
  }

  @Test
  void aPathInAMessageReadsNothing() {
    Checked.compile(
            project()
                .declare(
                    using("System.out.println(\"META-INF/services/\" + Foo.class.getName());")))
        .assertFindings("ServiceFileEntry", "ServiceFileEntry");
  }

  @Test
  void noFileIsToBeRenamedAndNoDirectiveAdded() {
    Project project =
        ModuleProject.with(folder)
            .declare(
                FINDER,
                using("Finder.find(Foo.class);"),
                "public class A implements Foo {}",
                "public class B implements Foo {}",
                "@ServiceProvider public class C implements Foo { C(int level) {} }")
            .write(FILE, "p.A\n")
            .write(FILE + ".properties", "p.B\n");
    Checked.compile(project).assertSucceeded().assertFindings();
    assertThat(project.entries("p.Foo")).contains("p.C");
  }

  @Test
  void anAbsentClassIsAWarning() {
    Project project = project().declare(FINDER).write(FILE, "p.Gone\nalias\n");
    Checked.compile(project).assertSucceeded().assertFindings("AbsentListedClass");
    Checked.compile(
            project.declare("@SuppressWarnings(\"ServiceFileEntry\") public interface Foo {}"))
        .assertClean();
  }

  @Test
  void theUsersWordOverrules() {
    Checked.compile(project(), "-XepOpt:Spindle:ReadBy=own:p.Bar,own:p.Foo").assertClean();
    Checked.compile(project().declare(FINDER), "-XepOpt:Spindle:ReadBy=ServiceLoader:p.Foo")
        .assertFindings("ServiceFileEntry", "ServiceFileEntry");
    Checked.compile(project(), "-XepOpt:Spindle:ReadBy=p.Foo")
        .assertFailed()
        .assertSays("Write own:SERVICE");
  }

  @ParameterizedTest
  @CsvSource({"uses p.Foo;, true, 0", "'', true, 0", "uses p.Foo;, false, 1"})
  void aDirectiveThatIsThereForAHintToAShrinker(String directive, boolean hints, int errors) {
    String hint = hints ? "if (hashCode() == 0) { ServiceLoader.load(Foo.class); }" : "";
    Project project =
        ModuleProject.with(folder, directive)
            .declare(
                FINDER,
                using(hint + "Finder.find(Foo.class);"),
                "public class A implements Foo { A(int level) {} }")
            .write(FILE, "p.A\n");
    assertThat(Checked.compile(project).findings())
        .isEqualTo(Collections.nCopies(errors, "ServiceFileEntry"));
  }
}
