package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ServiceConfigurationError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardingTest {
  @TempDir Path folder;

  private Project compiled(String... declarations) {
    Project project = new Project(folder).declare(declarations);
    project.compile("-Xlint:all", "-Werror").assertClean();
    return project;
  }

  @Test
  void everyFormHasAStableName() {
    Project project =
        compiled(
            "public interface Foo {}",
            "@ServiceProvider public enum Kinds implements Foo { B, A {} }",
            """
            @ServiceProvider class Factory {
              public static Foo provider() { return named("factory"); }
              static Foo named(String name) { return new Foo() { @Override public String toString() { return name; } }; }
              static class Inner {
                @ServiceProvider static final Foo FIELD = named("field");
                @ServiceProvider(position = 1) static Foo method() throws java.io.IOException { return named("method"); }
              }
            }
            """);

    assertThat(project.entries("p.Foo"))
        .containsExactly(
            "p.Factory_Inner_method_FooProvider",
            "p.Factory_Inner_FIELD_FooProvider",
            "p.Factory_provider_FooProvider",
            "p.Kinds_A_FooProvider",
            "p.Kinds_B_FooProvider");
    assertThat(
            project.run(
                "return ServiceLoader.load(Foo.class).stream().map(p -> p.get()).toList();"))
        .isEqualTo("[method, field, factory, A, B]");
  }

  @Test
  void passesOnEveryKindOfMethod() {
    Project project =
        compiled(
            """
            public interface Parent<T> {
              T inherited(T value);
              Object narrowed() throws java.io.IOException, InterruptedException;
              default <U extends T> List<U> bounded(U one) { return null; }
            }
            """,
            "public interface Other { CharSequence narrowed() throws java.io.FileNotFoundException, ClassNotFoundException; }",
            """
            public interface Foo extends Parent<String>, Other {
              interface List {}
              default String withBody() { return "default"; }
              <A extends Number & Comparable<A>, X extends Throwable> A generic(A value, Supplier<X> failure) throws X;
              int varargs(int delegate, String... rest);
              void throwing() throws java.io.IOException;
              @Deprecated String overloaded(int[] values);
              String overloaded(long value);
              static String ignored() { return ""; }
            }
            """,
            """
            public class Real implements Foo {
              @ServiceProvider static final Foo ONE = new Real();
              public String inherited(String value) { return value + "!"; }
              public String narrowed() { return "narrowed"; }
              public <U extends String> java.util.List<U> bounded(U one) { return java.util.List.of(one); }
              public String withBody() { return "overridden"; }
              public <A extends Number & Comparable<A>, X extends Throwable> A generic(A value, Supplier<X> failure) { return value; }
              public int varargs(int delegate, String... rest) { return delegate + rest.length; }
              public void throwing() throws java.io.IOException { throw new java.io.IOException("thrown"); }
              @Deprecated public String overloaded(int[] values) { return "array"; }
              public String overloaded(long value) { return "long"; }
              public String toString() { return "real"; }
            }
            """);

    assertThat(
            project.run(
                """
                Foo foo = ServiceLoader.load(Foo.class).findFirst().get();
                Foo again = ServiceLoader.load(Foo.class).findFirst().get();
                String thrown = "";
                try { foo.throwing(); } catch (java.io.IOException e) { thrown = e.getMessage(); }
                return List.of(foo.inherited("a"), foo.narrowed(), foo.bounded("b"), foo.withBody(), foo.<Integer, Error>generic(1, null),
                    foo.varargs(1, "x", "y"), thrown, foo.overloaded(new int[0]), foo.overloaded(0), foo,
                    foo.equals(again), foo.equals(new Real()), foo.hashCode() == Real.ONE.hashCode());
                """))
        .isEqualTo(
            "[a!, narrowed, [b], overridden, 1, 3, thrown, array, long, real, true, false, true]");
  }

  @Test
  void forwardsToAnAbstractClass() {
    Project project =
        compiled(
            """
            public abstract class Foo {
              private String state = "fresh";
              protected Foo() throws Exception {}
              public String state() { return state; }
              public void set(String value) { state = value; }
              protected abstract String hook();
              abstract int local();
            }
            """,
            """
            class Holder {
              @ServiceProvider static Foo make() throws Exception {
                Foo foo = new Foo() { protected String hook() { return "hook"; } int local() { return 7; } };
                foo.set("set");
                return foo;
              }
            }
            """);

    assertThat(
            project.run(
                "Foo foo = ServiceLoader.load(Foo.class).findFirst().get(); return foo.state() + foo.hook() + foo.local();"))
        .isEqualTo("sethook7");
  }

  /** Wide interfaces of the JDK, with type arguments, with wildcards and raw. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "List<String>",
        "Map<String, List<? extends int[]>>",
        "Comparator<?>",
        "NavigableMap<?, ?>",
        "Stream<String>",
        "IntStream",
        "Collector<String, Object, String>",
        "java.sql.Connection",
        "java.sql.ResultSet",
        "java.nio.file.Path",
        "java.util.concurrent.ScheduledExecutorService",
        "java.util.concurrent.CompletionStage<Number>",
        "java.io.InputStream",
        "java.nio.file.spi.FileSystemProvider",
        "java.io.Serializable",
        "AutoCloseable",
        "java.time.chrono.ChronoLocalDate",
        "AbstractList<String>",
        "PrimitiveIterator.OfInt"
      })
  void compilesWithoutAWarningForAnyShapeOfService(String type) {
    Project project =
        compiled("class Holder { @ServiceProvider static final " + type + " NOTHING = null; }");
    String service = type.replaceAll("<.*", "");

    assertThatThrownBy(
            () ->
                project.run(
                    "return ServiceLoader.load("
                        + service
                        + ".class).stream().map(p -> p.get()).toList();"))
        .isInstanceOf(ServiceConfigurationError.class)
        .hasRootCauseMessage("Holder.NOTHING is null");
  }

  @Test
  void servicesWithOneSimpleNameGetTheirQualifiedOnes() {
    Project project =
        compiled(
            "public class A { public interface Foo {} }",
            "public class B { public interface Foo {} }",
            "@ServiceProvider(A.Foo.class) @ServiceProvider(B.Foo.class) enum Both implements A.Foo, B.Foo { ONE }");

    assertThat(project.entries("p.A$Foo")).containsExactly("p.Both_ONE_p_A_FooProvider");
    assertThat(project.entries("p.B$Foo")).containsExactly("p.Both_ONE_p_B_FooProvider");
  }
}
