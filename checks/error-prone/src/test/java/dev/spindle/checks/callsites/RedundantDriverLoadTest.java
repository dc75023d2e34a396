package dev.spindle.checks.callsites;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedundantDriverLoadTest {
  private static final String CHECK = "RedundantDriverLoad";
  private static final String LOAD = "Class.forName(\"org.h2.Driver\");";

  @TempDir Path folder;

  private Project method(String body) {
    return new Project(folder)
        .library(Project.locationOf("org.h2.Driver"))
        .source(
            "package p;\nimport java.sql.*;\nclass Db {\n  static void open() throws SQLException {}\n  static void use() throws Exception {\n    "
                + body.replace("LOAD", LOAD)
                + "\n  }\n}\n");
  }

  @Test
  void identification() {
    Project project =
        method(
            "LOAD Class.forName(\"org.h2.tools.Server\"); Class.forName(\"absent.Driver\"); Object used = LOAD Class.forName(\"org.h2.Driver\", false, null);");

    Checked.compile(project, "-Xep:" + CHECK).assertFindings(CHECK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          open(); try { LOAD } catch (ClassNotFoundException e) { throw e; } open();     | open(); open();
          try { LOAD open(); } catch (ClassNotFoundException e) {} catch (SQLException e) {} | try { open(); } catch (SQLException e) {}
          'try { LOAD open(); } catch (SQLException | ClassNotFoundException e) {}'      | try { open(); } catch (SQLException e) {}
          try { LOAD open(); } catch (Exception e) {}                                    | try { open(); } catch (Exception e) {}
          """)
  void removesWhatOnlyTheCallNeeded(String before, String after) {
    Checked.assertFixed(method(before), CHECK, after);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (true) LOAD",
        "try { LOAD open(); } catch (ClassNotFoundException e) {}",
        "try { LOAD LOAD } catch (ClassNotFoundException e) {}"
      })
  void leavesWhatItCannotRemoveCleanly(String body) {
    Checked.assertNotFixed(method(body), CHECK);
  }
}
