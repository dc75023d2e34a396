package dev.spindle.checks.definitions;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceFallbackUnusedTest {
  private static final String NONE = "public class None implements Foo {}";

  @TempDir Path folder;

  @Test
  void identification() {
    Checked.identify(
        ServiceFallbackUnused.class,
        """
        import dev.spindle.*;
        class Api {
          // BUG: Diagnostic contains: A is MULTIPLE and only SINGLE has a fallback
          @ServiceDefinition(quantifier = Quantifier.MULTIPLE, fallback = None.class) interface A {}
          @ServiceDefinition(quantifier = Quantifier.SINGLE, fallback = None.class) interface B {}
          @ServiceDefinition(fallback = Void.class) interface C {}
          enum None implements A, B { ONE }
        }
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (fallback = None.class, singleton = true)              | (singleton = true)
          (singleton = true, fallback = None.class)              | (singleton = true)
          (~    fallback = None.class,~    singleton = true)     | (~    singleton = true)
          (~    singleton = true,~    fallback = None.class~)    | (~    singleton = true~)
          """)
  void removesTheAttributeWhereverItStands(String before, String after) {
    Project project =
        new Project(folder)
            .declare(
                "@ServiceDefinition" + before.replace('~', '\n') + "\npublic interface Foo {}",
                NONE);

    Checked.assertFixed(
        project, "ServiceFallbackUnused", "@ServiceDefinition" + after.replace('~', '\n') + "\n");
  }

  @Test
  void offersSingleOnlyWhileNothingUsesTheLoader() {
    Project project =
        new Project(folder)
            .declare("@ServiceDefinition(fallback = None.class)\npublic interface Foo {}", NONE);
    String single = "@ServiceDefinition(fallback = None.class, quantifier = Quantifier.SINGLE)";
    Checked.compile(project).assertSays("Did you mean '@ServiceDefinition' or '" + single + "'?");

    Checked.compile(project.declare("public class User { Optional<Foo> foo = FooLoader.load(); }"))
        .assertSays("Did you mean '@ServiceDefinition'?");
    Checked.compile(project.delete("src/p/User.java").declare(single + "\npublic interface Foo {}"))
        .assertClean();
  }
}
