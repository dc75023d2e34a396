<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.spindle</groupId>
    <artifactId>spindle-ide-hints-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>spindle-gradle-plugin</artifactId>
  <name>Spindle Gradle plugin</name>
  <description>Generates, checks, fixes and audits the ServiceLoader services of a Gradle build.</description>

  <properties>
    <!-- The engine, which the jar holds, needs it. -->
    <dependencies.unimported>:java-diff-utils</dependencies.unimported>
    <!-- Gradle's own classes are annotated with types that are not on the class path. -->
    <lint>-Xlint:all,-processing,-classfile</lint>
  </properties>

  <dependencies>
    <!-- The checks and Error Prone run in the worker, for which the plugin resolves them. -->
    <dependency>
      <groupId>dev.spindle</groupId>
      <artifactId>spindle-ide-hints</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.spindle</groupId>
      <artifactId>spindle-audit</artifactId>
      <exclusions>
        <exclusion>
          <groupId>info.picocli</groupId>
          <artifactId>picocli</artifactId>
        </exclusion>
        <exclusion>
          <groupId>com.google.errorprone</groupId>
          <artifactId>error_prone_annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
    </dependency>

    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>${gradle.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>**/java8/*.java</exclude>
                <exclude>**/SpindleExtension.java</exclude>
              </excludes>
            </configuration>
          </execution>
          <!-- An old JVM has to load these to say that it is too old. Release 8 lacks what JSpecify names. -->
          <execution>
            <id>java8</id>
            <phase>process-sources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release combine.self="override"/>
              <source>8</source>
              <target>8</target>
              <includes>
                <include>**/java8/*.java</include>
                <include>**/SpindleExtension.java</include>
              </includes>
              <compilerArgs combine.children="append">
                <arg>-Xlint:-options</arg>
                <arg>-implicit:none</arg>
                <arg>${lint.main}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Or last time's shaded jar would be taken for the plain one. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <!-- A script's plugins share one class path, and others bring an ASM or a Gson of their own. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <!-- The generator's jar has its own JavaPoet. -->
                    <exclude>com/palantir/**</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/gradle/**</exclude>
                    <exclude>META-INF/proguard/**</exclude>
                    <exclude>META-INF/services/javax.*</exclude>
                    <exclude>META-INF/services/com.sun.*</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>org.objectweb.asm</pattern>
                  <shadedPattern>dev.spindle.gradle.shaded.asm</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.google.gson</pattern>
                  <shadedPattern>dev.spindle.gradle.shaded.gson</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>com.github.difflib</pattern>
                  <shadedPattern>dev.spindle.gradle.shaded.difflib</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
