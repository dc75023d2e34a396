package dev.spindle.checks.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SingleFallbackNotExpectedTest {
  private static final String CHECK = "SingleFallbackNotExpected";
  private static final String LOG =
      """
      @ServiceDefinition(
          singleton = true,
          quantifier = Quantifier.SINGLE)
      public interface Log {}
      """;

  @TempDir Path folder;

  @Test
  void identification() {
    Checked.identify(
        SingleFallbackNotExpected.class,
        """
        import dev.spindle.*;
        class Services {
          // BUG: Diagnostic contains: ServicesLoader.Bare will throw IllegalStateException
          @ServiceDefinition(quantifier = Quantifier.SINGLE)
          interface Bare {}
          // BUG: Diagnostic contains: no fallback
          @ServiceDefinition(quantifier = Quantifier.SINGLE, fallback = Void.class)
          interface Explicit {}

          @ServiceDefinition interface Optional {}
          @ServiceDefinition(quantifier = Quantifier.MULTIPLE) interface Many {}
          @ServiceDefinition(quantifier = Quantifier.SINGLE, noFallback = true) interface Old {}
          @SuppressWarnings(ServiceDefinition.SINGLE_FALLBACK_NOT_EXPECTED)
          @ServiceDefinition(quantifier = Quantifier.SINGLE) interface Meant {}
          @ServiceDefinition(quantifier = Quantifier.SINGLE, fallback = Safe.None.class)
          interface Safe { enum None implements Safe { ONE } }
        }
        """);
  }

  @Test
  void namesTheOnlyImplementationWithoutAnotherJob() {
    Project project =
        new Project(folder)
            .declare(
                LOG,
                "public class Quiet implements Log {}",
                "public abstract class Base implements Log {}",
                "@ServiceProvider public class Loud implements Log {}");

    Checked.assertFixed(project, CHECK, "Quantifier.SINGLE,\n    fallback = Quiet.class)");
    assertThat(project.delete("out/META-INF").run("return LogLoader.get().getClass();"))
        .isEqualTo("class p.Quiet");
  }

  @Test
  void qualifiesAFallbackInsideTheService() {
    Checked.assertFixed(
        new Project(folder).declare(LOG.replace("{}", "{\n  enum None implements Log { ONE }\n}")),
        CHECK,
        "fallback = Log.None.class");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                              | @SuppressWarnings("SingleFallbackNotExpected")
          @SuppressWarnings("serial")     | @SuppressWarnings({"serial", "SingleFallbackNotExpected"})
          @SuppressWarnings({"a", "b"})   | @SuppressWarnings({"a", "b", "SingleFallbackNotExpected"})
          """)
  void suppressesWhereThereIsAChoice(String before, String after) {
    Checked.assertFixed(
        new Project(folder)
            .declare(
                before + "\n" + LOG,
                "public class A implements Log {}",
                "public class B implements Log {}"),
        CHECK,
        after + "\n@ServiceDefinition");
  }
}
