package dev.spindle.checks.definitions;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnsafeServiceSingletonTest {
  @TempDir Path folder;

  @Test
  void identification() {
    Checked.identify(
        UnsafeServiceSingleton.class,
        """
        import dev.spindle.*;
        class Api {
          // BUG: Diagnostic contains: not thread-safe
          @ServiceDefinition(singleton = true, mutability = Mutability.BASIC) interface A {}
          @ServiceDefinition(mutability = Mutability.BASIC) interface B {}
          @ServiceDefinition(singleton = true) interface C {}
        }
        """);
  }

  @Test
  void replacesAStaticallyImportedConstant() {
    Checked.assertFixed(
        new Project(folder)
            .source(
                """
                package p;

                import static dev.spindle.Mutability.BASIC;

                import dev.spindle.ServiceDefinition;

                @ServiceDefinition(singleton = true, mutability = BASIC)
                public interface Foo {}
                """),
        "UnsafeServiceSingleton",
        "import dev.spindle.Mutability;\nimport dev.spindle.ServiceDefinition;",
        "mutability = Mutability.CONCURRENT");
  }
}
