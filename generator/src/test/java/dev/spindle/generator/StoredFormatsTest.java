package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What format 1 left in an output folder, byte for byte, must survive a partial build. */
class StoredFormatsTest {
  private static final String FILE = "out/META-INF/services/p.Foo";
  private static final String LEDGER = "gen/META-INF/spindle/entries.tsv";
  private static final String SERVICE_FILE_1 =
      """
      p.B
      #position=10
      p.A
      p.Es_ONE_FooProvider
      # Spindle generated the entries above.
      # Listed above: p.A
      p.Listed
      """;
  private static final String LEDGER_1 =
      """
      # Spindle entries, format 1
      p.Foo\tp.B\t10\tp.B\t../src/p/B.java
      p.Foo\tp.A\t2147483647\tp.A\t../src/p/A.java
      p.Foo\tp.Es_ONE_FooProvider\t2147483647\tp.Es\t../src/p/Es.java
      """;

  @TempDir Path folder;
  private Project project;

  @BeforeEach
  void restoreAnOldBuild() {
    project =
        new Project(folder)
            .declare(
                "public interface Foo {}",
                "@ServiceProvider public class A implements Foo {}",
                "@ServiceProvider(position = 10) public class B implements Foo {}",
                "@ServiceProvider public enum Es implements Foo { ONE }",
                "public class Listed implements Foo {}");
    project.compile().assertSucceeded();
    project.write(FILE, SERVICE_FILE_1).write(LEDGER, LEDGER_1);
  }

  @Test
  void everyEntryAndPositionStays() {
    project
        .declare("@ServiceProvider(position = 20) public class C implements Foo {}")
        .recompile("p/C.java")
        .assertSucceeded();
    assertThat(project.entries("p.Foo"))
        .containsExactly("p.B", "p.C", "p.A", "p.Es_ONE_FooProvider", "p.Listed");
  }

  @Test
  void theLedgerStillTellsWhereAnEntryCameFrom() {
    project
        .declare("public enum Es implements Foo { ONE }", "public class A implements Foo {}")
        .delete("src/p/B.java");
    project.recompile("p/Es.java", "p/A.java").assertSucceeded();
    assertThat(project.entries("p.Foo")).containsExactly("p.A", "p.Listed");
  }
}
