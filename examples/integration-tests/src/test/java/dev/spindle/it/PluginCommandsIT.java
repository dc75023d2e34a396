package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import dev.spindle.testing.ReadmeProject;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command, on each Maven and JDK. */
class PluginCommandsIT extends UserBuild {
  private static final String BY_NAME = "dev.spindle:spindle-maven-plugin:" + Maven.VERSION + ":";

  /** A JDK, and whether Maven is the newest. The mixed pairs are for -DallHosts. */
  static Stream<Arguments> hosts() {
    return Stream.of(
            Arguments.of(Toolchain.OLDEST, false),
            Arguments.of(Toolchain.NEWEST, true),
            Arguments.of(Toolchain.OLDEST, true),
            Arguments.of(Toolchain.NEWEST, false))
        .limit(Boolean.getBoolean("allHosts") ? 4 : 2);
  }

  private void use(Toolchain toolchain, boolean newestMaven) {
    use(toolchain);
    maven = newestMaven ? maven.newest() : maven;
  }

  @ParameterizedTest
  @MethodSource("hosts")
  void aModularReactorGoesFromFaultsToVerifyWithOneFix(Toolchain toolchain, boolean newestMaven) {
    use(toolchain, newestMaven);
    writeReactor();
    String marker = "-Dspindle.jvmArguments=-Dmarker=" + folder.getFileName();

    maven.run("-T2 compile", marker).assertFailed().assertSays("mvn spindle:fix");
    assertThat(
            ProcessHandle.allProcesses().flatMap(process -> process.info().commandLine().stream()))
        .noneMatch(line -> line.contains("-Dmarker=" + folder.getFileName()));
    assertThat(project.read("target/spindle/spindle.sarif"))
        .contains("The build stopped before it checked app");

    maven
        .run("-T2 spindle:fix")
        .assertSucceeded()
        .assertSays(
            "Changed codecs/src/main/java/module-info.java",
            "Changed app/src/main/java/module-info.java")
        .assertNeverSays("Left for a person");
    maven.run("-T2 verify").assertClean().assertSays("app-1.jar: ");
    assertThat(project.snapshot("app/target/spindle").keySet())
        .anyMatch(name -> name.endsWith(".spindle-build.json"));
    String path =
        Project.join(
            Stream.of("api", "codecs", "app")
                .map(name -> project.path("%s/target/%1$s-1.jar".formatted(name)))
                .toList());
    maven.java("-p", path, "-m", "app/app.Main").assertSays("[Gzip, Zstd]");
    maven.java("-cp", path, "app.Main").assertSays("[Gzip, Zstd]");

    maven
        .run("-T2 spindle:audit spindle:services")
        .assertClean()
        .assertSays("app-1.jar: ", "codecs.Zstd (codecs-1.jar)");
  }

  private void writeReactor() {
    pom(Pom.withPlugin("parent").modules("api", "codecs", "app"));
    project
        .write("api/pom.xml", Pom.module("api").text())
        .write("codecs/pom.xml", Pom.module("codecs").dependsOn("user:api:1").text())
        .write("app/pom.xml", Pom.module("app").dependsOn("user:codecs:1").text())
        .write(
            "api/src/main/java/module-info.java",
            "module api {\n  requires static dev.spindle;\n  exports api;\n}\n")
        .write(
            "codecs/src/main/java/module-info.java",
            "module codecs {\n  requires static dev.spindle;\n  requires api;\n  provides api.Codec with codecs.Deleted;\n}\n")
        .write("app/src/main/java/module-info.java", "module app {\n  requires api;\n}\n")
        .write("codecs/" + SERVICES + "api.Codec", "codecs.Zsdt\n");
    declareIn(
        "api/src/main/java",
        "api",
        "@dev.spindle.ServiceDefinition(quantifier = dev.spindle.Quantifier.MULTIPLE) public interface Codec {}");
    declareIn(
        "codecs/src/main/java",
        "codecs",
        PROVIDER + "class Gzip implements api.Codec {}",
        "public class Zstd implements api.Codec {}");
    declareIn("app/src/main/java", "app", mainFor("api.Codec"));
  }

