package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassLoaderChoiceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "singleton = true | FooLoader.get()",
        "singleton = true, mutability = Mutability.BASIC | FooLoader.get()",
        "singleton = false | FooLoader.load()",
        "mutability = Mutability.BASIC | FooLoader.builder().onError(e -> {}).build().get()"
      })
  void theContextClassLoaderCountsOnlyIfItSeesThisVeryService(String attributes, String load) {
    Project project =
        new Project(folder.resolve("app"))
            .declare(
                "@ServiceDefinition(quantifier = Quantifier.MULTIPLE, batchType = Foo.Many.class, %s) public interface Foo { interface Many { List<Foo> all(); } }"
                    .formatted(attributes),
                "@ServiceProvider public record A() implements Foo {}",
                "public record B() implements Foo {}",
                "@ServiceProvider public class Batch implements Foo.Many { public List<Foo> all() { return List.of(new B()); } }");
    project.compile().assertClean();
    Project plugin =
        new Project(folder.resolve("plugin"))
            .library(project.path("out"))
            .declare("@ServiceProvider public record Plugin() implements Foo {}");
    plugin.compile().assertClean();

    String script = "Thread.currentThread().setContextClassLoader(%s); return " + load + ";";
    String loaderOf =
        "new java.net.URLClassLoader(new java.net.URL[] {new java.net.URL(\"%s\")}, %s)";
    for (String blind :
        List.of(
            "null",
            "ClassLoader.getPlatformClassLoader()",
            loaderOf.formatted(project.path("out").toUri(), "null"))) {
      assertThat(project.run(script.formatted(blind))).as(blind).isEqualTo("[A[], B[]]");
    }
    assertThat(
            project.run(
                script.formatted(
                    loaderOf.formatted(plugin.path("out").toUri(), "Foo.class.getClassLoader()"))))
        .isEqualTo("[A[], Plugin[], B[]]");
  }
}
