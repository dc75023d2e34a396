package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Jdks;
import org.junit.jupiter.api.Test;

/** Spindle has to know which JDK the compiler plugin will start, however a pom names it. */
class PluginJdkChoiceIT extends UserBuild {
  private static final String TOOLCHAINS =
      "<artifactId>maven-toolchains-plugin</artifactId><version>3.2.0</version>";
  private static final String REGISTERED = "target/classes/META-INF/services/java.lang.Cloneable";

  @Test
  void aCompilerOnThePathOrBehindAScript() {
    pom(
        Pom.withoutLevel("user")
            .compiler(
                "<fork>true</fork><executable>${javac}</executable><source>8</source><target>8</target>")
            .spindle("")
            .annotations());
    declare(PROVIDER + "public class A implements Cloneable {}");
    project.write(
        "tools/old.sh", "#!/bin/sh\nexec '%s/bin/javac' \"$@\"\n".formatted(Jdks.homeOf(8)));
    assertThat(project.path("tools/old.sh").toFile().setExecutable(true)).isTrue();

    maven.run("compile -Dspindle.skipChecks -Djavac=tools/old.sh").assertClean();
    assertThat(project.entriesOf(REGISTERED)).containsExactly("p.A");

    project.delete("target");
    maven
        .shell(
            "JAVA_HOME='%s' PATH=\"%s/bin:$PATH\" mvn compile -Dspindle.skipChecks -Djavac=javac"
                .formatted(System.getProperty("java.home"), Jdks.homeOf(11)))
        .assertSucceeded();
    assertThat(project.entriesOf(REGISTERED)).containsExactly("p.A");
  }

  @Test
  void aToolchainThatIsSelectedAfterTheCompilation() {
    OldJdk.offerTo(project, 8);
    pom(
        Pom.withPlugin("user")
            .annotations()
            .step(
                TOOLCHAINS,
                "process-classes",
                "toolchain",
                "<toolchains><jdk><version>8</version></jdk></toolchains>"));
    declare(PROVIDER + "public record A() implements Cloneable {}");

    maven.run("process-classes").assertClean();

    assertThat(project.entriesOf(REGISTERED)).containsExactly("p.A");
  }

  /** Maven 3.8's default compiler plugin asks for Java 5, which only JDK 8 still compiles. */
  @Test
  void aSelectedJdk8KeepsTheDefaultCompilerPlugin() {
    OldJdk.offerTo(project, 8);
    pom(
        Pom.withoutLevel("user")
            .spindle("")
            .step(
                TOOLCHAINS,
                "validate",
                "select-jdk-toolchain",
                "<version>8</version><discoverToolchains>false</discoverToolchains>"));
    declare("class A {}");

    maven.run("compile").assertSucceeded().assertNeverSays("3.16.0");
  }
}
