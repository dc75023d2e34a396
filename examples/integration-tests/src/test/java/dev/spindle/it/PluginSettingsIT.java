package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Manual;
import org.junit.jupiter.api.Test;

class PluginSettingsIT extends UserBuild {

  @Test
  void levelsAndSkipping() {
    pom(Pom.withPlugin("user"));
    declare("public interface Codec {}", PROVIDER + "public class Gzip implements Codec {}");
    project.write(SERVICES + "p.Codec", "p.Nothing\n");
    maven.run("compile").assertFailed().assertFindings("ServiceFileEntry");

    pom(Pom.bare("user").spindle("<checks><ServiceFileEntry>WARN</ServiceFileEntry></checks>"));
    maven.run("verify").assertFailed().assertFindings("ServiceFileEntry", "ProviderMissing");
    maven
        .run(
            "verify -Dspindle.checks=ServiceFileEntry:OFF -Dspindle.auditIgnores=ProviderMissing:p.Nothing")
        .assertClean();
    maven.run("clean verify -Dspindle.skip").assertClean();
    assertThat(project.entriesOf("target/classes/META-INF/services/p.Codec")).contains("p.Gzip");

    maven
        .run("compile -Dspindle.checks=ServiceFileEntyr:OFF")
        .assertFailed()
        .assertSays("Did you mean ServiceFileEntry?");
    maven
        .run("compile -Dspindle.checks=ServiceFileEntry:LOUD")
        .assertFailed()
        .assertSays("must be OFF, WARN or ERROR");
  }

  @Test
  void onlyAnApplicationNeedsAProvider() {
    declare(
        "@dev.spindle.ServiceDefinition(quantifier = dev.spindle.Quantifier.SINGLE, noFallback = true) public interface Codec {}",
        "class Use { Object codec = CodecLoader.load(); }");
    pom(Pom.bare("user").spindle("<role>library</role>"));
    maven.run("verify").assertClean();
    pom(Pom.bare("user").spindle("<role>application</role>"));
    maven.run("verify").assertFailed().assertFindings("NoProvider");
  }

  @Test
  void aProviderInTheTestsOfAModuleIsFoundAfterTheCure() {
    String surefire =
        "<artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version><configuration></configuration>";
    pom(
        Pom.withPlugin("user")
            .dependsOn("org.junit.jupiter:junit-jupiter:5.14.4")
            .plugin(surefire));
    declareModuleWithATestProvider();
    declareTestOfTheProvider("CodecTest");
    maven
        .run("test")
        .assertFailed()
        .assertFindings("ModuleTestProvider")
        .assertSays("NoSuchElement");
    project.edit(
        "pom.xml", "<configuration></", "<configuration><useModulePath>false</useModulePath></");
    maven.run("test").assertClean().assertSays("Tests run: 1");
  }

  @Test
  void theManualsExample() {
    declare("public interface Codec {}", PROVIDER + "public class Gzip implements Codec {}");
    pom(
        Pom.bare("user")
            .spindle(
                Manual.codeBlock("docs/maven.md", "## Settings", "xml")
                    .replaceAll("</?configuration>", "")));
    maven.run("verify").assertClean().assertNeverSays("is unknown for plugin");
  }

  @Test
  void aModuleWithoutServicesStartsNoChecks() {
    pom(Pom.withPlugin("user"));
    declare("class Plain {}");
    maven.run("-X compile").assertSucceeded().assertNeverSays("Starting Spindle's checks");
    declare(mainFor("Runnable"));
    maven
        .run("-X compile")
        .assertSucceeded()
        .assertSays("Starting Spindle's checks", "Error Prone 2.42.0");
    maven.run("-X compile").assertSucceeded().assertNeverSays("Starting Spindle's checks");
  }
}
