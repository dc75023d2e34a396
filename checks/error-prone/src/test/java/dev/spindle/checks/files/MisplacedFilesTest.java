package dev.spindle.checks.files;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MisplacedFilesTest {
  private static final String CHECK = "ServiceFileName";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"src/main/java", "src/main"})
  void aFileAmongTheCodeCountsOnlyIfItIsCopied(String root) {
    Project project =
        new Project(folder)
            .write("src/main/java/p/A.java", "package p; public class A implements Cloneable {}")
            .write(root + "/META-INF/services/java.lang.Cloneable", "p.A\n");
    Checked.compile(project)
        .assertFindings(CHECK)
        .assertSays("Move it to src/main/resources/META-INF/services/java.lang.Cloneable");
    Checked.compile(project.write("out/META-INF/services/java.lang.Cloneable", "p.A\n"))
        .assertClean();
    Checked.compile(project.delete("out").options("-XDspindle.resourceRoots=" + project.path(root)))
        .assertClean();
  }

  @Test
  void aFileUnderADependencysOldName() {
    Project api =
        new Project(folder.resolve("api"))
            .source("package jakarta.servlet; public interface ServletContainerInitializer {}");
    api.compile().assertSucceeded();
    Project project =
        new Project(folder.resolve("app"))
            .library(api.path("out"))
            .declare("public class Start implements jakarta.servlet.ServletContainerInitializer {}")
            .write("out/META-INF/services/javax.servlet.ServletContainerInitializer", "p.Start\n");
    Checked.compile(project)
        .assertFindings(CHECK)
        .assertSays("Move it to META-INF/services/jakarta.servlet.ServletContainerInitializer");

    // A jar that serves both keeps both files.
    Checked.compile(
            project.write(
                "out/META-INF/services/jakarta.servlet.ServletContainerInitializer", "p.Start\n"))
        .assertClean();

    api.source("package javax.servlet; public interface ServletContainerInitializer {}")
        .compile()
        .assertSucceeded();
    Checked.compile(project)
        .assertFindings("ServiceFileEntry")
        .assertSays("but of jakarta.servlet.ServletContainerInitializer, whose file it belongs in");
  }

  @Test
  void anUnrelatedClassHidesNothingByAccident() {
    Project project =
        new Project(folder)
            .declare("@SuppressWarnings(\"all\") public class Aaa {}")
            .write("out/META-INF/services/java.lang.Runnable", "p.Gone\n");
    Checked.compile(project).assertFindings("ServiceFileEntry");
    Checked.compile(
            project.declare(
                "@SuppressWarnings({\"all\", \"ServiceFileEntry\"}) public class Aaa {}"))
        .assertClean();

    project.declare(
        "@javax.annotation.processing.Generated(\"antlr\") public class Aaa {}",
        "public class Zzz {}");
    Checked.compile(project, "-XepDisableWarningsInGeneratedCode -Xep:ServiceFileEntry:WARN")
        .assertFindings("ServiceFileEntry");
    Checked.compile(project.delete("src").write("src/p/package-info.java", "package p;"))
        .assertFindings("ServiceFileEntry");
  }
}
