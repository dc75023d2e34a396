package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import dev.spindle.testing.ReadmeProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Follows the manual to the letter, from outside the checkout. */
class NewUserIT {
  @TempDir Path folder;

  @Test
  void cloneInstallPasteFixAndRun() {
    Path repository = folder.resolve("empty-repository");
    Project spindle = new Project(folder.resolve("spindle"));
    // What is in the working tree, which in CI is the commit under test.
    Project origin = new Project(folder.resolve("origin"));
    new Maven(Toolchain.OLDEST, new Project(Manual.CHECKOUT), repository)
        .shell(
            """
            tar --exclude=target --exclude=node_modules --exclude=.git -cf - . | tar -C '%s' -xf -
            cd '%1$s' && git init -q && git add -A && git -c user.name=test -c user.email=test@invalid commit -qm test
            git clone -q 'file://%1$s' '%s'
            """
                .formatted(origin.folder(""), spindle.path("")))
        .assertSucceeded();
    String install =
        Manual.codeBlock("README.md", "in a clone", "sh")
            .lines()
            .filter(line -> line.startsWith("mvn install"))
            .findFirst()
            .orElseThrow();
    new Maven(Toolchain.OLDEST, spindle, repository).shell(install).assertSucceeded();
    assertThat(
            repository.resolve(
                "dev/spindle/spindle-checks/%s/spindle-checks-%1$s.jar".formatted(Maven.VERSION)))
        .as("a jar built elsewhere, at another time")
        .hasSameBinaryContentAs(Toolchain.jar("toolchain/spindle-checks.jar"));

    Project project =
        ReadmeProject.in(new Project(folder.resolve("user")), "src/main/java")
            .write("pom.xml", Pom.withPlugin("user").text());
    Maven maven = new Maven(Toolchain.OLDEST, project, repository);
    maven.run("compile").assertFailed().assertSays(ReadmeProject.finding());
    maven.shell(Manual.codeBlock("README.md", "every safe fix", "sh")).assertSucceeded();
    maven.run("compile").assertClean();
    maven
        .shell("java -cp target/classes hashes.Main")
        .assertSucceeded()
        .assertSays("found SHA-256");
  }

  @Tag("exhaustive")
  @Test
  void theManualSetUpWorksWithLombok() {
    Maven maven = Maven.withPackagedJars(Toolchain.OLDEST, folder);
    ReadmeProject.in(maven.project(), "src/main/java")
        .write(
            "src/main/java/hashes/Pair.java",
            "package hashes; @lombok.Getter class Pair { int left; int twice() { return 2 * getLeft(); } }")
        .edit("pom.xml", "</dependencies>", Maven.dependency(Pom.LOMBOK) + "</dependencies>")
        .edit(
            "pom.xml",
            "<annotationProcessorPaths>",
            "<annotationProcessorPaths>" + Manual.codeBlock("docs/setup.md", "With Lombok", "xml"));
    maven.run("compile").assertFailed().assertSays(ReadmeProject.finding());
    maven.shell(Manual.codeBlock("docs/setup.md", "one check's fixes", "sh")).assertSucceeded();
    maven.java("-cp", "target/classes", "hashes.Main").assertSays("found SHA-256");
  }

  @Test
  void theManualSetUpWorksWithTheNewestErrorProne() {
    Maven maven = Maven.withPackagedJars(Toolchain.NEWEST, folder);
    ReadmeProject.in(maven.project(), "src/main/java").edit("pom.xml", "2.42.0", "2.53.0");

    maven.run("compile").assertFailed().assertSays(ReadmeProject.finding());
  }

  @Test
  void theCiScriptFailsWithAPatchThatMendsTheProject() {
    Maven maven = Maven.withPackagedJars(Toolchain.OLDEST, folder);
    ReadmeProject.in(maven.project(), "src/main/java")
        .write("pom.xml", Pom.withPlugin("user").text())
        .write(".gitignore", "target\n")
        .write("src/main/resources/META-INF/service/java.lang.Runnable", "hashes.Task\n")
        .write(
            "src/main/java/hashes/Task.java",
            "package hashes; public class Task implements Runnable { public void run() {} }");
    maven
        .shell(
            "git init -q; git add -A; git -c user.name=test -c user.email=test@invalid commit -qm test")
        .assertSucceeded();
    maven.shell(Manual.codeBlock("docs/ci.md", "spindle-patch.sh", "sh")).assertFailed();
    maven.shell("git reset -q --hard; git apply spindle.patch").assertSucceeded();
    assertThat(maven.project().read("src/main/java/hashes/Sha256.java")).contains("\"SHA-256\"");
    assertThat(maven.project().snapshot("src/main/resources"))
        .containsOnlyKeys("META-INF/services/java.lang.Runnable");
  }

  @ParameterizedTest
  @EnumSource
  void plainJavac(Toolchain toolchain) throws IOException {
    Project project = ReadmeProject.in(new Project(folder), "src");
    for (Path jar : toolchain.processorPath()) {
      Files.copy(jar, Path.of(project.folder("lib")).resolve(jar.getFileName()));
    }
    Maven shell = new Maven(toolchain, project, folder);
    String function = Manual.codeBlock("docs/setup.md", "## javac", "sh");

    shell.shell(function + "compile").assertFailed().assertSays(ReadmeProject.finding());
    shell
        .shell(
            function
                + Manual.codeBlock("docs/setup.md", "applies a fix", "sh")
                + "compile; java -cp out hashes.Main")
        .assertSays("found SHA-256");
  }
}
