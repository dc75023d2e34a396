<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.spindle</groupId>
    <artifactId>spindle-examples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>example-gradle-tests</artifactId>
  <name>Gradle tests</name>
  <description>Runs real build scripts with the packaged jars, on Gradle's distributions.</description>

  <properties>
    <!-- JSpecify is inherited, and the test editor of the language server needs Jackson. -->
    <dependencies.unimported>dev.spindle,:jspecify,:jackson-databind</dependencies.unimported>
    <!-- With "main", only the tests with that tag run. -->
    <gradle.tests/>
    <gradle.newestOnly>false</gradle.newestOnly>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.spindle</groupId>
      <artifactId>spindle-generator</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>dev.spindle</groupId>
      <artifactId>dev.spindle.gradle.plugin</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.spindle</groupId>
      <artifactId>spindle-ide-hints</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.18.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>toolchain</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <groups>${gradle.tests}</groups>
          <systemPropertyVariables>
            <spindle.version>${project.version}</spindle.version>
            <gradle.variable>GRADLE9_HOME</gradle.variable>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>gradle-8</id>
            <goals>
              <goal>integration-test</goal>
            </goals>
            <configuration>
              <skip>${gradle.newestOnly}</skip>
              <reportNameSuffix>gradle-8</reportNameSuffix>
              <systemPropertyVariables>
                <gradle.variable>GRADLE8_HOME</gradle.variable>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
