package dev.spindle.it;

import dev.spindle.testing.Build;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import dev.spindle.testing.ReadmeProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each half-done set-up gives the message that the manual quotes for it. */
class TroubleshootingIT {
  private static final Toolchain TOOLS = Toolchain.OLDEST;
  private static final String POLICY = "-XDcompilePolicy=simple|--should-stop=ifError=FLOW";

  @TempDir Path folder;
  private Project project;

  @BeforeEach
  void create() {
    project = ReadmeProject.in(new Project(folder), "src");
  }

  /** Runs javac with options separated by "|", and asserts the manual's message after a text. */
  private Build assertSaysWhatFollows(
      String text, List<Path> processors, boolean jvmFlags, String options) {
    List<String> arguments = new ArrayList<>(jvmFlags ? Toolchain.jvmFlags() : List.of());
    arguments.addAll(
        List.of(
            "-cp", Toolchain.ANNOTATIONS.toString(), "-processorpath", Project.join(processors)));
    arguments.addAll(List.of(options.split("\\|")));
    return TOOLS
        .javac(project, arguments)
        .assertSays(Manual.codeBlock("docs/troubleshooting.md", text, "text").strip());
  }

  private void hideTheProvider() {
    project.edit("src/hashes/Sha256.java", "public final class", "final class");
  }

  @Test
  void noGenerator() {
    assertSaysWhatFollows(
            "## No generator", TOOLS.errorProne(), true, POLICY + "|-Xplugin:ErrorProne")
        .assertFailed();
    project.delete("src/hashes/Main.java");
    assertSaysWhatFollows(
            "is at fault", TOOLS.processorPath(), true, POLICY + "|-Xplugin:ErrorProne|-proc:none")
        .assertFailed();
  }

  @Test
  void noChecks() {
    List<Path> jars =
        Stream.concat(Toolchain.GENERATOR.stream(), TOOLS.errorProne().stream()).toList();
    assertSaysWhatFollows(
            "Naming a check",
            jars,
            true,
            POLICY + "|-Xplugin:ErrorProne -Xep:ServiceIdPattern:WARN")
        .assertFailed();
    hideTheProvider();
    assertSaysWhatFollows("## No checks", jars, true, POLICY + "|-Xplugin:ErrorProne")
        .assertFailed();
  }

  @Test
  void noPlugin() {
    assertSaysWhatFollows(
            "With the flag", Toolchain.GENERATOR, true, POLICY + "|-Xplugin:ErrorProne")
        .assertFailed();
    hideTheProvider();
    assertSaysWhatFollows("## No `-Xplugin", TOOLS.processorPath(), true, POLICY).assertSucceeded();
  }

  @Test
  void noJvmFlagsOrNoPolicy() {
    assertSaysWhatFollows(
            "## No JVM flags", TOOLS.processorPath(), false, POLICY + "|-Xplugin:ErrorProne")
        .assertFailed();
    assertSaysWhatFollows(
            "## No compile policy", TOOLS.processorPath(), true, "-Xplugin:ErrorProne")
        .assertFailed();
  }
}
