package dev.spindle.checks.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceLoaderNameTest {
  private static final String CHECK = "ServiceLoaderName";

  @TempDir Path folder;

  @Test
  void identification() {
    Checked.identify(
        ServiceLoaderName.class,
        """
        package p;
        import dev.spindle.*;
        public class Api {
          // BUG: Diagnostic contains: unknown variable {{name}}
          @ServiceDefinition(loaderName = "p.{{name}}") public interface A {}
          // BUG: Diagnostic contains: gives "p.class.B", which is not a class name
          @ServiceDefinition(loaderName = "p.class.B") public interface B {}
          // BUG: Diagnostic contains: asked for more than once, by p.Api.C and p.Api.D
          @ServiceDefinition(loaderName = "q.Same") public interface C {}
          // BUG: Diagnostic contains: more than once
          @ServiceDefinition(loaderName = "q.Same") public interface D {}
          // BUG: Diagnostic contains: p.Api is taken by a class in the sources
          @ServiceDefinition(loaderName = "p.Api") public interface E {}
          // BUG: Diagnostic contains: F is not public
          @ServiceDefinition(loaderName = "q.Fs") interface F {}
          // BUG: Diagnostic contains: The batchName
          @ServiceDefinition(batch = true, batchName = "q.{{") public interface G {}

          @ServiceDefinition interface SamePackage {}
          @ServiceDefinition(loaderName = "q.{{ simpleName }}$Loader") public interface Spaced {}
          @ServiceDefinition(loaderName = "r.Same") public interface OtherPackage {}
          void method() {
            // BUG: Diagnostic contains: is local
            @ServiceDefinition class Local {}
          }
        }
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "{{package}}.{{simple}}s, {{packageName}}.{{simpleName}}s",
    "q.{simpleName}}s, q.{{simpleName}}s",
    "Foos, {{packageName}}.Foos"
  })
  void correctsTheTemplate(String wrong, String right) {
    Checked.assertFixed(
        new Project(folder)
            .declare("@ServiceDefinition(loaderName = \"" + wrong + "\") public interface Foo {}"),
        CHECK,
        '"' + right + '"');
  }

  @Test
  void makesTheServicePublic() {
    Checked.assertFixed(
        new Project(folder)
            .declare("@ServiceDefinition(loaderName = \"q.Foos\")\ninterface Foo {}"),
        CHECK,
        "\npublic interface Foo");
  }

  @Test
  void neverReplacesAHandWrittenLoader() {
    Project project =
        new Project(folder)
            .declare(
                "@ServiceDefinition public interface Foo {}",
                "public class FooLoader { static int mine = 7; }");

    Checked.assertNotFixed(project, CHECK).assertSays("p.FooLoader is taken");
    assertThat(project.run("return FooLoader.mine;")).isEqualTo("7");
  }
}
