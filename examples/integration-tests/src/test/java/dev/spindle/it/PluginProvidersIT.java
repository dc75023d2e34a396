package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Providers that a Maven build would lose without a word, and the fixes that are a choice. */
class PluginProvidersIT extends UserBuild {
  private static final String CODEC = "public interface Codec {}";
  private static final String PROCESSOR =
      """
      @javax.annotation.processing.SupportedAnnotationTypes("none.None")
      public class Own extends javax.annotation.processing.AbstractProcessor {
        @Override public javax.lang.model.SourceVersion getSupportedSourceVersion() { return javax.lang.model.SourceVersion.latest(); }
        @Override public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> all, javax.annotation.processing.RoundEnvironment round) { return false; }
      }""";

  @Test
  void aForgottenProviderIsRegisteredOnlyWhenChosen() {
    pom(Pom.withPlugin("user"));
    declare(
        CODEC,
        mainFor("Codec"),
        "public class Gzip implements Codec {}",
        "public class Zstd implements Codec {}");
    maven.run("compile").assertSucceeded().assertFindings("ForgottenProvider", "ForgottenProvider");
    maven.run("spindle:fix").assertSays("Changed no file", "spindle.choose=ForgottenProvider");

    maven.run("spindle:fix -Dspindle.choose=ForgottenProvider").assertSucceeded();
    assertThat(project.read(SERVICES + "p.Codec")).isEqualTo("p.Gzip\np.Zstd\n");
    maven.run("compile").assertClean();
    runMain().assertSays("[Gzip, Zstd]");
  }

  @Test
  void aModuleWithNoWordOfServicesHasForgottenALibrarysProvider() {
    pom(Pom.withPlugin("user").dependsOn("org.junit.platform:junit-platform-launcher:1.13.4"));
    declare(
        "public class Filter implements org.junit.platform.launcher.LauncherInterceptor { public <T> T intercept(Invocation<T> call) { return call.proceed(); } public void close() {} }");
    maven.run("compile").assertSucceeded().assertFindings("ForgottenProvider");
  }

  @Test
  void theFixLeavesWhatWasMeant() {
    pom(Pom.withPlugin("user"));
    declare(
        CODEC,
        mainFor("Codec"),
        "public class Gzip implements Codec {}",
        "public interface Hash {}",
        "public class Md5 implements Hash {}",
        "public interface Sink {}",
        "public class File implements Sink {}",
        "public interface Sum {}",
        "public class Sha1 implements Sum {}",
        "public interface Clock {}",
        "public class One implements Clock { static final One ONE = new One(); private One() {} }",
        "public interface Log {}",
        "class Quiet implements Log {}");
    project
        .write(SERVICES + "DISABLED-p.Codec", "p.Gzip\n")
        .write(SERVICES + "p.Hash", "com.vendor.Md5\n")
        .write(SERVICES + "p.Sink", "# p.File\np.Files\n")
        .write(SERVICES + "p.Sum", "p.Sha2\n")
        .write(SERVICES + "p.Clock", "p.One\n")
        .write(SERVICES + "p.Log", "p.Quiet\n")
        .write("src/test/java/p/Broken.java", "package p; public class Broken implements Codec {}")
        .write("src/test/resources/META-INF/services/p.Codec", "p.Brokn\n");
    Map<String, String> expected = sources();
    expected.compute(
        "src/main/java/p/Quiet.java", (name, text) -> text.replace("class", "public class"));

    maven
        .run("spindle:fix")
        .assertSucceeded()
        .assertSays("Changed 1 file")
        .assertNeverSays("DISABLED");
    assertThat(sources()).isEqualTo(expected);
  }

  @Test
  void twoExecutionsShowAndCountAFaultOnce() {
    pom(
        Pom.withPlugin("user")
            .step(
                "<artifactId>maven-compiler-plugin</artifactId><version>3.14.0</version>",
                "compile",
                "compile",
                ""));
    declare(CODEC);
    project.write(SERVICES + "p.Codec", "p.Gone\np.Lost\n");
    maven
        .run("compile")
        .assertFailed()
        .assertFindings("ServiceFileEntry", "ServiceFileEntry")
        .assertSays("found 2 errors");
    maven
        .run("spindle:check -Dspindle.failOnError=false")
        .assertSucceeded()
        .assertNeverSays("found no error");
    maven
        .run("compile -Dspindle.readBy=own:p.Codec")
        .assertSucceeded()
        .assertFindings("AbsentListedClass", "AbsentListedClass");
  }

