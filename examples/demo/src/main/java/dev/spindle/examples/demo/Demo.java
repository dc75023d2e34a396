package dev.spindle.examples.demo;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compiles a copy of faulty-project, applies the fixes, and runs the result. Then audits a shaded
 * jar.
 */
public final class Demo {
  private static final Path ORIGINAL = Path.of("faulty-project");
  private static final Path COPY = Path.of("target", "mended-project");
  private static final String PATCH =
      " -XepPatchLocation:IN_PLACE -XepPatchChecks:SingleFallbackNotExpected,ServiceIdPattern,"
          + "ModulePathMismatch,ClassPathMismatch,ModuleMissingUses";

  private Demo() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> files = copyProject();
    Jdk jdk = new Jdk(COPY, Path.of("target", "toolchain"));

    System.out.println("\n== 1. Compile examples/demo/faulty-project\n");
    System.out.print(jdk.javac(files, "", false));

    System.out.println("\n== 2. Apply the fixes to a copy\n");
    jdk.javac(files, PATCH, true);
    for (String file : files) {
      printDiff(file);
    }

    System.out.println("\n== 3. Compile again\n");
    String findings = jdk.javac(files, "", true);
    System.out.println(findings.isEmpty() ? "No findings." : findings);

    System.out.println("\n== 4. Run on the module path\n");
    System.out.print(jdk.java("--module-path", "out", "--module", "hashes/hashes.Main"));

    System.out.println("\n== 5. Run on the class path\n");
    System.out.print(jdk.java("--class-path", "out", "hashes.Main"));

    auditShadedDrivers();
  }

  /** The build has shaded both jars. */
  private static void auditShadedDrivers() throws IOException, InterruptedException {
    Jdk jdk = new Jdk(Path.of("target", "drivers"), Path.of("target", "toolchain"));
    String inputs = String.join(File.pathSeparator, "../demo.jar", "h2.jar", "postgresql.jar");

    System.out.println(
        "\n== 6. Shade the H2 and PostgreSQL drivers with ServicesResourceTransformer, run, and audit\n");
    System.out.print(jdk.java("--class-path", "transformed.jar", Drivers.class.getName()));
    System.out.print(jdk.audit(true, "check", "--built-from", inputs, "transformed.jar"));

    System.out.println("\n== 7. The same without the transformer\n");
    System.out.print(jdk.java("--class-path", "shaded.jar", Drivers.class.getName()));
    System.out.print(jdk.audit(false, "check", "--built-from", inputs, "shaded.jar"));
  }

  private static List<String> copyProject() throws IOException {
    if (Files.exists(COPY)) {
      for (Path stale : filesIn(COPY)) {
        Files.delete(COPY.resolve(stale));
      }
    }
    List<String> files = new ArrayList<>();
    for (Path file : filesIn(ORIGINAL)) {
      Files.createDirectories(COPY.resolve(file).getParent());
      Files.copy(ORIGINAL.resolve(file), COPY.resolve(file));
      files.add(file.toString());
    }
    return files;
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }

  private static void printDiff(String file) throws IOException {
    List<String> before = Files.readAllLines(ORIGINAL.resolve(file));
    List<String> after = Files.readAllLines(COPY.resolve(file));
    UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + file, "b/" + file, before, DiffUtils.diff(before, after), 1)
        .forEach(System.out::println);
  }
}
