package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuilderTest {
  @TempDir Path folder;
  private Project project;

  @BeforeEach
  void compile() {
    project =
        new Project(folder)
            .declare(
                """
                @ServiceDefinition(quantifier = Quantifier.MULTIPLE, mutability = Mutability.BASIC, batchType = Foo.Many.class)
                public interface Foo { List<String> LOG = new ArrayList<>(); interface Many { List<Foo> all(); } }
                """,
                "@ServiceProvider public record A() implements Foo { static { LOG.add(\"init A\"); } }",
                "@ServiceProvider public record B() implements Foo { static { LOG.add(\"init B\"); } public B { LOG.add(\"new B\"); } }",
                "public record C() implements Foo {}",
                "@ServiceProvider public class Batch implements Foo.Many { public List<Foo> all() { return List.of(new C()); } }");
    project.compile().assertClean();
  }

  @Test
  void classLoaderReplacesTheContextClassLoaderAlsoOnReload() {
    assertThat(
            project.run(
                """
                Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
                FooLoader loader = FooLoader.builder().classLoader(Foo.class.getClassLoader()).build();
                loader.reload();
                return FooLoader.builder().classLoader(ClassLoader.getPlatformClassLoader()).build().get() + " " + loader.get();
                """))
        .isEqualTo("[] [A[], B[], C[]]");
  }

  @Test
  void typeFilterIsAskedBeforeAProviderIsInitialisedAndResetKeepsInstances() {
    assertThat(
            project.run(
                """
                FooLoader loader = FooLoader.builder().typeFilter(type -> type.getSimpleName().equals("B")).build();
                loader.reset();
                Foo.LOG.add("reload");
                loader.reload();
                return loader.get() + " " + Foo.LOG;
                """))
        .isEqualTo("[B[]] [init B, new B, reload, new B]");
  }

  @Test
  void backendIsMadeOnceListedOnEachPassAndReloaded() {
    assertThat(
            project.run(
                """
                List<String> log = new ArrayList<>();
                FooLoader loader = FooLoader.builder()
                    .backend(
                        type -> { log.add("make " + type.getSimpleName()); return type == Foo.class ? List.of(new C()) : List.of(); },
                        found -> { log.add("list"); return found; },
                        found -> log.add("clear"))
                    .build();
                loader.reload();
                return loader.get() + " " + log;
                """))
        .isEqualTo("[C[]] [make Many, make Foo, list, list, clear, clear, list, list]");
  }

  @Test
  void backendTakesMethodReferencesAndATypeFilter() {
    assertThat(
            project.run(
                "return FooLoader.builder().backend(ServiceLoader::load, all -> all).typeFilter(type -> type != A.class).build().get() + \" \" + Foo.LOG;"))
        .isEqualTo("[B[], C[]] [init B, new B]");
    assertThat(
            project.run(
                "return FooLoader.builder().backend(t -> t == Foo.class ? List.of(new A(), new C()) : List.of(), all -> all).typeFilter(type -> type != A.class).build().get();"))
        .isEqualTo("[C[]]");
  }

  @Test
  void aBuiltLoaderIsUntouchedByLaterUseOfItsBuilder() {
    assertThat(
            project.run(
                """
                FooLoader.Builder builder = FooLoader.builder();
                FooLoader loader = builder.build();
                builder.typeFilter(type -> false).backend(type -> List.of(), all -> all);
                loader.reload();
                return loader.get() + " " + builder.build().get();
                """))
        .isEqualTo("[A[], B[], C[]] []");
  }

  @Test
  void refusesAClassLoaderThatABackendWouldIgnore() {
    assertThatThrownBy(
            () ->
                project.run(
                    "return FooLoader.builder().classLoader(Foo.class.getClassLoader()).backend(t -> List.of(), l -> l).build();"))
        .hasMessageContaining("set one or the other");
  }
}
