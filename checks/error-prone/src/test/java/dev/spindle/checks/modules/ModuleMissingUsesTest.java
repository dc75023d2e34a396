package dev.spindle.checks.modules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.checks.ModuleProject;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleMissingUsesTest {
  private static final String CHECK = "ModuleMissingUses";

  @TempDir Path folder;

  @Test
  void identification() {
    Project project =
        ModuleProject.with(folder, "uses p.Used;")
            .declare(
                "@ServiceDefinition public interface Used {}",
                "@ServiceDefinition public interface Unused {}",
                "@SuppressWarnings(\"ModuleMissingUses\") @ServiceDefinition public interface Meant {}",
                """
                @ServiceDefinition(backend = Elsewhere.Finder.class) public interface Elsewhere {
                  class Finder implements Function<Class<?>, Iterable<?>> { public Iterable<?> apply(Class<?> c) { return List.of(); } }
                }
                """,
                """
                public class Calls {
                  Object one = ServiceLoader.load(Foo.class), again = ServiceLoader.load(Foo.class, null);
                  Object layer = ServiceLoader.load(ModuleLayer.boot(), Runnable.class);
                  Object fine = ServiceLoader.load(Used.class);
                  @SuppressWarnings("ModuleMissingUses") Object meant = ServiceLoader.load(Cloneable.class);
                  Object lookalike = load(Comparable.class);
                  static Object load(Class<?> type) { return type; }
                }
                """);

    Checked.compile(project)
        .assertFindings(CHECK, CHECK, CHECK)
        .assertSays(
            "\"uses p.Unused\", so UnusedLoader will throw",
            "\"uses p.Foo\", so ServiceLoader.load in Calls.java will throw",
            "\"uses java.lang.Runnable\"");
  }

  @Test
  void addsTheServiceAndBothKindsOfBatch() {
    Project project =
        ModuleProject.with(folder)
            .declare(
                "@ServiceDefinition(batchType = One.Many.class) public interface One { interface Many { Stream<One> all(); } }",
                "@ServiceDefinition(batch = true) public interface Two {}",
                ModuleProject.mainPrinting("OneLoader.load() + \" \" + TwoLoader.load()"));

    Checked.assertFixed(
        project, CHECK, "  uses p.One;\n  uses p.One.Many;\n  uses p.Two;\n  uses p.TwoBatch;\n}");
    assertThat(ModuleProject.runOnBothPaths(project)).isEqualTo("Optional.empty Optional.empty");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsACallInAnyOrderOfFilesAndUnderEitherPolicy(boolean moduleLast) {
    Project project =
        ModuleProject.with(folder)
            .declare(ModuleProject.mainPrinting("ServiceLoader.load(Foo.class)"));
    List<Path> files = new ArrayList<>(project.sources());
    if (moduleLast) {
      Collections.reverse(files);
    }

    for (String policy : List.of("simple", "byfile")) {
      Checked.errorProne(project.delete("out"), files, "", policy).assertFindings(CHECK);
    }
  }

  @Test
  void isSilencedOnTheModule() {
    Checked.compile(
            ModuleProject.with(folder)
                .declare("@ServiceDefinition public interface Bar {}")
                .edit(
                    "src/module-info.java",
                    "module m",
                    "@SuppressWarnings(\"ModuleMissingUses\") module m"))
        .assertClean();
  }
}
