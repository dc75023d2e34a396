package dev.spindle.checks.providers;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of {@code @ServiceProvider} that only concern the annotation. */
class RegistrationChecksTest {
  private static final String FOO = "public interface Foo {}";

  @TempDir Path folder;

  @Test
  void type() {
    Checked.identify(
        ServiceProviderType.class,
        """
        import dev.spindle.*;
        import java.util.*;
        class Api {
          // BUG: Diagnostic contains: A is not a subtype of its service java.lang.Runnable
          @ServiceProvider(Runnable.class) static class A {}
          // BUG: Diagnostic contains: The type of Api.B is not a subtype
          @ServiceProvider(Runnable.class) static final Object B = null;
          // BUG: Diagnostic contains: The type of C.provider()
          @ServiceProvider(Cloneable.class) static class C implements Cloneable { public static Object provider() { return null; } }
          // BUG: Diagnostic contains: its service int
          @ServiceProvider(int.class) static class D {}

          @ServiceProvider(Collection.class) static class Indirect extends ArrayList<String> {}
          @ServiceProvider(Itself.class) static class Itself {}
          @ServiceProvider(Runnable.class) static class Factory { public static Thread provider() { return null; } }
        }
        """);
  }

  @Test
  void typeFixPrefersTheNamesakeOfAWrongImport() {
    Checked.assertFixed(
        new Project(folder)
            .source(
                "package q; public interface Driver {}",
                "package p;\n\nimport java.sql.Driver;\n\n@dev.spindle.ServiceProvider(Driver.class)\npublic class A implements Runnable, q.Driver { public void run() {} }\n"),
        "ServiceProviderType",
        "ServiceProvider(q.Driver.class)");
  }

  @Test
  void ambiguous() {
    Checked.identify(
        ServiceProviderAmbiguous.class,
        """
        import dev.spindle.*;
        class Api {
          interface Foo {}
          // BUG: Diagnostic contains: it implements and extends nothing
          @ServiceProvider static class A {}
          // BUG: Diagnostic contains: it could be any of Thread, Foo
          @ServiceProvider static class B extends Thread implements Foo {}
          // BUG: Diagnostic contains: The service of Api.C cannot be inferred
          @ServiceProvider static final B C = null;

          @ServiceProvider enum D implements Foo { ONE }
          @ServiceProvider record E() implements Foo {}
          @ServiceProvider static class F extends Object implements Foo {}
          @ServiceProvider static final java.util.List<String> G = null;
        }
        """);
  }

  @Test
  void ambiguousOffersEachCandidateDefinitionsFirst() {
    Project project =
        new Project(folder)
            .declare(
                "@ServiceDefinition " + FOO,
                "public abstract class Base implements Foo {}",
                "@ServiceProvider(position = 3)\npublic class A extends Base implements Cloneable {}");

    Checked.compile(project)
        .assertSays(
            "value = Foo.class)' or '@ServiceProvider(position = 3, value = Base.class)' or '@ServiceProvider(position = 3, value = Cloneable.class)'?");
    Checked.assertFixed(project, "ServiceProviderAmbiguous", "value = Foo.class");
  }

  @Test
  void duplicate() {
    Checked.identify(
        ServiceProviderDuplicate.class,
        """
        import dev.spindle.*;
        class Api {
          interface Foo {}
          @ServiceProvider
          enum A implements Foo {
            // BUG: Diagnostic contains: A.ONE is already a provider of Foo
            @ServiceProvider ONE, TWO
          }
          @ServiceProvider(Foo.class) @ServiceProvider(Cloneable.class) static class B implements Foo, Cloneable {
            @ServiceProvider(Foo.class) static final B OTHER = new B();
          }
        }
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @ServiceProvider @ServiceProvider(position = 1) @ServiceProvider(Foo.class) | ~@ServiceProvider(position = 1) public
          @ServiceProvider.List({@ServiceProvider, @ServiceProvider(Foo.class)})      | ({@ServiceProvider}) public
          """)
  void duplicateFixKeepsTheLowestPosition(String before, String after) {
    Checked.assertFixed(
        new Project(folder).declare(FOO, before + " public class A implements Foo {}"),
        "ServiceProviderDuplicate",
        after.replace('~', '\n'));
  }

  @Test
  void unregisteredLooksForEachEntryInTheOutput() {
    Project project =
        new Project(folder).declare(FOO, "@ServiceProvider public class A implements Foo {}");
    Checked.compile(project).assertClean();

    Checked.compile(project.processors("")).assertClean();
    Checked.compile(project.declare("@ServiceProvider public enum B implements Foo { ONE }"))
        .assertFindings("ServiceProviderUnregistered")
        .assertSays("did not run on B");
  }

  @Test
  void aForwarderThatWaitsForAMissingClassIsNotSilentlyLeftOut() {
    Project api =
        new Project(folder.resolve("api"))
            .declare(
                "public class Gone {}", "public interface Foo { default void take(Gone gone) {} }");
    api.compile().assertClean();
    Project plugin =
        new Project(folder.resolve("plugin"))
            .library(api.delete("out/p/Gone.class").path("out"))
            .declare("class A { @ServiceProvider static final Foo ONE = null; }");

    Checked.compile(plugin)
        .assertFindings("ServiceProviderUnregistered")
        .assertSays("not on the class path");
  }

  @Test
  void idDuplicate() {
    Checked.identify(
        ServiceIdDuplicate.class,
        """
        import dev.spindle.*;
        public class Api {
          @ServiceDefinition public interface Foo { @ServiceId default String id() { return "same"; } }
          @ServiceDefinition public interface Bar { @ServiceId String id(); }
          @ServiceProvider public static class A implements Foo { public String id() { return "a"; } }
          @ServiceProvider public static class B implements Foo {
            // BUG: Diagnostic contains: B has the id "a", as A does
            public String id() { return "a"; }
          }
          @ServiceProvider public static class OtherCase implements Foo { public String id() { return "A"; } }
          @ServiceProvider public static class OtherService implements Bar { public String id() { return "a"; } }
          public static class Unregistered implements Foo { public String id() { return "a"; } }
          @ServiceProvider public enum Named implements Foo { X, Y; public String id() { return name(); } }
        }
        """);
  }
}
