package dev.spindle.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.checks.report.Finding;
import dev.spindle.servicefiles.Listing;
import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generator and the checks, on a disk like those of macOS and Windows. */
class CaseInsensitiveDiskTest {
  private final FileSystem disk = Jimfs.newFileSystem(Configuration.osX());

  @AfterEach
  void closeDisk() throws IOException {
    disk.close();
  }

  private void write(String file, String text) throws IOException {
    Path path = disk.getPath("/project", file);
    Files.createDirectories(path.getParent());
    Files.deleteIfExists(path);
    Files.writeString(path, text);
  }

  private void declare(String name, String text) throws IOException {
    write("src/p/" + name + ".java", "package p; " + text);
  }

  private Build compile() throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, UTF_8)) {
      manager.setLocationFromPaths(
          StandardLocation.CLASS_OUTPUT,
          List.of(Files.createDirectories(disk.getPath("/project/out"))));
      manager.setLocationFromPaths(
          StandardLocation.SOURCE_OUTPUT,
          List.of(Files.createDirectories(disk.getPath("/project/gen"))));
      List<String> options =
          List.of(
              "-processor",
              Project.SPINDLE,
              "-processorpath",
              Project.locationOf(Finding.class.getName()).toString(),
              "-classpath",
              Project.locationOf("dev.spindle.ServiceProvider").toString(),
              "-XDcompilePolicy=simple",
              "--should-stop=ifError=FLOW",
              "-Xplugin:ErrorProne");
      boolean succeeded =
          javac
              .getTask(
                  output,
                  manager,
                  null,
                  options,
                  null,
                  manager.getJavaFileObjectsFromPaths(Listing.of(disk.getPath("/project/src/p"))))
              .call();
      return new Build(succeeded, output.toString());
    }
  }

  private Map<String, List<String>> serviceFiles() {
    return Listing.of(disk.getPath("/project/out/META-INF/services")).stream()
        .collect(
            Collectors.toMap(
                file -> file.getFileName().toString(),
                file ->
                    ServiceFileContent.read(file).lines().stream()
                        .map(line -> line.entry())
                        .toList()));
  }

  @ParameterizedTest
  @CsvSource({"Meta-Inf/services, 1", "META-INF/Services, 1", "META-INF/services, 0"})
  void aFolderInOtherCaseIsWrong(String folder, int findings) throws IOException {
    declare("Foo", "public interface Foo {}");
    declare("A", "public class A implements Foo {}");
    write("out/" + folder + "/p.Foo", "p.A\n");
    assertThat(compile().assertSucceeded().findings())
        .isEqualTo(Collections.nCopies(findings, "ServiceFileName"));
  }

  @Test
  void anEntryInOtherCaseIsWrong() throws IOException {
    declare("Foo", "public interface Foo {}");
    declare("Gzip", "public class Gzip implements Foo {}");
    compile().assertClean();
    write("out/META-INF/services/p.Foo", "p.GZip\n");
    compile().assertFindings("ServiceFileEntry");
  }

  @Test
  void aRenameThatChangesOnlyCase() throws IOException {
    declare("Foo", "public interface Foo {}");
    declare("Gzip", "@dev.spindle.ServiceProvider public class Gzip implements Foo {}");
    compile().assertClean();

    declare("GZip", "@dev.spindle.ServiceProvider public class GZip implements Foo {}");
    compile().assertClean();
    assertThat(serviceFiles()).isEqualTo(Map.of("p.Foo", List.of("p.GZip")));

    declare("FOO", "public interface FOO {}");
    declare("GZip", "@dev.spindle.ServiceProvider public class GZip implements FOO {}");
    compile().assertClean();
    assertThat(serviceFiles()).isEqualTo(Map.of("p.FOO", List.of("p.GZip")));
  }
}
