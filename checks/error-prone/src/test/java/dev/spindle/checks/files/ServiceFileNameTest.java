package dev.spindle.checks.files;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceFileNameTest {
  @TempDir Path folder;

  private Project project() {
    return new Project(folder)
        .declare(
            "public class Codecs { public interface Codec {} }",
            "public class Gzip implements Codecs.Codec {}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "META-INF/services/p.Codecs.Codec",
        "META-INF/services/p.codecs$codec",
        "META-INF/services/p.Codecs$Codec.txt",
        "META-INF/services/p.Codecs$Codek",
        "META-INF/services/Codec",
        "META-INF/service/p.Codecs$Codec",
        "META-INF/Services/p.Codecs$Codec",
        "META_INF/services/p.Codecs$Codec",
        "meta-inf/services/p.Codecs$Codec",
        "META-INF.services/p.Codecs$Codec",
        "META-INF/p.Codecs$Codec",
        "services/p.Codecs$Codec"
      })
  void givesTheRightPathOnce(String path) {
    Project project = project().write("src/" + path, "p.Gzip\n").write("out/" + path, "p.Gzip\n");

    Checked.compile(project)
        .assertFindings("ServiceFileName")
        .assertSays("src/" + path + ": ", "Move it to META-INF/services/p.Codecs$Codec\n");
  }

  @Test
  void leavesOtherConventionsAndSpareCopiesAlone() {
    Project project =
        project()
            .write("out/META-INF/dubbo/p.Codecs$Codec", "p.Gzip\n")
            .write("out/META-INF/services/p/Codecs$Codec", "p.Gzip\n")
            .write("out/META-INF/services/some.framework.Extension", "p.Gzip\n")
            .write("out/META-INF/services/README.txt", "Read me.\n")
            .write("out/META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n");
    Checked.compile(project).assertClean();

    project
        .write("out/META-INF/services/p.Codecs$Codec", "p.Gzip\n")
        .write("out/META-INF/services/p.Codecs$Codec.txt", "p.Gzip\n");
    Checked.compile(project).assertClean();
  }

  @ParameterizedTest
  @ValueSource(strings = {"services/DISABLED-p.Off", "services/p.Off~", "services_/p.Off"})
  void aFileThatWasSwitchedOff(String file, @TempDir Path own) {
    Checked.compile(
            new Project(own)
                .declare(
                    "public interface Off {}",
                    "public class A implements Off {}",
                    "public class Use { Object all = ServiceLoader.load(Off.class); }")
                .write("out/META-INF/" + file, "p.A\n"))
        .assertClean();
  }

  @Test
  void aFileThatTheCodeNames(@TempDir Path own) {
    Project named =
        new Project(own)
            .declare("public interface Off {}", "public class A implements Off {}")
            .write("out/services/p.Off", "p.A\n");
    Checked.compile(named).assertFindings("ServiceFileName");
    Checked.compile(named.declare("public class Use { String path = \"/services/p.Off\"; }"))
        .assertClean();
  }
}
