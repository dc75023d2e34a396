package dev.spindle.it;

import static dev.spindle.it.PluginReactor.BOTH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Build;
import dev.spindle.testing.Manual;
import dev.spindle.testing.Project;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each packager, once wrong and once with the setting that the finding names. The program itself
 * shows that the first jar is broken and the second is not.
 */
class PackagersIT {
  private static final String MANUAL = "docs/packaging.md";
  private static final String H2 = "com.h2database:h2:2.3.232";
  private static final String JAR = "app/target/app-1.jar";
  private static final String ORIGINAL = "app/target/original-app-1.jar";
  private static final String TRANSFORMER = Manual.codeBlock(MANUAL, "## The shade plugin", "xml");

  @TempDir Path folder;

  private static String shade(String configuration) {
    return """
        <plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.2</version>
          <executions><execution><goals><goal>shade</goal></goals></execution></executions>
          <configuration><createDependencyReducedPom>false</createDependencyReducedPom>%s<!--cure--></configuration>
        </plugin>
        """
        .formatted(configuration);
  }

  private static String boot(String configuration) {
    return """
        <plugin><groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId><version>3.5.16</version>
          <executions><execution><goals><goal>repackage</goal></goals></execution></executions>
          <configuration>%s</configuration>
        </plugin>
        """
        .formatted(configuration);
  }

  @Test
  void shadeDropsALibrarysProvider() {
    PluginReactor build = PluginReactor.in(folder, shade("")).build();
    build.java("-jar", JAR).assertSays("codecs [Gzip]");
    build
        .auditMerged(ORIGINAL, JAR)
        .assertFailed()
        .assertFindings("ProviderLost")
        .assertSays("lib.Zstd", "ServicesResourceTransformer");

    build.buildWith(TRANSFORMER).java("-jar", JAR).assertSays(BOTH);
    build.auditMerged(ORIGINAL, JAR).assertClean();
  }

  @Test
  void relocationDropsBoth() {
    PluginReactor build =
        PluginReactor.in(
                folder,
                shade(
                    "<relocations><relocation><pattern>lib</pattern><shadedPattern>hidden.library</shadedPattern></relocation></relocations>"))
            .build();
    build.java("-jar", JAR).assertSays("codecs []");
    build
        .auditMerged(ORIGINAL, JAR)
        .assertFailed()
        .assertFindings("ProviderLost", "ProviderLost", "ServiceFileIgnored")
        .assertSays("hidden.library.Zstd (as lib.Zstd)", "ServicesResourceTransformer");
    build
        .audit("check", JAR)
        .assertFailed()
        .assertSays("[ProviderLost] app.Gzip has @ServiceProvider");

    build.buildWith(TRANSFORMER).java("-jar", JAR).assertSays(BOTH);
    build.auditMerged(ORIGINAL, JAR).assertClean();
  }

  @Test
  void minimizeJarRemovesADriver() {
    PluginReactor build =
        PluginReactor.in(folder, shade("<minimizeJar>true</minimizeJar>" + TRANSFORMER), H2)
            .build();
    build.java("-jar", JAR, "jdbc:h2:mem:").assertFailed().assertSays("No suitable driver");
    Build audit = build.auditMerged(ORIGINAL, JAR).assertFailed().assertFindings("ProviderMissing");
    String filter = audit.output().replaceFirst("(?s).*(<filter>.*</filter>).*", "$1");
    assertThat(Manual.codeBlock(MANUAL, "### `minimizeJar`", "xml")).contains(filter);

    build
        .buildWith("<filters>" + filter + "</filters>")
        .java("-jar", JAR, "jdbc:h2:mem:")
        .assertSays(BOTH, "database true");
    build.auditMerged(ORIGINAL, JAR).assertClean();
  }

  @Test
  void assemblyDropsAProvider() {
    String wrong =
        "<descriptorRefs><descriptorRef>jar-with-dependencies</descriptorRef></descriptorRefs>";
    PluginReactor build =
        PluginReactor.in(
                folder,
                """
                <plugin><artifactId>maven-assembly-plugin</artifactId><version>3.8.0</version>
                  <executions><execution><phase>package</phase><goals><goal>single</goal></goals></execution></executions>
                  <configuration>%s</configuration>
                </plugin>
                """
                    .formatted(wrong))
            .build();
    String merged = "app/target/app-1-jar-with-dependencies.jar";
    build.java("-cp", merged, "app.Main").assertSays("codecs [Zstd]");
    build
        .auditMerged(JAR, merged)
        .assertFailed()
        .assertFindings("ProviderLost")
        .assertSays("app.Gzip", "metaInf-services");
    build
        .audit("check", merged)
        .assertFailed()
        .assertFindings("ProviderLost")
        .assertSays("metaInf-services");

    build
        .project()
        .write("app/all.xml", Manual.codeBlock(MANUAL, "## The assembly plugin", "xml"))
        .edit("app/pom.xml", wrong, "<!--cure-->");
    build
        .buildWith("<descriptors><descriptor>all.xml</descriptor></descriptors>")
        .java("-cp", "app/target/app-1-all.jar", "app.Main")
        .assertSays(BOTH);
    build.auditMerged(JAR, "app/target/app-1-all.jar").assertClean();
  }

