package dev.spindle.audit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import dev.spindle.testing.Project;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds NoProvider against what the program's main method really does without a provider. */
class UnmetLoadTest extends WorkshopTest {
  private static final String LOAD = "ServiceLoader.load(Codec.class)";

  private Zip program(String body, String... more) {
    List<String> declarations = new ArrayList<>(List.of(more));
    declarations.add(CODEC);
    declarations.add(
        "public class Main { public static void main(String[] args) throws Exception { %s } }"
            .formatted(body.replace("LOAD", LOAD)));
    return shop.compile("app", declarations.toArray(String[]::new))
        .manifest("Main-Class: app.Main");
  }

  private boolean mainThrows(String... jars) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = Project.classLoader(Stream.of(jars).map(shop::path).toList())) {
      thread.setContextClassLoader(loader);
      loader
          .loadClass("app.Main")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
      return false;
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      return true;
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LOAD.findFirst().orElseThrow();",
        "LOAD.findFirst().get();",
        "LOAD.findFirst().orElseThrow(() -> new IllegalStateException(\"none\"));",
        "LOAD.iterator().next();",
        "var all = LOAD; var first = all.iterator(); first.next();",
        "LOAD.stream().map(ServiceLoader.Provider::get).filter(Objects::nonNull).findAny().orElseThrow();",
        "java.util.stream.StreamSupport.stream(LOAD.spliterator(), false).findFirst().get();",
        "ServiceLoader.load(Codec.class, Main.class.getClassLoader()).findFirst().get();",
        "try { LOAD.findFirst().get(); } finally { System.out.flush(); }",
        "try { LOAD.findFirst().get(); } catch (ServiceConfigurationError e) {}",
        "try { LOAD.findFirst().get(); } catch (RuntimeException e) { throw new AssertionError(e); }",
        "class Spi { static <T> T one(Class<T> type) { return ServiceLoader.load(type).findFirst().get(); } } Spi.one(Codec.class);",
        "class Holder { static final Codec ONE = LOAD.iterator().next(); } Objects.hash(Holder.ONE);",
        "try { LOAD.findFirst().get(); } catch (NumberFormatException e) {}",
        "class Spi { static Codec one() { return LOAD.findFirst().get(); } } try { Spi.one(); } catch (java.io.UncheckedIOException e) {}",
        "class Spi { static Codec one() { return LOAD.findFirst().get(); } static void all() { LOAD.forEach(Objects::hash); } } Spi.one();"
      })
  void aCallThatTakesAProvider(String body) throws Exception {
    Zip app = program(body);

    shop.check(app).assertFindings("error NoProvider").assertSays("needs a provider of app.Codec");
    assertThat(mainThrows("app.jar")).isTrue();
    shop.run("check --library app.jar").assertClean();
    shop.jar("lib.jar", lib()).run("check app.jar lib.jar").assertClean();
    assertThat(mainThrows("app.jar", "lib.jar")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LOAD.findFirst().orElseGet(() -> new Codec() {});",
        "LOAD.findFirst().orElse(null);",
        "LOAD.findFirst().or(() -> Optional.of(new Codec() {})).orElseThrow();",
        "var first = LOAD.findFirst(); if (first.isPresent()) first.get();",
        "var first = LOAD.findFirst(); if (first.isEmpty()) return; first.get();",
        "var all = LOAD.iterator(); boolean any = all.hasNext(); if (any) all.next();",
        "for (Codec one : LOAD) one.hashCode();",
        "try { LOAD.findFirst().orElseThrow(java.io.IOException::new); } catch (java.io.IOException e) {}",
        "class Spi { static Codec one() { return LOAD.findFirst().orElseThrow(() -> new ServiceConfigurationError(null)); } } try { Spi.one(); } catch (ServiceConfigurationError e) {}",
        "class Spi { static void one() { try { LOAD.findFirst().get(); } catch (RuntimeException e) { throw new Error(e); } } } try { Spi.one(); } catch (Error e) {}",
        "if (LOAD.iterator().hasNext()) LOAD.iterator().next();",
        "class Spi { static Codec one() { return LOAD.findFirst().get(); } static boolean any() { return LOAD.findFirst().isPresent(); } } if (Spi.any()) Spi.one();",
        "interface Job { void run(); } class Own implements Job { public void run() { LOAD.findFirst().get(); } } Job job = new Own(); try { job.run(); } catch (Exception e) {}",
        "try { LOAD.iterator().next(); } catch (NoSuchElementException e) {}",
        "class Spi { static Codec one() { return LOAD.findFirst().get(); } } try { Spi.one(); } catch (Exception e) {}",
        "class Spi { static <T> T one(Class<T> type) { return ServiceLoader.load(type).findFirst().get(); } } try { Spi.one(Codec.class); } catch (Exception e) {}",
        "ServiceLoader.load(java.nio.file.spi.FileSystemProvider.class).findFirst().get();"
      })
  void aCallThatCanDoWithout(String body) throws Exception {
    shop.check(program(body)).assertClean();
    assertThat(mainThrows("app.jar")).isFalse();
  }

  @Test
  void aProgramThatComplainsByItselfOrMayNotGetThere() {
    shop.check(program("Optional.<Object>of(1).orElseGet(() -> LOAD.findFirst().get());"))
        .assertFindings("warning NoProvider");
    shop.check(
            program(
                "Thread.currentThread().setContextClassLoader(new java.net.URLClassLoader(new java.net.URL[0])); LOAD.findFirst().get();"))
        .assertClean();
    shop.check(program("if (!LOAD.iterator().hasNext()) throw new IllegalStateException();"))
        .assertFindings("warning NoProvider");
    shop.check(program("", "class Later { Object one = " + LOAD + ".findFirst().get(); }"))
        .assertFindings("warning NoProvider")
        .assertSays("if it runs");
    shop.check(
            program(
                "ServiceLoader.load(Codec.class, new java.net.URLClassLoader(new java.net.URL[0])).findFirst().get();"))
        .assertClean();
  }

  @Test
  void aDependencysCallCountsOnlyIfTheApplicationLeadsToIt() {
    shop.jar(
        "lib.jar",
        shop.compile(
            "lib",
            "public interface Store {}",
            "public class Stores { public static Store open() { return ServiceLoader.load(Store.class).findFirst().get(); } public static void other() {} }"));

    shop.jar("app.jar", program("lib.Stores.other();")).run("check app.jar lib.jar").assertClean();
    shop.jar("app.jar", program("lib.Stores.open();"))
        .run("check app.jar lib.jar")
        .assertFindings("error NoProvider");
  }

  @Test
  void aWarIsCalledAtWill() {
    Zip classes =
        shop.compile(
            "app", CODEC, "class Servlet { Object one = " + LOAD + ".findFirst().get(); }");

    shop.check(classes).assertClean();
    shop.jar("app.war", new Zip().under("WEB-INF/classes/", classes))
        .run("check app.war")
        .assertFindings("error NoProvider");
  }
}
