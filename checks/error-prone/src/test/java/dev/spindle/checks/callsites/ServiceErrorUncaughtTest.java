package dev.spindle.checks.callsites;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceErrorUncaughtTest {
  private static final String CHECK = "ServiceErrorUncaught";

  @TempDir Path folder;

  @Test
  void identification() {
    Checked.identify(
        ServiceErrorUncaught.class,
        """
        import java.util.*;
        import java.util.stream.*;
        abstract class Plugins {
          interface Plugin { String name(); void start(); }
          final ServiceLoader<Plugin> loader = ServiceLoader.load(Plugin.class);
          final Map<String, Plugin> all = new HashMap<>();
          abstract void register(Plugin plugin);
          abstract void loadSettings();
          abstract void open() throws java.io.IOException;

          void flagged() {
            try { for (Plugin p : ServiceLoader.load(Plugin.class)) { all.put(p.name(), p); } }
            // BUG: Diagnostic contains: will escape this catch
            catch (Exception e) {}

            Iterator<Plugin> rest = loader.iterator();
            while (rest.hasNext()) {
              try { all.put("", rest.next()); }
              // BUG: Diagnostic contains: RuntimeException | ServiceConfigurationError
              catch (RuntimeException e) {}
            }

            try { all.put("", loader.stream().map(ServiceLoader.Provider::get).findFirst().orElseThrow()); }
            // BUG: Diagnostic contains:
            catch (Exception e) {}

            try { loader.forEach(this::register); }
            // BUG: Diagnostic contains:
            catch (Exception e) { System.err.println("Could not load the plugins"); }
          }

          Object meantForSomethingElse(List<Plugin> list) {
            try { for (Plugin p : loader) { p.start(); } } catch (Exception e) {}
            try { for (Runnable r : ServiceLoader.load(Runnable.class)) { r.run(); } } catch (Exception e) {}
            try { open(); loader.findFirst(); } catch (Exception e) { System.err.println("Could not load"); }
            try { loadSettings(); loader.findFirst(); } catch (Exception e) { System.err.println("Could not load"); }
            try { loader.findFirst().get(); } catch (NoSuchElementException e) {}
            try { loader.findFirst(); } catch (RuntimeException e) { all.clear(); throw e; }
            for (Plugin p : loader) { try { all.put(p.name(), p); } catch (Exception e) {} }
            try { for (Plugin p : list) { all.put("", p); } } catch (Exception e) {}
            try { Runnable later = () -> loader.findFirst(); } catch (Exception e) {}
            try { return ServiceLoader.load(Plugin.class).stream(); } catch (Exception e) { return null; }
          }

          void caught() {
            try { loader.findFirst(); } catch (Exception | ServiceConfigurationError e) {}
            try { loader.findFirst(); } catch (Exception e) {} catch (Throwable e) {}
            try { try { loader.findFirst(); } catch (Exception e) {} } catch (Error e) {}
            try { try { loader.findFirst(); } catch (Error e) {} } catch (Exception e) {}
          }

          void declared() throws ServiceConfigurationError {
            try { loader.findFirst(); } catch (Exception e) {}
          }
        }
        """);
  }

  private Project catching(String handler) {
    return new Project(folder)
        .source(
            """
        package p;

        import java.util.ServiceLoader;

        public class Tasks {
          static String describe(Exception e) { return ""; }

          public static Object first() {
            try {
              return ServiceLoader.load(Runnable.class).findFirst();
            } catch (Exception e) {
              %s
            }
          }
        }
        """
                .formatted(handler));
  }

  @Test
  void theFixMakesTheCatchWork() {
    Project project =
        catching(
            "return new IllegalStateException(e.getClass().getName() + e, e).getCause().getMessage();");
    Checked.assertFixed(
        project,
        CHECK,
        "catch (Exception | ServiceConfigurationError e)",
        "import java.util.ServiceConfigurationError;");
    assertThat(
            project
                .write("out/META-INF/services/java.lang.Runnable", "p.Gone\n")
                .run("return Tasks.first();"))
        .contains("p.Gone not found");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return describe(e);",
        "Exception kept = e; return kept;",
        "e = null; return e;",
        "Class<? extends Exception> type = e.getClass(); return type;"
      })
  void noFixWhereTheBlockNeedsAnException(String handler) {
    Checked.assertNotFixed(catching(handler), CHECK);
  }

  @Test
  void aGeneratedLoaderThrowsItToo() {
    Checked.compile(
            new Project(folder)
                .declare(
                    "@ServiceDefinition public interface Foo {}",
                    "class Use { Object get() { try { return FooLoader.load(); } catch (Exception e) { return null; } } }"))
        .assertFindings(CHECK);
  }
}
