package dev.spindle.it;

import dev.spindle.testing.Jdks;
import dev.spindle.testing.Project;

/** A JDK 8 or 11 as Maven's toolchain. */
final class OldJdk {
  private OldJdk() {}

  /** Skips the test if that JDK is not there. */
  static void offerTo(Project project, int release) {
    project
        .write(
            "toolchains.xml",
            "<toolchains><toolchain><type>jdk</type><provides><version>%d</version></provides><configuration><jdkHome>%s</jdkHome></configuration></toolchain></toolchains>"
                .formatted(release, Jdks.homeOf(release)))
        .write(".mvn/maven.config", "--toolchains=toolchains.xml");
  }

  /** The compiler plugin's configuration. */
  static String compiling(int release) {
    return "<jdkToolchain><version>%d</version></jdkToolchain><source>%1$d</source><target>%1$d</target>"
        .formatted(release);
  }
}
