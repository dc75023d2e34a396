package dev.spindle.checks.providers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JVM is the witness of each verdict. */
class ProviderLoadsItselfTest {
  private static final String CHECK = "ProviderLoadsItself";
  private static final String LOAD =
      "int n = 0; try { for (Foo foo : ServiceLoader.load(Foo.class)) { n++; } } catch (Error e) { return \"threw\"; } return n;";

  @TempDir Path folder;

  private Project providerWith(String members) {
    return new Project(folder)
        .declare(
            "@ServiceDefinition(quantifier = Quantifier.MULTIPLE) public interface Foo {}",
            "public interface Bar {}",
            "public class Spi { static <T> List<T> all(Class<T> type) { List<T> all = new ArrayList<>(); ServiceLoader.load(type).forEach(all::add); return all; } }",
            "@ServiceProvider public class A implements Foo { " + members + " }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public A() { for (Foo foo : ServiceLoader.load(Foo.class)) {} }",
        "public A() { Iterator<Foo> all = ServiceLoader.load(Foo.class).iterator(); while (all.hasNext()) { all.next(); } }",
        "Object first = ServiceLoader.load(Foo.class, A.class.getClassLoader()).findFirst();",
        "Object all = ServiceLoader.load(Foo.class).stream().map(ServiceLoader.Provider::get).toList();",
        "public A() { this(1); } A(int n) { init(); } void init() { Spi.all(Foo.class); }",
        "{ FooLoader.load(); }",
        "public A() { for (Foo foo : all()) {} } static ServiceLoader<Foo> all() { return ServiceLoader.load(Foo.class); }",
        "public A() { for (var one : ServiceLoader.load(Foo.class).stream().toList()) { one.get(); } }",
        "public A() { Runnable other = () -> { return; }; Spi.all(Foo.class); }",
        "public static Foo provider() { Spi.all(Foo.class); return new A(); }"
      })
  void whileItIsMade(String members) {
    Project project = providerWith(members);
    Checked.compile(project).assertSucceeded().assertFindings(CHECK).assertSays("stack overflows");
    assertThat(project.run(LOAD)).isEqualTo("threw");
  }

  @Test
  void withAClassLiteralOnTwoLines() {
    Project project =
        new Project(folder)
            .declare(
                "public interface Foo {}",
                "@ServiceProvider public class A implements Foo { Object first = ServiceLoader.load(Foo\n.class).findFirst(); }");

    Checked.compile(project).assertFindings(CHECK);
    assertThat(project.run(LOAD)).isEqualTo("threw");
  }

  @Test
  void inAStaticInitialiser() {
    Project project =
        providerWith(
            "static final List<Foo> ALL = Spi.all(Foo.class); static final Object LATER = new Object(); final int hash = LATER.hashCode();");
    Checked.compile(project).assertFindings(CHECK).assertSays("before its class is ready");
    assertThat(project.run(LOAD)).isEqualTo("threw");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Object later() { return Spi.all(Foo.class); }",
        "final ServiceLoader<Foo> lazy = ServiceLoader.load(Foo.class);",
        "public A() { var others = ServiceLoader.load(Foo.class).stream().filter(A::isOther); others.map(one -> one.get()).toList(); } static boolean isOther(ServiceLoader.Provider<Foo> one) { return false; }",
        "public A() { for (Object one : List.of()) { Spi.all(Foo.class); } }",
        "public A() { ClassLoader apart = new java.net.URLClassLoader(new java.net.URL[0], null); ServiceLoader.load(Foo.class, apart).findFirst(); }",
        "Object bars = Spi.all(Bar.class);",
        "Object types = ServiceLoader.load(Foo.class).stream().map(ServiceLoader.Provider::type).toList();",
        "Object others = ServiceLoader.load(Foo.class).stream().filter(p -> p.type() != A.class).map(p -> p.get()).toList();",
        "boolean any = ServiceLoader.load(Foo.class).iterator().hasNext();",
        "Runnable later = () -> Spi.all(Foo.class);",
        "static class Holder { static final Object ALL = Spi.all(Foo.class); }",
        "static boolean busy; public A() { if (busy) { return; } busy = true; Spi.all(Foo.class); }",
        "static boolean busy; public A() { if (!busy) { busy = true; Spi.all(Foo.class); } }",
        "Object installed = ServiceLoader.loadInstalled(Foo.class).findFirst();"
      })
  void soundCodeThatLooksTheSame(String members) {
    Project project = providerWith(members);
    Checked.compile(project).assertClean();
    assertThat(project.run(LOAD)).isEqualTo("1");
  }

  @Test
  void aDecoratorOfTheFirstProvider() {
    Project project =
        providerWith("Foo inner = ServiceLoader.load(Foo.class).findFirst().get();")
            .declare("@ServiceProvider(position = 1) public class First implements Foo {}");
    Checked.compile(project).assertClean();
    assertThat(project.run(LOAD)).isEqualTo("2");
  }
}
