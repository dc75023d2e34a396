package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConcurrencyTest {
  private static final String RACE =
      """
      public class Race {
        static <T> List<T> run(int threads, IntFunction<T> task) throws Exception {
          var start = new java.util.concurrent.CyclicBarrier(threads);
          var pool = java.util.concurrent.Executors.newFixedThreadPool(threads);
          try {
            List<T> results = new ArrayList<>();
            List<java.util.concurrent.Callable<T>> tasks = new ArrayList<>();
            for (int i = 0; i < threads; i++) { int n = i; tasks.add(() -> { start.await(); return task.apply(n); }); }
            for (var result : pool.invokeAll(tasks)) { results.add(result.get()); }
            return results;
          } finally {
            pool.shutdown();
          }
        }
      }
      """;

  @TempDir Path folder;

  private Project project(String attributes) {
    Project project =
        new Project(folder)
            .declare(
                "@ServiceDefinition(quantifier = Quantifier.MULTIPLE, "
                    + attributes
                    + ") public interface Foo { @ServiceId default String id() { return getClass().getSimpleName(); } }",
                """
                @ServiceProvider public class A implements Foo {
                  static final java.util.concurrent.atomic.AtomicInteger MADE = new java.util.concurrent.atomic.AtomicInteger();
                  public A() throws Exception { if (MADE.incrementAndGet() == 1) { Thread.sleep(100); } }
                }
                """,
                "@ServiceProvider public class B implements Foo { public B() { Thread.yield(); } }",
                "@ServiceProvider public class C implements Foo {}",
                RACE);
    project.compile().assertClean();
    return project;
  }

  @ParameterizedTest
  @ValueSource(strings = {"NONE", "BASIC", "CONCURRENT"})
  void threadsThatRaceOnASingletonShareOneFirstLoad(String mutability) {
    assertThat(
            project("singleton = true, mutability = Mutability." + mutability)
                .run(
                    """
                    List<Foo> seen = Race.run(16, n -> n % 2 == 0 ? FooLoader.get().get(0) : FooLoader.getById("A").get());
                    return new HashSet<>(seen).size() + " " + A.MADE;
                    """))
        .isEqualTo("1 1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void threadsSeeOnlyWholeResults(boolean singleton) {
    String script =
        """
        List<Foo> other = List.of(new C(), new B());
        List<Set<String>> seen = Race.run(12, n -> {
          Set<String> results = new HashSet<>();
          for (int i = 0; i < 300; i++) {
            switch (n % 4) { case 0 -> it.set(other); case 1 -> it.reload(); case 2 -> it.reset(); default -> {} }
            results.add(it.get().stream().map(Foo::id).collect(Collectors.joining()));
            it.getById("B").get();
          }
          return results;
        });
        return seen.stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
        """;

    assertThat(
            project("mutability = Mutability.CONCURRENT, singleton = " + singleton)
                .run(
                    singleton
                        ? script.replace("it.", "FooLoader.")
                        : "FooLoader it = new FooLoader();" + script))
        .isEqualTo("[ABC, CB]");
  }
}
