package dev.spindle.checks.definitions;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceBatchTypeTest {
  @TempDir Path folder;

  @Test
  void identification() {
    Checked.identify(
        ServiceBatchType.class,
        """
        import dev.spindle.*;
        class Api {
          // BUG: Diagnostic contains: neither an interface nor an abstract class
          @ServiceDefinition(batchType = String.class) interface A {}
          // BUG: Diagnostic contains: keep one
          @ServiceDefinition(batch = true, batchType = B.Many.class) interface B { interface Many { B[] all(); } }

          @ServiceDefinition(batch = false, batchType = C.Many.class) interface C { abstract class Many { abstract C[] all(); } }
        }
        """);
  }

  @Test
  void makesItVisibleToTheLoader() {
    Checked.assertFixed(
        new Project(folder)
            .declare(
                "@ServiceDefinition(batchType = Many.class, loaderName = \"q.Foos\") public interface Foo {}",
                "interface Many { Foo[] all(); }"),
        "ServiceBatchType",
        "public interface Many");
  }
}
