package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spindle.Mutability;
import dev.spindle.Quantifier;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LoaderStorageTest {
  @TempDir Path folder;

  static List<Arguments> combinations() {
    List<Arguments> all = new ArrayList<>();
    for (Quantifier quantifier : Quantifier.values()) {
      for (Mutability mutability : Mutability.values()) {
        all.add(Arguments.of(quantifier, mutability, false));
        all.add(Arguments.of(quantifier, mutability, true));
      }
    }
    return all;
  }

  private Project service(String attributes) {
    Project project =
        new Project(folder)
            .declare(
                "@ServiceDefinition(" + attributes + ") public interface Foo {}",
                """
                @ServiceProvider public class A implements Foo {
                  static int made;
                  final int serial = ++made;
                  @Override public String toString() { return "A" + serial; }
                }
                """);
    project.compile("-Xlint:all", "-Werror").assertClean();
    return project;
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void keepsResetsAndReloads(Quantifier quantifier, Mutability mutability, boolean singleton) {
    Project project =
        service(
            "quantifier = Quantifier.%s, mutability = Mutability.%s, singleton = %s"
                .formatted(quantifier, mutability, singleton));
    String shape =
        switch (quantifier) {
          case OPTIONAL -> "Optional[%s]";
          case SINGLE -> "%s";
          case MULTIPLE -> "[%s]";
        };
    String value =
        switch (quantifier) {
          case OPTIONAL -> "Optional.of(new A())";
          case SINGLE -> "new A()";
          case MULTIPLE -> "List.of(new A())";
        };
    String steps = "log.add(it.get()); log.add(it.get());";
    List<String> expected = new ArrayList<>(List.of("A1", "A1"));
    if (mutability != Mutability.NONE) {
      steps +=
          "it.set(%s); log.add(it.get()); it.reset(); log.add(it.get()); it.reload(); log.add(it.get());"
              .formatted(value);
      expected.addAll(List.of("A2", "A1", "A3"));
    }
    if (!singleton) {
      steps += "log.add(FooLoader.load());";
      expected.add(mutability == Mutability.NONE ? "A2" : "A4");
    }

    String log =
        project.run(
            "List<Object> log = new ArrayList<>();"
                + (singleton
                    ? steps.replace("it.", "FooLoader.")
                    : "FooLoader it = new FooLoader();" + steps)
                + "return log;");

    assertThat(log).isEqualTo(expected.stream().map(shape::formatted).toList().toString());
    assertThat(
            project.run(
                """
                return Stream.of(FooLoader.class.getDeclaredMethods())
                    .filter(m -> java.lang.reflect.Modifier.isPublic(m.getModifiers()))
                    .map(m -> m.getName()).sorted().collect(Collectors.joining(" "));
                """))
        .isEqualTo(
            (singleton ? "get" : "builder get load")
                + (mutability == Mutability.NONE ? "" : " reload reset set"));
  }

  @Test
  void listsCannotBeChangedFromOutside() {
    Project project = service("quantifier = Quantifier.MULTIPLE, mutability = Mutability.BASIC");

    assertThatThrownBy(() -> project.run("return FooLoader.load().remove(0);"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(
            project.run(
                """
                FooLoader loader = new FooLoader();
                List<Foo> mine = new ArrayList<>(loader.get());
                loader.set(mine);
                mine.clear();
                return loader.get();
                """))
        .isEqualTo("[A1]");
    assertThatThrownBy(() -> project.run("new FooLoader().set(null); return 0;"))
        .isInstanceOf(NullPointerException.class);
  }

  @Test
  void singletonLoadsAtTheFirstGet() {
    assertThat(
            service("singleton = true")
                .run(
                    """
                    Class.forName("p.FooLoader");
                    int before = A.made;
                    FooLoader.get();
                    return before + " " + A.made;
                    """))
        .isEqualTo("0 1");
  }

  @Test
  void singleWithoutProviderOrFallbackNamesTheService() {
    Project project =
        service("quantifier = Quantifier.SINGLE").delete("out/META-INF/services/p.Foo");

    assertThatThrownBy(() -> project.run("return FooLoader.load();"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("p.Foo");
  }
}