  @Test
  void springBootExcludesAProvidersSupertype() {
    String exclude = "<excludeGroupIds>com.h2database</excludeGroupIds>";
    PluginReactor build = PluginReactor.in(folder, boot(exclude), H2);
    extendDriver(build);
    build
        .build()
        .java("-jar", JAR)
        .assertFailed()
        .assertSays("NoClassDefFoundError: org/h2/Driver");
    build
        .audit("check", JAR)
        .assertFailed()
        .assertFindings("ProviderUnusable")
        .assertSays("org.h2.Driver is missing", "excludeGroupIds");

    build.project().edit("app/pom.xml", exclude, "");
    build.build().java("-jar", JAR).assertSays(BOTH);
    build.audit("check", JAR).assertClean();
    build.auditMerged(JAR + ".original", JAR).assertClean();
  }

  @Test
  void springBootsOrderAndWhatItsSystemClassLoaderCannotSee() {
    PluginReactor build =
        PluginReactor.in(
            folder,
            boot(""),
            "org.springframework.boot:spring-boot:3.5.16",
            "org.postgresql:postgresql:42.7.7",
            H2);
    build
        .project()
        .write(
            "app/src/main/java/app/Types.java",
            "package app; @dev.spindle.ServiceProvider public class Types extends java.nio.file.spi.FileTypeDetector { public String probeContentType(java.nio.file.Path p) { return \"ours\"; } }")
        .edit(
            "app/src/main/java/app/Main.java",
            "if (args",
            """
            java.util.ServiceLoader.load(java.sql.Driver.class).forEach(driver -> System.out.println(driver.getClass().getName()));
            System.out.println("type " + java.nio.file.Files.probeContentType(java.nio.file.Path.of("x")));
            if (args""");
    Build run = build.build().java("-jar", JAR).assertSays("type null");
    assertThat(build.audit("services", JAR).output())
        .containsSubsequence(
            run.output().lines().filter(line -> line.endsWith(".Driver")).toList());
    assertThat(run.output()).containsSubsequence("org.postgresql.Driver", "org.h2.Driver");
    build
        .audit("check", JAR)
        .assertFindings("ServiceFileIgnored")
        .assertSays("-Djarmode=tools extract");

    build.java("-Djarmode=tools", "-jar", JAR, "extract").assertSucceeded();
    build.java("-jar", "app-1/app-1.jar").assertSays(BOTH, "type ours");
    build.audit("check", "app-1/app-1.jar").assertClean();
    build.audit("services", "app-1/app-1.jar").assertSays("lib.Zstd (lib-1.jar)");
  }

  @Test
  void aWarLacksWhatIsOnlyProvided() {
    PluginReactor build =
        PluginReactor.in(
            folder,
            "<plugin><artifactId>maven-war-plugin</artifactId><version>3.5.1</version><configuration><failOnMissingWebXml>false</failOnMissingWebXml></configuration></plugin>",
            H2);
    String provided = "<artifactId>h2</artifactId><scope>provided</scope>";
    extendDriver(build)
        .edit("app/pom.xml", "<artifactId>h2</artifactId>", provided)
        .edit("app/pom.xml", "<dependencies>", "<packaging>war</packaging><dependencies>");
    String[] run = {
      "-cp",
      "app/target/app-1/WEB-INF/classes" + File.pathSeparator + "app/target/app-1/WEB-INF/lib/*",
      "app.Main"
    };
    build.build().java(run).assertFailed().assertSays("NoClassDefFoundError: org/h2/Driver");
    build
        .audit("check", "app/target/app-1.war")
        .assertFailed()
        .assertFindings("ProviderUnusable")
        .assertSays("scope compile or runtime");

    build.project().edit("app/pom.xml", "provided", "compile");
    build.build().java(run).assertSays(BOTH);
    build.audit("check", "app/target/app-1.war").assertClean();
  }

