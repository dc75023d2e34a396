package dev.spindle.maven.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.hints.build.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/** The JDK that compiles an execution's sources. */
public record Jdk(Path home, int release) {
  public static final Jdk MAVENS =
      new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());

  /** Chooses as the compiler plugin does. */
  static Jdk of(Configuration compiler, ToolchainManager toolchains) {
    Optional<String> executable = compiler.text("executable", "maven.compiler.executable");
    Map<String, String> wanted = compiler.map("jdkToolchain");
    List<Toolchain> matching =
        wanted.isEmpty() ? List.of() : toolchains.getToolchains(compiler.session(), "jdk", wanted);
    Toolchain toolchain =
        matching.isEmpty()
            ? toolchains.getToolchainFromBuildContext("jdk", compiler.session())
            : matching.get(0);
    String javac = null;
    if (executable.isPresent()) {
      javac = compiler.flag("fork", "maven.compiler.fork") ? executable.get() : null;
    } else if (toolchain != null) {
      javac = toolchain.findTool("javac");
    }
    return javac == null ? MAVENS : around(Path.of(javac));
  }

  /** Maven's own if the program is no JDK's, as a wrapper script is not. */
  private static Jdk around(Path javac) {
    try {
      Path home = javac.toRealPath().resolveSibling("").resolveSibling("");
      Matcher version =
          Pattern.compile("(?m)^JAVA_VERSION=\"(?:1\\.)?(\\d+)")
              .matcher(Files.readString(home.resolve("release"), ISO_8859_1));
      return version.find() ? new Jdk(home, Integer.parseInt(version.group(1))) : MAVENS;
    } catch (IOException noJdk) {
      return MAVENS;
    }
  }

  /** The JDK on which these sources can be checked. */
  public Jdk forChecks() {
    return release < Worker.OLDEST_JDK ? MAVENS : this;
  }
}
