package dev.spindle.it;

import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A user's build of two modules. Both have a provider of lib.Codec, and app.Main prints those that
 * it finds, and the JDBC drivers.
 */
record PluginReactor(Maven maven) {
  static final String BOTH = "codecs [Gzip, Zstd]";

  private static final String POM =
      """
      <project><modelVersion>4.0.0</modelVersion>
        <parent><groupId>user</groupId><artifactId>user</artifactId><version>1</version></parent>
        <artifactId>%s</artifactId>
        <dependencies>%s</dependencies>
        <build><plugins>%s</plugins></build>
      </project>
      """;

  /** The plugin and the further dependencies go into app's pom. */
  static PluginReactor in(Path folder, String plugin, String... dependencies) {
    Maven maven = Maven.withPackagedJars(Toolchain.OLDEST, folder);
    maven
        .project()
        .write(
            "pom.xml",
            """
            <project><modelVersion>4.0.0</modelVersion>
              <groupId>user</groupId><artifactId>user</artifactId><version>1</version><packaging>pom</packaging>
              <modules><module>lib</module><module>app</module></modules>
              <properties><maven.compiler.release>17</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
              <dependencies>
                <dependency><groupId>dev.spindle</groupId><artifactId>spindle-annotations</artifactId><version>%s</version><scope>provided</scope></dependency>
              </dependencies>
              <build><pluginManagement><plugins>
                <plugin><artifactId>maven-clean-plugin</artifactId><version>3.5.0</version></plugin>
                <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
                <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
                <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version>
                  <configuration><archive><manifest><mainClass>app.Main</mainClass></manifest></archive></configuration>
                </plugin>
                <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
                  <configuration><annotationProcessorPaths>
                    <path><groupId>dev.spindle</groupId><artifactId>spindle-generator</artifactId><version>%1$s</version></path>
                  </annotationProcessorPaths></configuration>
                </plugin>
              </plugins></pluginManagement></build>
            </project>
            """
                .formatted(Maven.VERSION))
        .write("lib/pom.xml", POM.formatted("lib", "", ""))
        .write(
            "lib/src/main/java/lib/Codec.java",
            "package lib; public interface Codec { String name(); }")
        .write(
            "lib/src/main/java/lib/Zstd.java",
            "package lib; public class Zstd implements Codec { public String name() { return \"Zstd\"; } }")
        .write("lib/src/main/resources/META-INF/services/lib.Codec", "lib.Zstd")
        .write(
            "app/pom.xml",
            POM.formatted(
                "app",
                Stream.concat(Stream.of("user:lib:1"), Stream.of(dependencies))
                    .map(Maven::dependency)
                    .collect(Collectors.joining()),
                plugin))
        .write(
            "app/src/main/java/app/Gzip.java",
            "package app; @dev.spindle.ServiceProvider public class Gzip implements lib.Codec { public String name() { return \"Gzip\"; } }")
        .write(
            "app/src/main/java/app/Main.java",
            """
            package app;
            public class Main {
              public static void main(String[] args) throws Exception {
                java.util.TreeSet<String> names = new java.util.TreeSet<>();
                for (lib.Codec codec : java.util.ServiceLoader.load(lib.Codec.class)) { names.add(codec.name()); }
                System.out.println("codecs " + names);
                if (args.length > 0) { System.out.println("database " + java.sql.DriverManager.getConnection(args[0]).isValid(1)); }
              }
            }
            """);
    return new PluginReactor(maven);
  }

  Project project() {
    return maven.project();
  }

  PluginReactor build() {
    maven.run("clean package", Maven.BUILD_CLASS_PATH).assertSucceeded();
    return this;
  }

  /** Puts a setting in the place that the test's pom has marked, and builds again. */
  PluginReactor buildWith(String setting) {
    project().edit("app/pom.xml", "<!--cure-->", setting);
    return build();
  }

  Build java(String... arguments) {
    return maven.toolchain().run(project(), "java", arguments);
  }

  Build audit(String... arguments) {
    return maven.toolchain().audit(project(), arguments);
  }

  /** Audits a jar that was made from app's own and all its dependencies. */
  Build auditMerged(String ownJar, String mergedJar) {
    return audit(
        "check",
        "--built-from",
        ownJar + File.pathSeparator + Project.join(maven.classPathOf("app")),
        mergedJar);
  }
}
