<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.spindle</groupId>
    <artifactId>example-modular</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>example-modular-plugins</artifactId>
  <name>Example: modular plugins</name>
  <description>Providers that the application does not know.</description>

  <dependencies>
    <dependency>
      <groupId>dev.spindle</groupId>
      <artifactId>example-modular-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