  @ParameterizedTest
  @MethodSource("hosts")
  void aProjectThatHasNeverHeardOfSpindle(Toolchain toolchain, boolean newestMaven) {
    use(toolchain, newestMaven);
    pom(Pom.foreign("user"));
    // Error Prone's own DeadException would fail this.
    declare(
        "public interface Codec {}",
        "public class Gzip implements Codec { void f() { new RuntimeException(); } }",
        mainFor("Codec"));
    project.write(SERVICES + "p.Codec", "p.Gzpi\n");
    Map<String, String> before = sources();

    maven
        .shell(Manual.codeBlock("README.md", "without changing it", "sh"))
        .assertFailed()
        .assertFindings("ServiceFileEntry")
        .assertSays(BY_NAME + "fix");
    maven.run(BY_NAME + "audit").assertFailed().assertFindings("ProviderMissing");
    assertThat(sources()).isEqualTo(before);

    maven.run(BY_NAME + "fix").assertSucceeded();
    maven
        .run(BY_NAME + "check", BY_NAME + "services")
        .assertClean()
        .assertSays("p.Gzip (user-1.jar)");
    assertThat(sources())
        .containsOnlyKeys(before.keySet())
        .containsEntry("pom.xml", before.get("pom.xml"));
    runMain().assertSays("[Gzip]");
  }

  @ParameterizedTest
  @MethodSource("hosts")
  void migrate(Toolchain toolchain, boolean newestMaven) {
    use(toolchain, newestMaven);
    pom(Pom.withPlugin("user").dependsOn(Pom.AUTO_SERVICE));
    declare(
        "public interface Codec {}",
        mainFor("Codec"),
        "import com.google.auto.service.AutoService;\n@AutoService(Codec.class) public class Gzip implements Codec {}");

    maven
        .run("spindle:migrate")
        .assertSucceeded()
        .assertSays("Changed src/main/java/p/Gzip.java", "remove the old tool");

    pom(Pom.withPlugin("user"));
    maven.run("compile").assertClean();
    runMain().assertSays("[Gzip]");
  }

  @Test
  void aToolchainsJdkCompilesAndChecks() {
    project.write(
        "toolchains.xml",
        "<toolchains><toolchain><type>jdk</type><provides><version>25</version></provides><configuration><jdkHome>%s</jdkHome></configuration></toolchain></toolchains>"
            .formatted(Toolchain.NEWEST.home()));
    pom(
        Pom.withPlugin("user")
            .compiler("<release>25</release><jdkToolchain><version>25</version></jdkToolchain>"));
    declare(
        "public interface Codec {}",
        mainFor("Codec"),
        "import module java.base;\n"
            + PROVIDER
            + "class Gzip implements Codec { List<String> names; }");

    maven
        .run("-X -t toolchains.xml compile")
        .assertFailed()
        .assertFindings("ServiceProviderInstantiation")
        .assertSays("with Error Prone 2.53.0");
    maven.run("-t toolchains.xml spindle:fix verify").assertClean();
    Toolchain.NEWEST
        .run(project, "java", "-cp", "target/user-1.jar", "p.Main")
        .assertSays("[Gzip]");
  }

  @Tag("exhaustive")
  @Test
  void aSpringBootApplicationWithLombokGoesFromFaultsToVerifyWithOneFix() {
    project.write(
        "pom.xml",
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>user</groupId><artifactId>user</artifactId><version>1</version>
          <parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>3.5.16</version><relativePath/></parent>
          <dependencies>
            <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter</artifactId></dependency>
            <dependency><groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><optional>true</optional></dependency>
          </dependencies>
          <build><plugins>%s<plugin><groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId></plugin></plugins></build>
        </project>
        """
            .formatted(Manual.codeBlock("README.md", "paste this", "xml")));
    ReadmeProject.in(project, "src/main/java")
        .edit(
            "src/main/java/hashes/Main.java",
            "public class Main {",
            "@org.springframework.boot.autoconfigure.SpringBootApplication public class Main {")
        .edit(
            "src/main/java/hashes/Main.java",
            "System.out",
            "org.springframework.boot.SpringApplication.run(Main.class); System.out.println(HashAlgorithmLoader.load().size() + \" in all\"); System.out")
        .write(SERVICES + "hashes.HashAlgorithm", "hashes.Md55\n");
    declareIn(
        "src/main/java",
        "hashes",
        "@lombok.Getter @lombok.AllArgsConstructor @lombok.NoArgsConstructor public class Md5 implements HashAlgorithm { private String label = \"MD5\"; public String name() { return getLabel(); } }");

    maven.run("verify").assertFailed().assertFindings("ServiceIdPattern", "ServiceFileEntry");
    maven.run("spindle:fix").assertClean();
    maven.run("verify").assertClean();
    maven.java("-jar", "target/user-1.jar").assertSays("2 in all", "found SHA-256");
    maven
        .shell("jar tf target/user-1.jar")
        .assertSays("spring-core")
        .assertNeverSays("spindle-annotations");
  }
}
