<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.spindle</groupId>
    <artifactId>spindle-examples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>example-modular</artifactId>
  <name>Example: modular application</name>
  <description>An API, plugins and an application in three jars, for the class path and the module path.</description>

  <packaging>pom</packaging>

  <modules>
    <module>api</module>
    <module>plugins</module>
    <module>app</module>
  </modules>
</project>
