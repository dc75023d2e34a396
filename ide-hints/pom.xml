<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.spindle</groupId>
    <artifactId>spindle-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>spindle-ide-hints-parent</artifactId>
  <packaging>pom</packaging>
  <name>Spindle tools</name>
  <description>What runs the checks in editors and build tools.</description>

  <modules>
    <module>core</module>
    <module>maven-plugin</module>
  </modules>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.github.java-diff-utils</groupId>
        <artifactId>java-diff-utils</artifactId>
        <version>4.15</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <profiles>
    <!-- Gradle's API is 186 MB. -->
    <profile>
      <id>gradle</id>
      <modules>
        <module>gradle-plugin</module>
        <module>gradle-plugin/marker</module>
      </modules>
    </profile>
    <!-- Lints, tests and packages the extension, with Node.js. -->
    <profile>
      <id>vscode</id>
      <modules>
        <module>vscode</module>
      </modules>
    </profile>
    <!-- The same, and its test in a real VS Code. -->
    <profile>
      <id>vscode-editor</id>
      <modules>
        <module>vscode</module>
      </modules>
    </profile>
  </profiles>
</project>
