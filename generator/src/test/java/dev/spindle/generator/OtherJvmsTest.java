package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.DefinitionMatrix;
import dev.spindle.testing.Jdks;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loaders that are compiled for release 8, on real JVMs, whose ServiceLoaders differ. */
@Tag("slow")
class OtherJvmsTest {
  private static final String USES_EVERY_LOADER =
      """
      public class Main {
        public static void main(String[] names) throws Exception {
          for (String name : names) {
            Class<?> type = Class.forName("p." + name + "Loader");
            List<String> results = new ArrayList<>();
            for (String step : "load get reload get reset get".split(" ")) {
              for (java.lang.reflect.Method method : type.getMethods()) {
                if (method.getName().equals(step) && method.getParameterCount() == 0) {
                  boolean isStatic = java.lang.reflect.Modifier.isStatic(method.getModifiers());
                  try {
                    results.add(step + "=" + method.invoke(isStatic ? null : type.getConstructor().newInstance()));
                  } catch (java.lang.reflect.InvocationTargetException | LinkageError noProviderPasses) {
                    results.add(step + " fails");
                  }
                }
              }
            }
            System.out.println(name + results.toString().replaceAll("@\\\\p{XDigit}+", ""));
          }
        }
      }""";

  @TempDir Path folder;

  private Build run(int jvm, List<String> arguments) {
    List<String> all = new ArrayList<>(List.of("-cp", "out", "p.Main"));
    all.addAll(arguments);
    return Jdks.java(jvm, folder, all.toArray(String[]::new)).assertSucceeded();
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 11, 21})
  void everyKindOfLoaderGivesWhatItGivesHere(int jvm) {
    assertThat(Jdks.homeOf(jvm)).isNotEmpty();
    Project project = DefinitionMatrix.declareIn(new Project(folder));
    List<String> services =
        project.sources().stream()
            .map(file -> file.getFileName().toString().replace(".java", ""))
            .filter(name -> name.startsWith("Service"))
            .toList();
    for (String service : services) {
      project.declare("@ServiceProvider public class Of%s implements %1$s {}".formatted(service));
    }
    project.declare(USES_EVERY_LOADER).compile("--release", "8").assertSucceeded();

    String expected = run(Runtime.version().feature(), services).output();

    assertThat(expected.lines()).hasSameSizeAs(services);
    assertThat(expected).contains("p.OfService0", "reset=");
    assertThat(run(jvm, services).output()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 11, 21})
  void aBrokenProviderFailsTheLoadOrIsSkipped(int jvm) {
    Project project =
        new Project(folder)
            .declare(
                """
                @ServiceDefinition(quantifier = Quantifier.MULTIPLE, batchType = Foo.Many.class)
                public interface Foo {
                  @ServiceId default String id() { return getClass().getSimpleName(); }
                  interface Many { Stream<Foo> all(); }
                }""",
                "public class Dependency {}",
                "@ServiceProvider public class A implements Foo {}",
                "@ServiceProvider public class Missing implements Foo {}",
                "@ServiceProvider(Foo.class) public class Unlinked extends Dependency implements Foo {}",
                "@ServiceProvider public class Throwing implements Foo { public Throwing() { throw new IllegalStateException(); } }",
                "@ServiceProvider public enum Z implements Foo { LAST; public String id() { return name(); } }",
                "@ServiceProvider(Foo.Many.class) public class Batch extends Dependency implements Foo.Many { public Stream<Foo> all() { return null; } }",
                "@ServiceProvider public class Two implements Foo.Many { public Stream<Foo> all() { return Stream.of(new A()); } }",
                """
                public class Main {
                  public static void main(String[] args) {
                    FooLoader.builder().onError(error -> System.out.println(error.getMessage().split(":")[0]))
                        .build().get().forEach(one -> System.out.println(one.id()));
                    try {
                      FooLoader.load();
                    } catch (ServiceConfigurationError e) {
                      System.out.println(e.getMessage());
                    }
                  }
                }""");
    project.compile("--release", "8").assertSucceeded();
    project.delete("out/p/Dependency.class", "out/p/Missing.class");

    assertThat(run(jvm, List.of()).output().lines())
        .containsExactly(
            "p.Foo",
            "p.Foo",
            "p.Foo",
            "p.Foo$Many",
            "A",
            "LAST",
            "A",
            "p.Foo: Provider p.Missing not found");
  }
}
