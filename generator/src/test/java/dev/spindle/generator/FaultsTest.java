package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
  private static final String FILE = "out/META-INF/services/p.Foo";
  private static final String TOLERANT =
      """
      List<ServiceConfigurationError> errors = new ArrayList<>();
      List<Foo> loaded = FooLoader.builder().onError(errors::add)%s.build().get();
      StringBuilder text = new StringBuilder(loaded.stream().map(Foo::id).toList() + " " + errors.size());
      for (Throwable e = errors.get(0); e != null; e = e.getCause()) { text.append(" / ").append(e); }
      return text;
      """;

  @TempDir Path folder;

  private Project project(String attributes, String... more) {
    Project project =
        new Project(folder)
            .declare(
                """
                @ServiceDefinition(quantifier = Quantifier.MULTIPLE, batchType = Foo.Many.class %s)
                public interface Foo {
                  @ServiceId default String id() { return getClass().getSimpleName(); }
                  @ServiceFilter default boolean usable() { return true; }
                  @ServiceSorter default String key() { return ""; }
                  interface Many { Stream<Foo> all(); }
                  static <T> T fail() { throw new IllegalStateException("boom"); }
                }
                """
                    .formatted(attributes),
                "@ServiceProvider public class A implements Foo {}",
                "@ServiceProvider public class Z implements Foo {}",
                "public class Dependency extends Exception {}")
            .declare(more);
    project.compile().assertClean();
    return project;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Broken     | implements Foo {}                                                  | not found
          Dependency | extends Dependency implements Foo {}                               | NoClassDefFoundError: p/Dependency
          Dependency | implements Foo { void verify() throws Exception { throw new Dependency(); } } | NoClassDefFoundError: p/Dependency
          Dependency | implements Foo { public boolean usable() { return Dependency.class != null; } } | NoClassDefFoundError: p/Dependency
          none       | implements Foo { static Object o = Foo.fail(); }                   | boom
          none       | implements Foo { public Broken() { Foo.fail(); } }                 | boom
          none       | implements Foo { public String id() { return Foo.fail(); } }       | boom
          none       | implements Foo { public boolean usable() { throw new AssertionError("boom"); } } | boom
          none       | implements Foo { public String key() { return Foo.fail(); } }      | boom
          none       | implements Foo { public String id() { return null; } }             | id() returned null
          none       | implements Foo { public String key() { return null; } }            | key() returned null
          none       | implements Foo.Many { public Stream<Foo> all() { return null; } }  | all() returned null
          none       | implements Foo.Many { public Stream<Foo> all() { return Stream.of((Foo) null); } } | all() supplied null
          none       | implements Foo.Many { public Stream<Foo> all() { return Stream.generate(Foo::fail); } } | boom
          none       | implements Foo.Many { public Broken() { Foo.fail(); } public Stream<Foo> all() { return null; } } | boom
          """)
  void aBrokenProviderFailsTheLoadOrIsNamedAndSkipped(
      String deleted, String declaration, String cause) {
    String service = declaration.contains("Foo.Many") ? "Foo.Many" : "Foo";
    Project project =
        project("", "@ServiceProvider(" + service + ".class) public class Broken " + declaration)
            .delete("out/p/" + deleted + ".class");

    assertThatThrownBy(() -> project.run("return FooLoader.load();"))
        .isInstanceOf(ServiceConfigurationError.class)
        .hasStackTraceContaining(cause);
    for (String typeFilter : List.of("", ".typeFilter(type -> true)")) {
      assertThat(project.run(TOLERANT.formatted(typeFilter)))
          .startsWith("[A, Z] 1 / ")
          .contains("p.Broken", cause);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Foo { public Broken() { oom(); }",
        "Foo { static Object o = oom();",
        "Foo { public boolean usable() { return oom(); }",
        "Foo { public String key() { return key(); }",
        "Foo.Many { public Stream<Foo> all() { return oom(); }"
      })
  void aFailingMachineEndsTheLoadDespiteTheHandler(String declaration) {
    Project project =
        project(
            "",
            "@ServiceProvider public class Broken implements "
                + declaration
                + " static <T> T oom() { throw new OutOfMemoryError(); } }");
    for (String options : List.of("", ".typeFilter(type -> true)")) {
      assertThatThrownBy(() -> project.run(TOLERANT.formatted(options)))
          .isInstanceOf(VirtualMachineError.class);
    }
    assertThatThrownBy(() -> project.run("return FooLoader.load();"))
        .isInstanceOf(VirtualMachineError.class);
  }

  @Test
  void aBatchThatCannotBeLinkedIsReportedForItsOwnType() {
    Project project =
        project(
                "",
                "@ServiceProvider(Foo.Many.class) public class Broken extends Dependency implements Foo.Many { public Stream<Foo> all() { return null; } }")
            .delete("out/p/Dependency.class");

    assertThatThrownBy(() -> project.run("return FooLoader.load();"))
        .hasMessageStartingWith("p.Foo$Many: ");
    assertThat(project.run(TOLERANT.formatted("")))
        .contains("p.Foo$Many: Provider p.Broken could not be linked");
  }

  @Test
  void aMalformedFileCostsOnlyItsOwnEntries() {
    Project other = new Project(folder.resolve("other")).write(FILE, "p.One p.Two\n");
    Project project = project("").library(other.path("out"));

    assertThatThrownBy(() -> project.run("return FooLoader.load();"))
        .hasMessageContaining("Illegal configuration-file syntax");
    assertThat(project.run(TOLERANT.formatted("")))
        .startsWith("[A, Z] 1 / ")
        .contains("other/" + FILE + ":1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          new java.io.IOException("boom")             | 1
          new IllegalStateException("boom")           | 1
          new IllegalStateException("boom " + calls++) | 1000
          """)
  void aClassLoaderThatCannotListResourcesEndsTheLoop(String failure, int reports) {
    String loader =
        """
        .classLoader(new ClassLoader(Foo.class.getClassLoader()) {
          int calls;
          public Enumeration<java.net.URL> getResources(String name) throws java.io.IOException {
            if (name.endsWith("Foo")) { throw %s; }
            return super.getResources(name);
          }
        })"""
            .formatted(failure);
    Project project = project("");

    assertThat(project.run(TOLERANT.formatted(loader)))
        .startsWith("[] " + reports + " / ")
        .contains("boom");
    assertThatThrownBy(() -> project.run("return FooLoader.builder()" + loader + ".build();"))
        .isInstanceOf(ServiceConfigurationError.class);
  }

  @Test
  void aBackendsStrayValuesAreReported() {
    assertThat(
            project("")
                .run(
                    TOLERANT.formatted(
                        ".backend(t -> t == Foo.class ? Arrays.asList(null, \"text\", new A()) : List.of(), all -> all)")))
        .startsWith("[A] 2 / ");
  }

  @Test
  void aHandlerThatThrowsEndsTheLoad() {
    Project project =
        project(
            "",
            "@ServiceProvider public class Broken implements Foo { public Broken() { Foo.fail(); } }");

    assertThatThrownBy(
            () ->
                project.run(
                    "return FooLoader.builder().onError(e -> { throw new ArithmeticException(); }).build();"))
        .isInstanceOf(ArithmeticException.class);
  }

  private static final String FLAKY =
      "@ServiceProvider public class Flaky implements Foo { static boolean down; public Flaky() { if (down) { Foo.fail(); } } }";
  private static final String ATTEMPT =
      """
      List<Object> log = new ArrayList<>();
      Consumer<Runnable> attempt = action -> { try { action.run(); log.add("ok"); } catch (ServiceConfigurationError e) { log.add("failed"); } };
      """;

  @ParameterizedTest
  @ValueSource(strings = {"NONE", "BASIC", "CONCURRENT"})
  void aSingletonWhoseFirstLoadFailsTriesAgain(String mutability) {
    assertThat(
            project(", singleton = true, mutability = Mutability." + mutability, FLAKY)
                .run(
                    ATTEMPT
                        + "Flaky.down = true; attempt.accept(FooLoader::get); attempt.accept(FooLoader::get); Flaky.down = false; log.add(FooLoader.get().size()); return log;"))
        .isEqualTo("[failed, failed, 3]");
  }

  @Test
  void aFailedReloadKeepsTheResultAndResetDoesNotHideTheFailure() {
    assertThat(
            project(", mutability = Mutability.CONCURRENT", FLAKY)
                .run(
                    ATTEMPT
                        + """
                        FooLoader loader = new FooLoader();
                        Object before = loader.get();
                        Flaky.down = true;
                        attempt.accept(loader::reload);
                        attempt.accept(loader::reset);
                        log.add(loader.get() == before && loader.getById("Flaky").isPresent());
                        Flaky.down = false;
                        attempt.accept(loader::reset);
                        log.add(loader.get().size());
                        return log;
                        """))
        .isEqualTo("[failed, failed, true, ok, 3]");
  }

  @Test
  void aProviderThatCallsItsOwnSingletonIsToldSo() {
    Project project =
        project(
            ", singleton = true",
            "@ServiceProvider public class Loop implements Foo { Object all = FooLoader.get(); }");

    assertThatThrownBy(() -> project.run("return FooLoader.get();"))
        .hasRootCauseMessage("FooLoader was called by a provider that it is still loading");
  }
}
