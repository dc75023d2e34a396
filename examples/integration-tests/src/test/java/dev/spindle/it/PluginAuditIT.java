package dev.spindle.it;

import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import java.io.File;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The audit of what was really packaged, and what those get who depend on it. */
class PluginAuditIT extends UserBuild {
  private static final String H2 = "com.h2database:h2:2.3.232";
  private static final String POSTGRESQL = "org.postgresql:postgresql:42.7.7";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<shadedArtifactAttached>true</shadedArtifactAttached>",
        "<outputFile>${project.build.directory}/dist/all.jar</outputFile>"
      })
  void shadeAfterSpindle(String where) {
    declare(mainFor("java.sql.Driver"));
    pom(Pom.withPlugin("user").dependsOn(H2, POSTGRESQL).shade(where));
    maven
        .run("verify")
        .assertFailed()
        .assertFindings("ProviderLost")
        .assertSays("org.postgresql.Driver", "ServicesResourceTransformer")
        .assertNeverSays("Shadow");
    if (where.isEmpty()) {
      maven.run("verify").assertFailed().assertFindings("ProviderLost");
      pom(
          Pom.withPlugin("user")
              .dependsOn(H2, POSTGRESQL)
              .shade(Manual.codeBlock("docs/packaging.md", "## The shade plugin", "xml")));
      maven.run("verify").assertSucceeded().assertFindings();
    }
  }

  @Test
  void shadeWithASignedDependency() {
    declare(mainFor("java.sql.Driver"));
    String signed = "org.bouncycastle:bcprov-jdk18on:1.81";
    pom(Pom.withPlugin("user").dependsOn(signed).shade(""));
    maven.run("verify").assertFailed().assertFindings("SignatureBroken");
    maven.java("-cp", "target/user-1.jar", "p.Main").assertFailed().assertSays("SecurityException");

    pom(
        Pom.withPlugin("user")
            .dependsOn(signed)
            .shade(Manual.codeBlock("docs/packaging.md", "### Signed dependencies", "xml")));
    maven.run("verify").assertSucceeded().assertFindings();
    maven.java("-cp", "target/user-1.jar", "p.Main").assertSucceeded();
  }

  @Test
  void assemblyBeforeSpindle() {
    declare(mainFor("java.sql.Driver"));
    pom(
        Pom.bare("user")
            .dependsOn(H2, POSTGRESQL)
            .packager(
                "<artifactId>maven-assembly-plugin</artifactId><version>3.8.0</version>",
                "single",
                "<descriptorRefs><descriptorRef>jar-with-dependencies</descriptorRef></descriptorRefs>")
            .spindle(""));
    maven
        .run("verify")
        .assertFailed()
        .assertFindings("ProviderLost")
        .assertSays("user-1-jar-with-dependencies.jar!");
  }

  @Test
  void springBootsRepackage() {
    declare(
        mainFor("java.sql.Driver"),
        PROVIDER + "(java.sql.Driver.class) public class Ours extends org.h2.Driver {}");
    pom(
        Pom.withPlugin("user")
            .dependsOn(H2)
            .packager(
                "<groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId><version>3.5.16</version>",
                "repackage",
                "<classifier>exec</classifier><excludeGroupIds>com.h2database</excludeGroupIds>"));
    maven.run("verify").assertFailed().assertSays("user-1-exec.jar: 1 error", "[ProviderUnusable]");
  }

  @Test
  void anEarAndADistribution() {
    project.write("pom.xml", Pom.bare("parent").modules("web", "ear", "dist").text());
    project
        .write("web/pom.xml", Pom.module("web").war().text())
        .write("web/src/main/resources/META-INF/services/java.sql.Driver", "w.Gone\n")
        .write(
            "ear/pom.xml",
            Pom.module("ear")
                .top("<packaging>ear</packaging>")
                .dependsOn("user:web:1")
                .plugin("<artifactId>maven-ear-plugin</artifactId><version>3.4.0</version>")
                .spindle("")
                .text()
                .replace("<classifier></classifier>", "<type>war</type>"))
        .write(
            "dist/pom.xml",
            Pom.module("dist")
                .dependsOn(H2)
                .packager(
                    "<artifactId>maven-assembly-plugin</artifactId><version>3.8.0</version>",
                    "single",
                    "<descriptors><descriptor>bin.xml</descriptor></descriptors><descriptorRefs><descriptorRef>src</descriptorRef></descriptorRefs>")
                .spindle("")
                .text())
        .write(
            "dist/bin.xml",
            "<assembly><id>bin</id><formats><format>zip</format></formats><dependencySets><dependencySet><outputDirectory>lib</outputDirectory></dependencySet></dependencySets></assembly>");
    declareIn("dist/src/main/java", "d", "public class Ours extends org.h2.Driver {}");

    maven
        .run("verify --fail-at-end")
        .assertFailed()
        .assertFindings("ProviderMissing")
        .assertSays("ear-1.ear: 1 error", "dist-1-bin.zip: No findings in 2 jars")
        .assertNeverSays("dist-1-src.zip: ");
    maven
        .run("verify -Dspindle.readBy=own:java.sql.Driver")
        .assertSucceeded()
        .assertSays("ear-1.ear: 0 errors and 1 warning");
  }

  @Test
  void aWarForgetsADeletedProvider() {
    declare("public interface Codec {}", PROVIDER + "public class Gzip implements Codec {}");
    pom(Pom.withPlugin("user").war());
    maven.run("verify").assertClean().assertSays("user-1.war: ").assertNeverSays("is stale");
    maven.shell("jar tf target/user-1.war").assertNeverSays("spindle");
    project.delete("src/main/java/p/Gzip.java");
    maven.run("package").assertClean();
    maven
        .shell("jar tf target/user-1.war")
        .assertSays("Codec.class")
        .assertNeverSays("services/p.Codec");
  }

  @Test
  void aServiceFileThatNeverReachesTheJar() {
    declare("public interface Codec {}", "public class Gzip implements Codec {}");
    project.write(SERVICES + "p.Codec", "p.Gzip\n");
    pom(
        Pom.withPlugin("user")
            .build(
                "<resources><resource><directory>src/main/resources</directory><includes><include>*.properties</include></includes></resource></resources>"));
    maven.run("verify").assertFailed().assertFindings("ProviderLost").assertSays("<resources>");

    pom(Pom.withPlugin("user"));
    project
        .delete(SERVICES + "p.Codec")
        .write("src/test/resources/META-INF/services/p.Codec", "p.Gzip\n");
    maven
        .run("verify")
        .assertSucceeded()
        .assertFindings("ProviderLost")
        .assertSays("src/test/resources");

    declareIn("src/test/java", "p", "public class Fake implements Codec {}");
    project.write("src/test/resources/META-INF/services/p.Codec", "p.Fake\n");
    maven.run("verify").assertClean();
  }

  @ParameterizedTest
  @CsvSource({"true, false", "true, true", "false, true"})
  void aConsumerCompilesWithWerror(boolean withPlugin, boolean modular) {
    String library = "library-" + withPlugin + modular;
    project.write(
        "pom.xml",
        withPlugin
            ? Pom.withPlugin(library).text()
            : Maven.pom().replace("<artifactId>user<", "<artifactId>" + library + "<"));
    declare(
        "@dev.spindle.ServiceDefinition(quantifier = dev.spindle.Quantifier.MULTIPLE) public interface Codec {}");
    project.write(
        "consumer/pom.xml",
        Pom.bare("consumer")
            .dependsOn("user:" + library + ":1")
            .compiler("<compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs>")
            .text());
    declareIn(
        "consumer/src/main/java",
        "c",
        "class Use implements p.Codec { Object all = p.CodecLoader.load(); }");
    if (modular) {
      project
          .write(
              "src/main/java/module-info.java",
              "module library { requires static dev.spindle; exports p; uses p.Codec; }")
          .write(
              "consumer/src/main/java/module-info.java", "module consumer { requires library; }");
    }
    maven.run("install").assertSucceeded();
    maven.run("-f consumer compile", Maven.BUILD_CLASS_PATH).assertClean();

    if (!modular) {
      project.write(
          "app.pro",
          "-injars %s\n-outjars small.jar\n-libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)\n-keep class p.* { *; }\n"
              .formatted(
                  maven.classPathOf("consumer").stream()
                      .map(jar -> jar + "(!META-INF/**,!module-info.class)")
                      .collect(Collectors.joining(File.pathSeparator))));
      maven
          .java(
              "-cp",
              Project.join(maven.resolve("com.guardsquare:proguard-base:7.7.0")),
              "proguard.ProGuard",
              "@app.pro")
          .assertSucceeded();
    }
  }
}
