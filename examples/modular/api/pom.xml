<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.spindle</groupId>
    <artifactId>example-modular</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>example-modular-api</artifactId>
  <name>Example: modular API</name>
  <description>The service and its loader.</description>

</project>
