package dev.spindle.checks.providers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JdbcDriverRegistrationTest {
  private static final String CHECK = "JdbcDriverRegistration";
  private static final String BASE =
      """
      package p;
      import java.sql.*;
      import java.util.Properties;
      public abstract class Base implements Driver {
        public Connection connect(String url, Properties info) { return null; }
        public boolean acceptsURL(String url) { return url.equals("jdbc:mine"); }
        public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) { return null; }
        public int getMajorVersion() { return 1; }
        public int getMinorVersion() { return 0; }
        public boolean jdbcCompliant() { return false; }
        public java.util.logging.Logger getParentLogger() { return null; }
        static void enrol(Driver driver) { try { DriverManager.registerDriver(driver); } catch (SQLException e) { throw new Error(e); } }
      }
      """;

  @TempDir Path folder;

  private Project driver(String declaration) {
    return new Project(folder)
        .library(Project.locationOf("org.h2.Driver"))
        .source(BASE, "package p;\n\npublic class Mine " + declaration + "\n")
        .write("out/META-INF/services/java.sql.Driver", "p.Mine\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | extends Base { static final String NAME = String.valueOf(1); }
          1 | extends Base { public static void registerByHand() { enrol(new Mine()); } }
          0 | extends Base { static { enrol(new Mine()); } }
          0 | extends Base { public Mine() { enrol(this); } }
          0 | extends Base { static final Mine ONE = make(); static Mine make() { Mine it = new Mine(); enrol(it); return it; } }
          0 | extends Base { static { Holder.ONE.toString(); } static class Holder { static final Mine ONE = new Mine(); static { enrol(ONE); } } }
          0 | extends org.h2.Driver {}
          """)
  void identification(int findings, String declaration) {
    assertThat(Checked.compile(driver(declaration)).assertSucceeded().findings())
        .isEqualTo(Collections.nCopies(findings, CHECK));
  }

  @Test
  void theFixMakesDriverManagerFindIt() {
    Project project =
        driver(
                "extends Base {\n  static final Object STATE = new Object();\n\n  public Mine() {\n    STATE.hashCode();\n  }\n}")
            .source(
                "package p; public class Main { public static void main(String[] a) throws Exception { System.out.print(java.sql.DriverManager.getDriver(\"jdbc:mine\").getClass()); } }");
    Checked.compile(project).assertFindings(CHECK);
    Command.java(folder, "-cp", "out", "p.Main").assertSays("No suitable driver");

    Checked.assertFixed(
        project,
        CHECK,
        "package p;\n\nimport java.sql.DriverManager;\nimport java.sql.SQLException;\n\npublic class Mine",
        "  }\n\n  static {\n    try {\n      DriverManager.registerDriver(new Mine());");
    Command.java(folder, "-cp", "out", "p.Main").assertSays("class p.Mine");
  }
}
