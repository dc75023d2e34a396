package dev.spindle.checks.providers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForgottenProviderTest {
  private static final String CHECK = "ForgottenProvider";
  private static final String FILE = "src/META-INF/services/p.Foo";
  private static final String FOO = "public interface Foo {}";
  private static final String B = "public class B implements Foo {}";
  private static final String LOADS =
      "public class Use { static Object all = ServiceLoader.load(Foo.class); }";

  @TempDir Path folder;

  private Project besideA() {
    return new Project(folder)
        .declare(FOO, "public class A implements Foo {}")
        .write(FILE, "p.A\n");
  }

  @Test
  void besideAListedClass() {
    Checked.compile(besideA().declare(B))
        .assertSucceeded()
        .assertFindings(CHECK)
        .assertSays("B implements Foo, as A does", "List p.B in META-INF/services/p.Foo");
  }

  @Test
  void theFixMakesItLoad() {
    Project project =
        new Project(folder).declare(FOO, "@ServiceProvider public class A implements Foo {}", B);
    Checked.assertFixed(project, CHECK, "@ServiceProvider(Foo.class)\npublic class B");
    assertThat(project.run("return ServiceLoader.load(Foo.class).stream().count();"))
        .isEqualTo("2");
  }

  @Test
  void theFixTakesTheAnnotationOfItsSiblings() {
    Project project =
        besideA()
            .library(Project.locationOf("com.google.auto.service.AutoService"))
            .declare(
                "@com.google.auto.service.AutoService(Foo.class) public class A implements Foo {}",
                B);
    Checked.patch(project, CHECK);
    assertThat(project.read("src/p/B.java")).contains("@AutoService(Foo.class)");
    project.compile().assertSucceeded();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public abstract class B implements Foo {}",
        "class B implements Foo {}",
        "@Deprecated public class B implements Foo {}",
        "public class B implements Foo { public B(Foo inner) {} }",
        "public class B implements Foo { List<Foo> inner = new ArrayList<>(); }",
        "public class B implements Foo { public B() {} public B(int level) {} }",
        "public class B implements Foo { public static final B ONE = new B(); }",
        "/** Experimental. */ public class B implements Foo {}",
        "public class FallbackFoo implements Foo {}",
        "public class NoOpFoo implements Foo {}",
        "public class DefaultFoo implements Foo {}",
        "// @ServiceProvider\npublic class B implements Foo {}",
        "@Outer.Bean public class Outer implements Foo { @interface Bean {} }",
        "public class Outer { public static class B implements Foo {} }",
        "public class B implements Runnable { public void run() { ServiceLoader.load(Runnable.class).iterator(); } }"
      })
  void aClassWithAnotherJob(String declaration) {
    Checked.compile(besideA().declare(declaration)).assertClean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Foo foo = ServiceLoader.load(Foo.class).findFirst().orElseGet(B::new);",
        "Foo foo = new p.B();",
        "Class<?> type = B.class;",
        "String name = \"p.B\";",
        "static class Sub extends B {}"
      })
  void aClassThatTheCodeMakesOrNames(String member) {
    Project project = besideA().declare(B, "public class Use { " + member + " }");
    Checked.compile(project).assertClean();
    Checked.compile(project, List.of(project.path("src/p/B.java"))).assertClean();
  }

  @Test
  void proseNamesNothing() {
    Checked.compile(
            besideA()
                .declare(
                    B,
                    "/** See {@link B}, or {@code new B()}. */ public class Use { String text = \"B is closed\"; }"))
        .assertFindings(CHECK);
  }

  @ParameterizedTest
  @CsvSource({
    FILE + ", p.A~#p.B is not ready",
    FILE + ".disabled, p.B",
    "src/beans.xml, <bean class='p.B'/>"
  })
  void aClassThatAResourceNames(String file, String text) {
    Checked.compile(besideA().declare(B).write(file, text.replace('~', '\n'))).assertClean();
  }

  @Test
  void withoutSiblingsItTakesALoad() {
    Project project = new Project(folder).declare(FOO, B);
    Checked.compile(project).assertClean();
    Checked.compile(project.declare(LOADS)).assertFindings(CHECK);
    Checked.compile(project.declare("public class Registry { public void add(Foo foo) {} }"))
        .assertClean();
  }

  @Test
  void theLoadMayBeInADependency() {
    Project api = new Project(folder.resolve("api")).declare(FOO);
    api.compile().assertSucceeded();
    Project plugin = new Project(folder.resolve("plugin")).library(api.path("out")).declare(B);
    Checked.compile(plugin).assertClean();

    api.declare(
            "public class Spi { public static <T> Iterable<T> all(Class<T> type) { return ServiceLoader.load(type); } }")
        .compile()
        .assertSucceeded();
    Checked.compile(plugin).assertClean();
    Checked.compile(plugin.declare("public class Mine { Object all = Spi.all(Foo.class); }"))
        .assertFindings(CHECK);

    api.declare(LOADS).compile().assertSucceeded();
    Checked.compile(new Project(folder.resolve("other")).library(api.jar()).declare(B))
        .assertFindings(CHECK);
  }

  @Test
  void aDriverThatRegistersItself() {
    String driver =
        """
        public class Db extends Base {
          static { try { java.sql.DriverManager.registerDriver(new Db()); } catch (java.sql.SQLException e) { throw new Error(e); } }
        }
        """;
    Project project =
        new Project(folder)
            .library(Project.locationOf("org.h2.Driver"))
            .declare("public abstract class Base extends org.h2.Driver {}", driver);
    Checked.compile(project).assertFindings(CHECK).assertSays("Db implements Driver");
    Checked.compile(
            project.declare(
                "public class Use { void start() throws Exception { Class.forName(\"p.Db\"); } }"))
        .assertClean();
  }

  @Test
  void aMisspeltEntryHasOnlyItsOwnFinding() {
    Checked.compile(besideA().declare(B).write(FILE, "p.A\np.Bb\n"))
        .assertFindings("ServiceFileEntry");
  }

  @Test
  void aDeclarationThatIsCompiledApartRegistersIt() {
    Project project =
        new Project(folder)
            .source(
                "package p; " + FOO,
                "package p; public class A implements Foo {}",
                "package p; " + B)
            .write(FILE, "p.A\n");
    Checked.compile(project).assertFindings(CHECK);
    List<Path> classes = project.sources();
    Checked.compile(
            project.write(
                "src/java9/module-info.java", "module m { provides p.Foo with p.A, p.B; }"),
            classes)
        .assertClean();
  }
}
