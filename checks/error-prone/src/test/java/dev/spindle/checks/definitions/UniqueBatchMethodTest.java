package dev.spindle.checks.definitions;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UniqueBatchMethodTest {
  private static final String CHECK = "UniqueBatchMethod";
  private static final String FOO =
      "@ServiceDefinition(batchType = Many.class) public interface Foo {}";

  @TempDir Path folder;

  @Test
  void identification() {
    Checked.identify(
        UniqueBatchMethod.class,
        """
        import dev.spindle.*;
        import java.util.*;
        import java.util.stream.Stream;
        class Services {
          interface Supply<T> { Stream<T> all(); }

          // BUG: Diagnostic contains: has no instance method without parameters
          @ServiceDefinition(batchType = None.Batch.class)
          interface None {
            interface Batch { Stream<String> names(); List<None> some(int n); static Stream<None> of() { return null; } }
          }
          // BUG: Diagnostic contains: several batch methods (Supply.all(), Batch.more())
          @ServiceDefinition(batchType = Two.Batch.class)
          interface Two { interface Batch extends Supply<Two> { Two[] more(); } }

          @ServiceDefinition(batchType = Inherited.Batch.class)
          interface Inherited { interface Batch extends Supply<Inherited> {} }
          @ServiceDefinition(batchType = Overridden.Batch.class)
          interface Overridden { interface Batch extends Supply<Overridden> { @Override Stream<Overridden> all(); } }
          @ServiceDefinition(batchType = Helped.Batch.class)
          interface Helped { interface Batch extends Supply<Helped> { default List<Helped> list() { return all().toList(); } } }
          @ServiceDefinition(batchType = Iterated.Batch.class)
          interface Iterated { abstract class Batch implements Iterable<Iterated> {} }
        }
        """);
  }

  @Test
  void addsTheMethodToAnInterfaceInAnotherFile() {
    Checked.assertFixed(
        new Project(folder)
            .declare(FOO)
            .source(
                """
                package p;

                import java.util.List;
                import java.io.File;

                public interface Many {
                  List<File> files();
                }
                """),
        CHECK,
        """
        import java.util.List;
        import java.io.File;
        import java.util.stream.Stream;

        public interface Many {
          List<File> files();
          Stream<Foo> getProviders();
        }
        """);
  }

  @Test
  void addsTheMethodToAnEmptyAbstractClass() {
    Checked.assertFixed(
        new Project(folder).declare(FOO, "public abstract class Many {}\n"),
        CHECK,
        "Many {\n  public abstract Stream<Foo> getProviders();\n}\n");
  }

  @Test
  void leavesAloneWhatWouldBreakAnImplementation() {
    Checked.assertNotFixed(
        new Project(folder)
            .declare(FOO, "public interface Many {}", "public class Some implements Many {}"),
        CHECK);
  }
}
