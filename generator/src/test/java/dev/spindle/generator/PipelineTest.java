package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
  private static final String LOGGED =
      """
      public abstract class Logged implements Foo {
        static final List<String> LOG = new ArrayList<>();
        Logged() { LOG.add("new " + this); }
        @Override public String toString() { return getClass().getSimpleName(); }
      }
      """;

  @TempDir Path folder;

  private Project compiled(String... declarations) {
    Project project = new Project(folder).declare(declarations);
    project.compile().assertClean();
    return project;
  }

  @Test
  void stepsRunInTheDocumentedOrder() {
    Project project =
        compiled(
            """
            @ServiceDefinition(quantifier = Quantifier.MULTIPLE, batchType = Foo.Many.class,
                preprocessor = Foo.Peek.class, wrapper = Foo.Traced.class)
            public interface Foo {
              @ServiceId(pattern = "[A-Z]") default String id() { return toString(); }
              @ServiceFilter(position = 2) default boolean second() { return true; }
              @ServiceFilter(position = 1, negate = true) default boolean first() { return false; }
              @ServiceSorter(reverse = true) default String key() { return toString(); }
              interface Many { Stream<Foo> getProviders(); }
              class Peek implements UnaryOperator<Stream<Foo>> {
                public Stream<Foo> apply(Stream<Foo> all) { return all.peek(p -> Logged.LOG.add("pre")); }
              }
              class Traced implements Foo {
                final Foo real;
                public Traced(Foo real) { this.real = real; Logged.LOG.add("wrap"); }
                public String id() { Logged.LOG.add("id"); return real.id(); }
                public boolean first() { Logged.LOG.add("first"); return false; }
                public boolean second() { Logged.LOG.add("second"); return true; }
                public String key() { Logged.LOG.add("key"); return real.key(); }
                public String toString() { return "(" + real + ")"; }
              }
            }
            """,
            LOGGED,
            "@ServiceProvider(Foo.class) public class A extends Logged {}",
            "@ServiceProvider(Foo.class) public class Bad extends Logged {}",
            "public class C extends Logged {}",
            """
            @ServiceProvider public class Batch implements Foo.Many {
              public Stream<Foo> getProviders() {
                return Stream.<Foo>of(new C()).onClose(() -> Logged.LOG.add("close"));
              }
            }
            """);

    assertThat(project.run("return FooLoader.load() + \" \" + Logged.LOG;"))
        .isEqualTo(
            "[(C), (A)] [new A, pre, wrap, id, first, second, key, new Bad, pre, wrap, id,"
                + " new C, pre, wrap, id, first, second, key, close]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "quantifier = Quantifier.SINGLE",
        "preprocessor = Foo.Same.class, batch = true"
      })
  void oneResultInstantiatesNothingAfterIt(String attributes) {
    Project project = new Project(folder);
    project
        .declare(
            """
            @ServiceDefinition(%s) public interface Foo {
              @ServiceFilter default boolean usable() { return !(this instanceof A); }
              class Same implements UnaryOperator<Stream<Foo>> {
                public Stream<Foo> apply(Stream<Foo> all) { return all.filter(p -> true); }
              }
            }
            """
                .formatted(attributes),
            LOGGED,
            "@ServiceProvider(Foo.class) public class A extends Logged {}",
            "@ServiceProvider(Foo.class) public class B extends Logged {}",
            "@ServiceProvider(Foo.class) public class C extends Logged {}")
        .compile()
        .assertSucceeded();

    assertThat(project.run("FooLoader.load(); return Logged.LOG;")).isEqualTo("[new A, new B]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class F implements Foo { public static F of() { return null; } }
          class F implements Foo { private F() {} public static Foo of() { return new F(); } }
          class F implements Foo { private F() {} public static final F ONE = new F(); static F other; }
          enum F implements Foo { ONE }
          interface F extends Foo { Foo ONE = new Foo() {}; }
          """)
  void fallbackIsMadeByConstructorFactoryFieldOrConstant(String fallback) {
    Project project =
        compiled(
            """
            @ServiceDefinition(quantifier = Quantifier.SINGLE, fallback = Foo.F.class, wrapper = Foo.W.class)
            public interface Foo {
              @ServiceFilter default boolean usable() { return false; }
              final class W implements Foo { private W() {} public static Foo wrap(Foo real) { return new W(); } }
              %s
            }
            """
                .formatted(fallback),
            "@ServiceProvider public class Filtered implements Foo {}");

    assertThat(project.run("return FooLoader.load().getClass().getName();")).startsWith("p.Foo$F");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Stream<Foo>           | Stream.of(new A(), new B())
          Iterable<Foo>         | List.of(new A(), new B())
          Collection<? extends Foo> | List.of(new A(), new B())
          List<Logged>          | List.of(new A(), new B())
          Iterator<Foo>         | List.<Foo>of(new A(), new B()).iterator()
          Foo[]                 | new Foo[] {new A(), new B()}
          """)
  void batchMethodsReturnAnyContainer(String type, String value) {
    Project project =
        compiled(
            "@ServiceDefinition(quantifier = Quantifier.MULTIPLE, batchType = Many.class) public interface Foo {}",
            "public interface Supplies<T> { T supply() throws Exception; }",
            "public abstract class Many implements Supplies<%s> {}".formatted(type),
            "@ServiceProvider public class Two extends Many { public %s supply() { return %s; } }"
                .formatted(type, value),
            LOGGED,
            "public class A extends Logged {}",
            "public class B extends Logged {}",
            "@ServiceProvider(Foo.class) public class Z extends Logged {}");

    assertThat(project.run("return FooLoader.load();")).isEqualTo("[Z, A, B]");
  }

  @Test
  void generatedBatchTypeCanBeImplementedInTheSameBuild() {
    Project project = new Project(folder);
    project
        .declare(
            """
            public class Api {
              @ServiceDefinition(batch = true) public interface One {}
              @ServiceDefinition(batch = true, batchName = "q.{{simpleName}}s") public interface Two {}
              @ServiceProvider public static class Ones implements ApiBatch.One {
                public Stream<One> getProviders() { return Stream.of(new One() {}); }
              }
              @ServiceProvider(q.Twos.class) @ServiceProvider(Runnable.class)
              public static class Twos implements q.Twos, Runnable {
                public Stream<Two> getProviders() { return Stream.of(new Two() {}); }
                public void run() {}
              }
            }
            """)
        .compile()
        .assertSucceeded();

    assertThat(project.entries("p.ApiBatch$One")).containsExactly("p.Api$Ones");
    assertThat(project.entries("java.lang.Runnable")).containsExactly("p.Api$Twos");
    assertThat(
            project.run(
                "return ApiLoader.One.load().isPresent() && ApiLoader.Two.load().isPresent();"))
        .isEqualTo("true");
  }

  @ParameterizedTest
  @CsvSource({"', cleaner = Cache.class', '[made, find, clean own]'", "'', '[made, find, find]'"})
  void reloadUsesTheCleanerOrAsksTheBackendAgain(String cleaner, String log) {
    Project project =
        compiled(
            "@ServiceDefinition(mutability = Mutability.BASIC, backend = Cache.class%s) public interface Foo {}"
                .formatted(cleaner),
            """
            @SuppressWarnings("rawtypes")
            public class Cache implements Function<Class, Iterable>, Consumer<Iterable> {
              static final List<String> LOG = new ArrayList<>();
              final List<Foo> found = List.of(new Foo() {});
              public Cache() { LOG.add("made"); }
              public Iterable apply(Class type) { LOG.add("find"); return found; }
              public void accept(Iterable it) { LOG.add(it == found ? "clean own" : "clean other"); }
            }
            """);

    assertThat(
            project.run(
                "FooLoader it = new FooLoader(); it.reset(); it.reload(); it.get().get(); return Cache.LOG;"))
        .isEqualTo(log);
  }

  @Test
  void patternsKeepTheirBackslashesAndQuotes() {
    Project project =
        compiled(
            """
            @ServiceDefinition(quantifier = Quantifier.MULTIPLE) public interface Foo {
              @ServiceId(pattern = "\\\\d+\\\\.\\"\\u00e9\\\\$L#S") String id();
            }
            """,
            "@ServiceProvider public class A implements Foo { public String id() { return \"12.\\\"\\u00e9$L#S\"; } }",
            "@ServiceProvider public class B implements Foo { public String id() { return \"d.\"; } }");

    assertThat(project.run("return FooLoader.load().size() + FooLoader.ID_PATTERN.pattern();"))
        .isEqualTo("1\\d+\\.\"é\\$L#S");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          String                   | "x"                                     | x
          Thread.State             | Thread.State.NEW                        | NEW
          UUID                     | new UUID(0, 1)                          | 00000000-0000-0000-0000-000000000001
          java.net.URI             | java.net.URI.create("urn:a")            | urn:a
          java.nio.charset.Charset | java.nio.charset.StandardCharsets.UTF_8 | UTF-8
          Locale                   | Locale.CANADA_FRENCH                    | fr-CA
          """)
  void idsOfEachTypeAreFoundByTheirText(String type, String value, String text) {
    Project project =
        compiled(
            "@ServiceDefinition(quantifier = Quantifier.MULTIPLE) public interface Foo { @ServiceId %s id(); }"
                .formatted(type),
            "@ServiceProvider public class A implements Foo { public %s id() { return %s; } }"
                .formatted(type, value));

    assertThat(
            project.run(
                """
                return List.of(FooLoader.loadById("%s").isPresent(),
                    new FooLoader().getById(new StringBuilder("%s")).isPresent(),
                    FooLoader.loadById("other").isPresent(), new FooLoader().getById("other").isPresent());
                """
                    .formatted(text, text)))
        .isEqualTo("[true, true, false, false]");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 'Optional[B] [new A, new B] Optional[B]'",
    "@ServiceSorter(reverse = true), 'Optional[C] [new A, new B, new C] Optional[C]'"
  })
  void loadByIdStopsAtTheMatchUnlessItMustSort(String sorter, String expected) {
    Project project =
        compiled(
            """
            @ServiceDefinition(quantifier = Quantifier.MULTIPLE) public interface Foo {
              @ServiceId default String id() { return this instanceof A ? "a" : "shared"; }
              %s default String key() { return toString(); }
            }
            """
                .formatted(sorter),
            LOGGED,
            "@ServiceProvider(Foo.class) public class A extends Logged {}",
            "@ServiceProvider(Foo.class) public class B extends Logged {}",
            "@ServiceProvider(Foo.class) public class C extends Logged {}");

    assertThat(
            project.run(
                """
                String lazy = FooLoader.loadById("shared") + " " + Logged.LOG;
                return lazy + " " + new FooLoader().getById("shared");
                """))
        .isEqualTo(expected);
  }

  @Test
  void getByIdFollowsSetAndReset() {
    Project project =
        compiled(
            """
            @ServiceDefinition(quantifier = Quantifier.MULTIPLE, singleton = true, mutability = Mutability.CONCURRENT)
            public interface Foo { @ServiceId String id(); }
            """,
            "@ServiceProvider public class A implements Foo { public String id() { return \"a\"; } }");

    assertThat(
            project.run(
                """
                Supplier<String> state = () -> FooLoader.getById("a").isPresent() + "/" + FooLoader.getById("b").isPresent();
                String first = state.get();
                FooLoader.set(List.of(() -> "b"));
                String second = state.get();
                FooLoader.reset();
                return first + " " + second + " " + state.get();
                """))
        .isEqualTo("true/false false/true true/false");
  }
}
