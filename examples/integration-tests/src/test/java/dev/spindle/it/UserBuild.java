package dev.spindle.it;

import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the Maven plugin share: a project in a folder of its own, and its Maven. */
abstract class UserBuild {
  static final String SERVICES = "src/main/resources/META-INF/services/";
  static final String PROVIDER = "@dev.spindle.ServiceProvider ";

  /** For a class that a test lists only later. */
  static final String UNLISTED = "@SuppressWarnings(\"ForgottenProvider\") ";

  @TempDir Path folder;
  Maven maven;
  Project project;

  @BeforeEach
  void createProject() {
    use(Toolchain.OLDEST);
  }

  void use(Toolchain toolchain) {
    maven = Maven.withPackagedJars(toolchain, folder);
    project = maven.project();
  }

  void pom(Pom pom) {
    project.write("pom.xml", pom.text());
  }

  /** Writes types of the package p among the main sources. */
  void declare(String... types) {
    declareIn("src/main/java", "p", types);
  }

  void declareIn(String root, String packageName, String... types) {
    for (String type : types) {
      String source = "package %s;\n%s\n".formatted(packageName, type);
      project.write(root + "/" + Project.fileNameOf(source), source);
    }
  }

  /** A module with a definition, and with a provider among its tests. */
  void declareModuleWithATestProvider() {
    project.write(
        "src/main/java/module-info.java",
        "module m { requires static dev.spindle; uses p.Codec; }");
    declare("@dev.spindle.ServiceDefinition public interface Codec {}");
    declareIn("src/test/java", "p", PROVIDER + "public class Fake implements Codec {}");
  }

  /** A test that fails unless it finds that provider. The pom's dependencies become the tests'. */
  void declareTestOfTheProvider(String name) {
    project.edit("pom.xml", "<classifier>", "<scope>test</scope><classifier>");
    declareIn(
        "src/test/java",
        "p",
        "class %s { @org.junit.jupiter.api.Test void found() { CodecLoader.load().get(); } }"
            .formatted(name));
  }

  /** A program that prints the simple names of a service's providers, in order. */
  static String mainFor(String service) {
    return "public class Main { public static void main(String[] args) { System.out.println(java.util.ServiceLoader.load(%s.class).stream().map(one -> one.type().getSimpleName()).toList()); } }"
        .formatted(service);
  }

  Build runMain() {
    return maven.java("-cp", "target/classes", "p.Main").assertSucceeded();
  }

  /** The files that are the user's, one character a byte. */
  Map<String, String> sources() {
    Map<String, String> files = new TreeMap<>(project.snapshot(""));
    files.keySet().removeIf(name -> name.matches("(.*/)?target/.*"));
    return files;
  }
}