  private static Pom withAutoService() {
    return Pom.withPlugin("user")
        .provided("com.google.auto.service:auto-service:1.1.1")
        .provided("com.google.auto.service:auto-service-annotations:1.1.1")
        .provided("com.google.auto:auto-common:1.2.1")
        .provided("com.google.guava:guava:32.0.1-jre")
        .provided("com.google.guava:failureaccess:1.0.1");
  }

  @Test
  void autoServiceOnTheClassPathOfANewJdk() {
    pom(withAutoService());
    declare(
        CODEC,
        "@com.google.auto.service.AutoService(Codec.class) public class Gzip implements Codec {}");
    maven.run("compile").assertSucceeded().assertFindings();

    use(Toolchain.NEWEST);
    pom(withAutoService());
    maven.run("clean compile").assertSucceeded().assertFindings("OtherProcessorNotRun");
    pom(withAutoService().compiler("<proc>full</proc>"));
    maven.run("clean compile").assertSucceeded().assertFindings();
  }

  @Test
  void aProcessorThatIsListedByHandHasTwoCures() {
    String file = SERVICES + "javax.annotation.processing.Processor";
    pom(Pom.withPlugin("user").compiler(""));
    declare(PROCESSOR);
    project.write(file, "p.Own\n");
    maven
        .run("compile")
        .assertFailed()
        .assertSays("lists p.Own", "<proc>none</proc>", "@ServiceProvider");

    pom(Pom.withPlugin("user").compiler("<proc>none</proc>"));
    maven.run("compile").assertClean();

    pom(Pom.withPlugin("user").annotations().compiler(""));
    declare(
        "@dev.spindle.ServiceProvider(javax.annotation.processing.Processor.class) " + PROCESSOR);
    project.delete(file);
    maven.run("clean compile").assertClean();
    declare("class Later {}");
    maven.run("compile").assertClean();
    assertThat(
            project.entriesOf(
                "target/classes/META-INF/services/javax.annotation.processing.Processor"))
        .containsExactly("p.Own");
  }

  @Test
  void aProviderInAnIntegrationTestOfAModuleIsFoundAfterTheCure() {
    pom(
        Pom.withPlugin("user")
            .dependsOn("org.junit.jupiter:junit-jupiter:5.14.4")
            .plugin(
                "<artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version><configuration><useModulePath>false</useModulePath></configuration>")
            .step(
                "<artifactId>maven-failsafe-plugin</artifactId><version>3.5.4</version>",
                "integration-test",
                "integration-test",
                "<skip>false</skip>"));
    declareModuleWithATestProvider();
    declareTestOfTheProvider("CodecIT");
    maven
        .run("verify")
        .assertFindings("ModuleTestProvider")
        .assertSays("</useModulePath> for failsafe", "NoSuchElement");

    project.edit("pom.xml", "<skip>false</skip>", "<useModulePath>false</useModulePath>");
    maven.run("verify").assertClean().assertSays("Tests run: 1, Failures: 0, Errors: 0");
  }

  @Test
  void aClassOfTheRunTimeIsNotAbsent() {
    pom(Pom.withPlugin("user").dependsOn("org.slf4j:slf4j-simple:2.0.17"));
    project
        .edit("pom.xml", "<classifier>", "<scope>runtime</scope><classifier>")
        .edit(
            "pom.xml",
            "</dependencies>",
            Maven.dependency("org.slf4j:slf4j-api:2.0.17") + "</dependencies>")
        .write(
            SERVICES + "org.slf4j.spi.SLF4JServiceProvider",
            "org.slf4j.simple.SimpleServiceProvider\n");
    declare("class Plain {}");
    maven.run("compile").assertSucceeded().assertFindings("ForeignProvider");
  }

  @Test
  void aSurefireThatIgnoresTheSettingIsToBeRaised() {
    pom(
        Pom.withPlugin("user")
            .plugin(
                "<artifactId>maven-surefire-plugin</artifactId><version>2.22.2</version><configuration><useModulePath>false</useModulePath></configuration>"));
    declareModuleWithATestProvider();
    maven
        .run("test-compile")
        .assertFindings("ModuleTestProvider")
        .assertSays("for surefire, in version 3.0.0-M2");
    maven.run("test-compile -DforkCount=0").assertClean();
  }
}
