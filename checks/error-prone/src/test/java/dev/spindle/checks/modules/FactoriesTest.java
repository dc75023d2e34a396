package dev.spindle.checks.modules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.checks.ModuleProject;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A directive names a factory, and the service file what that makes. */
class FactoriesTest {
  @TempDir Path folder;

  private Project with(String factory) {
    return ModuleProject.with(folder, "uses p.Foo;", "provides p.Foo with p.Factory;")
        .declare(
            "public class Impl implements Foo { static final Foo ONE = new Impl(); static Foo make() { return ONE; } }",
            "public class Factory { public static %s }".formatted(factory),
            ModuleProject.mainPrinting(
                "ServiceLoader.load(Foo.class).stream().map(one -> one.get().getClass()).toList()"))
        .write("out/META-INF/services/p.Foo", "p.Impl\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Foo provider() { return new Impl(); }",
        "Impl provider() { return (Impl) Impl.ONE; }",
        "Foo provider() { return Impl.make(); }",
        "Foo provider() throws Exception { return (Foo) Class.forName(\"p.Impl\").getConstructor().newInstance(); }"
      })
  void theyAgree(String factory) {
    Project project = with(factory);
    Checked.compile(project).assertClean();
    assertThat(ModuleProject.runOnBothPaths(project)).isEqualTo("[class p.Impl]");
    Checked.compile(project, List.of(project.path("src/module-info.java"))).assertClean();
  }

  @Test
  void aFactoryOfSomethingElseDoesNotCount() {
    Checked.compile(with("Foo provider() { return new Foo() {}; }"))
        .assertFindings("ModulePathMismatch", "ClassPathMismatch");
  }

  @Test
  void onlyWhatTheFactoryDoesNotMakeIsAdded() {
    Project project =
        with("Foo provider() { return new Impl(); }")
            .declare("public class Other implements Foo {}")
            .write("out/META-INF/services/p.Foo", "p.Impl\np.Other\n");
    Checked.assertFixed(project, "ModulePathMismatch", "p.Other;");
    assertThat(ModuleProject.runOnBothPaths(project)).isEqualTo("[class p.Impl, class p.Other]");

    Checked.assertNotFixed(
        with("Foo provider() { return (Foo) new Object(); }")
            .write("out/META-INF/services/p.Foo", "p.Impl\np.Other\n"),
        "ModulePathMismatch");
  }

  @Test
  void namesakesAreToldApart() {
    Project project =
        ModuleProject.with(folder)
            .declare(
                "public class A { @ServiceProvider public static class Impl implements Foo {} }",
                "public class B { @ServiceProvider public static class Impl implements Foo {} }")
            .source(
                "package q; public class A { @dev.spindle.ServiceProvider public static class Impl implements p.Foo {} }");
    Checked.compile(project).assertSays("with p.A.Impl, B.Impl, q.A.Impl,");
  }
}