  /** Gives app's provider a supertype from H2. */
  private static Project extendDriver(PluginReactor build) {
    return build
        .project()
        .edit(
            "app/src/main/java/app/Gzip.java",
            "ServiceProvider public class Gzip",
            "ServiceProvider(lib.Codec.class) public class Gzip extends org.h2.Driver");
  }

  @Test
  void concatenationJoinsTwoEntries() {
    PluginReactor build = PluginReactor.in(folder, shade("")).build();
    String file = "META-INF/services/lib.Codec";
    build
        .maven()
        .shell(
            "mkdir -p all/META-INF/services; cat lib/target/classes/%s app/target/classes/%1$s > all/%1$s; jar uf %s -C all %1$s"
                .formatted(file, JAR))
        .assertSucceeded();
    build.java("-jar", JAR).assertFailed().assertSays("lib.Zstdapp.Gzip not found");
    build
        .audit("check", JAR)
        .assertFailed()
        .assertSays("lib.Zstd and app.Gzip were joined", "newline", "ServicesResourceTransformer");

    build.buildWith(TRANSFORMER).java("-jar", JAR).assertSays(BOTH);
    build.audit("check", JAR).assertClean();
  }

  @Test
  void proGuardRemovesTheProvidersAndRenamesTheService() {
    PluginReactor build = PluginReactor.in(folder, shade(TRANSFORMER)).build();
    String proGuard = Project.join(build.maven().resolve("com.guardsquare:proguard-base:7.7.0"));
    String settings =
        """
        -injars %s
        -outjars small.jar
        -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
        -libraryjars <java.home>/jmods/java.sql.jmod(!**.jar;!module-info.class)
        -libraryjars %s
        -keep class app.Main { public static void main(java.lang.String[]); }
        -forceprocessing
        """
            .formatted(JAR, Toolchain.ANNOTATIONS);
    build.project().write("app.pro", settings);
    build.java("-cp", proGuard, "proguard.ProGuard", "@app.pro").assertSucceeded();
    build.java("-jar", "small.jar").assertSays("codecs []");
    build
        .audit("check", "--built-from", JAR, "small.jar")
        .assertFailed()
        .assertFindings("ProviderMissing", "ProviderMissing")
        .assertSays("services --format proguard");
    build.audit("check", "small.jar").assertFailed().assertSays("services --format proguard");

    build
        .project()
        .write(
            "services.pro",
            // The harness joins the standard error, which has the line of what was read.
            build
                .audit("services", "--format", "proguard", JAR)
                .assertSucceeded()
                .output()
                .replaceFirst("(?m)^Read .*", ""))
        .write("app.pro", settings + "-include services.pro\n");
    build.java("-cp", proGuard, "proguard.ProGuard", "@app.pro").assertSucceeded();
    build.java("-jar", "small.jar").assertSays(BOTH);
    build.audit("check", "--built-from", JAR, "small.jar").assertClean();
  }

  @Tag("exhaustive")
  @Test
  void noProcessorSeesAKotlinProvider() {
    PluginReactor build =
        PluginReactor.in(
            folder,
            """
            <plugin><groupId>org.jetbrains.kotlin</groupId><artifactId>kotlin-maven-plugin</artifactId><version>2.4.21</version>
              <configuration><jvmTarget>17</jvmTarget></configuration>
              <executions><!--cure--><execution><id>compile</id><phase>process-sources</phase><goals><goal>compile</goal></goals></execution></executions>
            </plugin>
            """,
            "org.jetbrains.kotlin:kotlin-stdlib:2.4.21");
    build
        .project()
        .edit(
            "app/pom.xml",
            "<dependencies>",
            "<properties><kotlin.compiler.daemon>false</kotlin.compiler.daemon></properties><dependencies>")
        .delete("app/src/main/java/app/Gzip.java")
        .write(
            "app/src/main/java/app/Gzip.kt",
            "package app\n@dev.spindle.ServiceProvider class Gzip : lib.Codec { override fun name() = \"Gzip\" }\n");
    String path = JAR + File.pathSeparator + Project.join(build.build().maven().classPathOf("app"));
    build.java("-cp", path, "app.Main").assertSays("codecs [Zstd]");
    build
        .audit("check", path)
        .assertFailed()
        .assertFindings("ProviderLost")
        .assertSays("spindle-generator with kapt");

    build
        .buildWith(Manual.codeBlock(MANUAL, "## Kotlin", "xml"))
        .java("-cp", path, "app.Main")
        .assertSays(BOTH);
    build.audit("check", path).assertClean();
  }
}
