package dev.spindle.checks.definitions;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkedMethodsTest {
  private static final String FILTER = "ServiceFilterMethod";

  @TempDir Path folder;

  @Test
  void ids() {
    Checked.identify(
        ServiceIdMethod.class,
        """
        import dev.spindle.*;
        class Api {
          @ServiceDefinition interface A {
            @ServiceId String first();
            // BUG: Diagnostic contains: several id methods
            @ServiceId String second();
          }
          // BUG: Diagnostic contains: returns java.lang.CharSequence, not String
          @ServiceDefinition interface B { @ServiceId CharSequence id(); }
          // BUG: Diagnostic contains: C is not a @ServiceDefinition
          interface C { @ServiceId String id(); }
          @ServiceDefinition interface D<E extends Enum<E>> { @ServiceId E id() throws IllegalStateException; }
        }
        """);
  }

  @Test
  void filters() {
    Checked.identify(
        ServiceFilterMethod.class,
        """
        import dev.spindle.*;
        @ServiceDefinition abstract class Api {
          // BUG: Diagnostic contains: has parameters
          @ServiceFilter abstract boolean a(int n);
          // BUG: Diagnostic contains: returns java.lang.Boolean, not boolean
          @ServiceFilter abstract Boolean b();
          // BUG: Diagnostic contains: out of reach
          @ServiceFilter private boolean c() { return true; }
          @ServiceFilter abstract boolean d() throws AssertionError;
          @ServiceFilter protected final boolean e() { return true; }
        }
        """);
  }

  @Test
  void sorters() {
    Checked.identify(
        ServiceSorterMethod.class,
        """
        import dev.spindle.*;
        @ServiceDefinition interface Api {
          // BUG: Diagnostic contains: returns void
          @ServiceSorter void a();
          // BUG: Diagnostic contains: returns int[]
          @ServiceSorter int[] b();
          // BUG: Diagnostic contains: is static
          @ServiceSorter static int c() { return 0; }
          @ServiceSorter Integer d();
          @ServiceSorter java.time.LocalDate e();
          @ServiceSorter long f();
        }
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface Foo { @ServiceFilter boolean ok() throws Exception, Error; }              | @ServiceFilter boolean ok();
          interface Foo { @ServiceFilter private boolean ok() { return true; } }              | @ServiceFilter default boolean ok()
          class Foo { @ServiceFilter static boolean ok() throws Exception { return true; } }  | @ServiceFilter boolean ok() {
          class Foo { @ServiceFilter boolean ok() throws Exception { throw new Exception(); } } | { boolean ok() throws
          class Foo { @ServiceFilter static boolean ok() { return true; } static boolean b = ok(); } | { static boolean ok()
          interface Foo { @ServiceFilter boolean ok() throws Exception; Foo F = () -> { throw new Exception(); }; } | { boolean ok() throws
          interface Foo { @ServiceFilter boolean ok() throws Exception; interface G extends Foo { boolean ok() throws Exception; } } | { boolean ok() throws
          interface Foo { @ServiceFilter boolean ok() throws java.io.IOException; default void f() { try { ok(); } catch (java.io.IOException e) {} } } | { boolean ok() throws
          """)
  void mendsTheMethodWhereThatCompilesAndElseDropsTheAnnotation(String service, String mended) {
    Checked.assertFixed(
        new Project(folder).declare("@ServiceDefinition public " + service), FILTER, mended);
  }

  @Test
  void dropsAnAnnotationOutsideAServiceWithItsImport() {
    Checked.assertFixed(
        new Project(folder)
            .source(
                "package p;\n\nimport dev.spindle.ServiceFilter;\nimport java.util.List;\n\ninterface Foo {\n  @ServiceFilter\n  boolean ok(List<?> l);\n}\n"),
        FILTER,
        "package p;\n\nimport java.util.List;\n\ninterface Foo {\n  boolean ok(");
  }

  @Test
  void passesOverAnAnnotationThatAProcessorHasCopied() {
    Project project =
        new Project(folder)
            .declare("@ServiceDefinition public interface Foo { @ServiceId String id(); }")
            .write(
                "gen/p/AutoFoo.java",
                "package p; class AutoFoo implements Foo { @dev.spindle.ServiceId @Override public String id() { return \"a\"; } }");

    Checked.errorProne(
            project,
            List.of(project.path("src/p/Foo.java"), project.path("gen/p/AutoFoo.java")),
            "")
        .assertClean();
  }

  @Test
  void keepsAnIdThatCallersNeed() {
    Checked.assertNotFixed(
        new Project(folder)
            .declare(
                "@ServiceDefinition public interface Foo { @ServiceId int id(); }",
                "public class User { Object one = FooLoader.loadById(\"1\"); }"),
        "ServiceIdMethod");
  }
}
