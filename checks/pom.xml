<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.spindle</groupId>
    <artifactId>spindle-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>spindle-checks-parent</artifactId>
  <packaging>pom</packaging>
  <name>Spindle validation</name>
  <description>Validation of sources and of packaged applications.</description>

  <modules>
    <module>error-prone</module>
    <module>audit</module>
  </modules>
</project>
