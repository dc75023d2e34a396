package dev.spindle.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A module m with the service p.Foo. */
public final class ModuleProject {
  private ModuleProject() {}

  /** The directives follow "requires" and "exports", one a line. */
  public static Project with(Path folder, String... directives) {
    return new Project(folder)
        .source(
            "module m {\n  requires static dev.spindle;\n  exports p;\n"
                + Arrays.stream(directives)
                    .map(line -> "  " + line + "\n")
                    .collect(Collectors.joining())
                + "}\n")
        .declare("public interface Foo {}");
  }

  /** What p.Main prints on the module path, which must be what it prints on the class path. */
  public static String runOnBothPaths(Project project) {
    String onModulePath =
        Command.java(project.path(""), "-p", "out", "-m", "m/p.Main").assertSucceeded().output();
    assertThat(Command.java(project.path(""), "-cp", "out", "p.Main").output())
        .isEqualTo(onModulePath);
    return onModulePath.strip();
  }

  public static String mainPrinting(String expression) {
    return "public class Main { public static void main(String[] args) { System.out.println(%s); } }"
        .formatted(expression);
  }
}
