package dev.spindle.checks.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackendTypesTest {
  @TempDir Path folder;

  private Project backend(String argument, String result) {
    return new Project(folder)
        .declare(
            "public interface Other {}",
            "@ServiceDefinition(backend = Finder.class) public interface Foo {}",
            "public class Finder implements Function<%s, Iterable<%s>> { public Iterable<%2$s> apply(%1$s type) { return List.of(); } }"
                .formatted(argument, result));
  }

  @ParameterizedTest
  @CsvSource({
    "Class<Integer>, String",
    "Class<?>, String",
    "Class<Other>, Other",
    "Class<? extends Number>, Foo"
  })
  void aBackendOfAnotherService(String argument, String result) {
    Checked.compile(backend(argument, result))
        .assertFindings("ServiceHookType")
        .assertSays("The backend Finder");
  }

  @ParameterizedTest
  @CsvSource({
    "Class<Foo>, Foo",
    "Class<?>, ?",
    "Class<? extends Foo>, ? extends Foo",
    "Class<? super Foo>, Object",
    "Class<Object>, Other"
  })
  void aBackendThatFits(String argument, String result) {
    Project project = backend(argument, result);
    Checked.compile(project).assertClean();
    assertThat(project.run("return FooLoader.load();")).isEqualTo("Optional.empty");
  }

  @ParameterizedTest
  @CsvSource({"List<?>, 1", "ServiceLoader<?>, 0", "Iterable<?>, 0"})
  void aCleanerMustTakeWhatTheBackendReturns(String taken, int findings) {
    Project project =
        new Project(folder)
            .declare(
                "@ServiceDefinition(mutability = Mutability.BASIC, cleaner = Wiper.class) public interface Foo {}",
                "public class Wiper implements Consumer<%s> { public void accept(%1$s all) {} }"
                    .formatted(taken));
    assertThat(Checked.compile(project).findings())
        .isEqualTo(Collections.nCopies(findings, "ServiceHookType"));
  }
}
