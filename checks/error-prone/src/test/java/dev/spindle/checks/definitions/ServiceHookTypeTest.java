package dev.spindle.checks.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceHookTypeTest {
  private static final String CHECK = "ServiceHookType";

  @TempDir Path folder;

  @Test
  void identification() {
    Checked.identify(
        ServiceHookType.class,
        """
        import dev.spindle.*;
        import java.util.function.*;
        import java.util.stream.Stream;
        public class Hooks {
          // BUG: Diagnostic contains: The fallback String is not a subtype of A
          @ServiceDefinition(fallback = String.class) public interface A {}
          // BUG: Diagnostic contains: is not a class
          @ServiceDefinition(wrapper = int[].class) public interface B {}
          // BUG: Diagnostic contains: it offers a choice of Two.X, Two.Y
          @ServiceDefinition(fallback = C.Two.class) public interface C { enum Two implements C { X, Y } }
          // BUG: Diagnostic contains: no public constructor or static method that takes one D
          @ServiceDefinition(wrapper = D.W.class) public interface D { class W implements D {} }
          // BUG: Diagnostic contains: is not a UnaryOperator<Stream<E>>
          @ServiceDefinition(preprocessor = Strings.class) public interface E {}
          public static class Strings implements UnaryOperator<Stream<String>> { public Stream<String> apply(Stream<String> s) { return s; } }
          // BUG: Diagnostic contains: The backend Finder cannot be made: it is abstract
          @ServiceDefinition(backend = Finder.class) public interface F {}
          public abstract static class Finder implements Function<Class<?>, Iterable<?>> {}
          // BUG: Diagnostic contains: throws a checked exception
          @ServiceDefinition(fallback = G.Risky.class) public interface G { class Risky implements G { public Risky() throws Exception {} } }

          @ServiceDefinition(preprocessor = Raw.class) public interface H {}
          @SuppressWarnings("rawtypes")
          public static class Raw implements UnaryOperator<Stream> { public Stream apply(Stream s) { return s; } }
          @ServiceDefinition(fallback = Near.class, wrapper = Near.class) public interface I {}
          abstract static class Near implements I {
            public static I of() { return null; }
            public static I of(I real) { return real; }
            public static String name() { return ""; }
          }
          @ServiceDefinition(backend = ServiceDefinition.DefaultBackend.class) public interface J {}
        }
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class None implements Foo {}                                         | public class None
          public abstract class None implements Foo {}                         | public class None
          public class None implements Foo { None() {} }                       | { public None() {} }
          public class None implements Foo { public None() throws Exception {} } | { public None() {} }
          public class None implements Foo { private None() {} static final None ONE = new None(); } | private None() {} public static final
          public class None implements Foo { None(int n) {} }                  | None(int n) {} public None() {} }
          """)
  void mendsAHookInAnotherFile(String hook, String mended) {
    Project project =
        new Project(folder)
            .declare(
                "@ServiceDefinition(quantifier = Quantifier.SINGLE, fallback = None.class) public interface Foo {}",
                hook);

    Checked.assertFixed(project, CHECK, mended);
    assertThat(project.run("return FooLoader.load().getClass();")).isEqualTo("class p.None");
  }

  @Test
  void opensTheWayFromTheLoadersPackage() {
    Checked.assertFixed(
        new Project(folder)
            .declare(
                "@ServiceDefinition(wrapper = Outer.Safe.class, loaderName = \"q.Foos\") public interface Foo {}",
                "class Outer {\n  static class Safe implements Foo {\n    public Safe(Foo real) {}\n  }\n}\n"),
        CHECK,
        "public class Outer {\n  public static class Safe");
  }

  @Test
  void isSuppressedOnTheDefinitionThoughReportedOnTheHook() {
    Checked.compile(
            new Project(folder)
                .declare(
                    "@SuppressWarnings(\"ServiceHookType\") @ServiceDefinition(quantifier = Quantifier.SINGLE, fallback = None.class) public interface Foo {}",
                    "class None implements Foo {}"))
        .assertSucceeded()
        .assertFindings();
  }
}
