package dev.spindle.checks.modules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.checks.ModuleProject;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForwardedProvidersTest {
  private static final String MAIN =
      ModuleProject.mainPrinting(
          "ServiceLoader.load(Foo.class).stream().map(p -> p.get().toString()).toList()");

  @TempDir Path folder;

  @Test
  void everyFormIsProvidedInOrderAndIsTheSameOnBothPaths() {
    Project project =
        ModuleProject.with(folder, "uses p.Foo;")
            .declare(
                MAIN,
                "@ServiceProvider(position = 2) enum Kinds implements Foo { A, B }",
                "@ServiceProvider(position = 3) record Made(int n) implements Foo { public static Made provider() { return new Made(3); } }",
                """
                record Member(String name) implements Foo {
                  @ServiceProvider(position = 1) static final Foo FIELD = new Member("field");
                  @ServiceProvider static Foo method() { return new Member("method"); }
                }
                """);

    Checked.assertFixed(
        project,
        "ModulePathMismatch",
        """
          provides p.Foo with
              p.Member_FIELD_FooProvider,
              p.Kinds_A_FooProvider,
              p.Kinds_B_FooProvider,
              p.Made_provider_FooProvider,
              p.Member_method_FooProvider;
        """);
    assertThat(ModuleProject.runOnBothPaths(project))
        .isEqualTo("[Member[name=field], A, B, Made[n=3], Member[name=method]]");
    Checked.errorProne(project, project.sources(), "").assertFindings();
  }

  @Test
  void anExistingDirectiveIsExtendedByPosition() {
    Project project =
        ModuleProject.with(folder, "uses p.Foo;", "provides p.Foo with p.P20, p.P40;")
            .declare(MAIN);
    for (int position : List.of(10, 20, 30, 35, 40, 50)) {
      project.declare(
          "@ServiceProvider(position = %d) public record P%1$d() implements Foo {}"
              .formatted(position));
    }

    Checked.assertFixed(
        project, "ModulePathMismatch", "with p.P10, p.P20, p.P30, p.P35, p.P40, p.P50;");
    assertThat(ModuleProject.runOnBothPaths(project)).startsWith("[P10[], P20[], P30[]");
  }

  @Test
  void aProviderMethodInADirectiveGetsItsClassPathTwin() {
    Project project =
        ModuleProject.with(folder, "uses p.Foo;", "provides p.Foo with p.Made;")
            .declare(
                MAIN,
                "public record Made(int n) implements Foo { public static Foo provider() { return new Made(1); } }");

    Checked.assertFixed(project, "ClassPathMismatch", "@ServiceProvider(Foo.class)");
    assertThat(ModuleProject.runOnBothPaths(project)).isEqualTo("[Made[n=1]]");
  }
}
