package dev.spindle.it;

import dev.spindle.testing.Manual;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's pom, put together from parts. */
final class Pom {
  static final String LOMBOK = "org.projectlombok:lombok:1.18.42";
  static final String AUTO_SERVICE = "com.google.auto.service:auto-service:1.1.1";
  static final String COMPILER =
      "<artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>";

  private final StringBuilder top = new StringBuilder();
  private final StringBuilder properties = new StringBuilder();
  private final StringBuilder dependencies = new StringBuilder();
  private final StringBuilder build = new StringBuilder();
  private final StringBuilder plugins = new StringBuilder();

  private Pom(String artifact) {
    top(
        "<groupId>user</groupId><artifactId>%s</artifactId><version>1</version>"
            .formatted(artifact));
  }

  /** It leaves every version to Maven, as the poms of new users do. */
  static Pom bare(String artifact) {
    return withoutLevel(artifact).property("maven.compiler.release", "17");
  }

  static Pom withoutLevel(String artifact) {
    return new Pom(artifact).property("project.build.sourceEncoding", "UTF-8");
  }

  /** One that has never heard of Spindle. */
  static Pom foreign(String artifact) {
    return bare(artifact).compiler("");
  }

  static Pom withPlugin(String artifact) {
    return bare(artifact).spindle("");
  }

  static Pom module(String artifact) {
    return new Pom(artifact)
        .top(
            "<parent><groupId>user</groupId><artifactId>parent</artifactId><version>1</version></parent>");
  }

  /** The README's six lines. */
  Pom spindle(String configuration) {
    String lines = Manual.codeBlock("README.md", "paste this", "xml");
    plugins.append(
        configuration.isEmpty()
            ? lines
            : lines.replace(
                "</plugin>", "<configuration>" + configuration + "</configuration></plugin>"));
    return this;
  }

  /** The README's dependency. */
  Pom annotations() {
    dependencies.append(Manual.codeBlock("README.md", "To use the annotations", "xml"));
    return this;
  }

  /** The six lines, for a build with -Dspindle. The pom's text is then the same without them. */
  Pom spindleOnRequest() {
    return top(
        "<profiles><profile><id>spindle</id><activation><property><name>spindle</name></property></activation><build><plugins>%s</plugins></build></profile></profiles>"
            .formatted(Manual.codeBlock("README.md", "paste this", "xml")));
  }

  /** For a compiler plugin that does not know {@code release}. */
  Pom levels() {
    return property("maven.compiler.source", "17").property("maven.compiler.target", "17");
  }

  Pom compiler(String version, String configuration) {
    return plugin(
        COMPILER.replace("3.16.0", version)
            + "<configuration>"
            + configuration
            + "</configuration>");
  }

  Pom compiler(String configuration) {
    return plugin(COMPILER + "<configuration>" + configuration + "</configuration>");
  }

  Pom war() {
    return top("<packaging>war</packaging>")
        .plugin(
            "<artifactId>maven-war-plugin</artifactId><version>3.5.1</version><configuration><failOnMissingWebXml>false</failOnMissingWebXml></configuration>");
  }

  Pom shade(String configuration) {
    return packager(
        "<artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>",
        "shade",
        configuration);
  }

  Pom packager(String coordinates, String goal, String configuration) {
    return step(coordinates, "package", goal, configuration);
  }

  /** A plugin with one execution. */
  Pom step(String coordinates, String phase, String goal, String configuration) {
    return plugin(
        "%s<executions>%s</executions>"
            .formatted(coordinates, execution(phase, goal, configuration)));
  }

  static String execution(String phase, String goal, String configuration) {
    return "<execution><id>%s</id><phase>%s</phase><goals><goal>%1$s</goal></goals><configuration>%s</configuration></execution>"
        .formatted(goal, phase, configuration);
  }

  Pom plugin(String content) {
    plugins.append("<plugin>").append(content).append("</plugin>\n");
    return this;
  }

  Pom modules(String... names) {
    return top(
        "<packaging>pom</packaging><modules><module>"
            + String.join("</module><module>", names)
            + "</module></modules>");
  }

  Pom top(String elements) {
    top.append(elements);
    return this;
  }

  Pom build(String elements) {
    build.append(elements);
    return this;
  }

  Pom property(String name, String value) {
    properties.append("<%s>%s</%1$s>".formatted(name, value));
    return this;
  }

  Pom provided(String coordinates) {
    dependencies.append(
        Maven.dependency(coordinates)
            .replace("<classifier>", "<scope>provided</scope><classifier>"));
    return this;
  }

  Pom dependsOn(String... coordinates) {
    for (String artifact : coordinates) {
      dependencies.append(Maven.dependency(artifact));
    }
    return this;
  }

  static String processors(String... coordinates) {
    return Stream.of(coordinates)
        .map(
            artifact ->
                "<path><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></path>"
                    .formatted((Object[]) artifact.split(":", -1)))
        .collect(
            Collectors.joining("", "<annotationProcessorPaths>", "</annotationProcessorPaths>"));
  }

  String text() {
    return """
        <project><modelVersion>4.0.0</modelVersion>%s
        <properties>%s</properties>
        <dependencies>%s</dependencies>
        <build>%s<plugins>
        %s</plugins></build></project>
        """
        .formatted(top, properties, dependencies, build, plugins);
  }
}
