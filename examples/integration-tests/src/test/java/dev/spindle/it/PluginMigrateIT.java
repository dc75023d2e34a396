package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Manual;
import org.junit.jupiter.api.Test;

class PluginMigrateIT extends UserBuild {

  @Test
  void theGuidesStepsShowWhatChangesAndWhatRemains() {
    pom(Pom.withPlugin("user").dependsOn(Pom.AUTO_SERVICE));
    String annotation = "@com.google.auto.service.AutoService(Codec.class) ";
    declare(
        "public interface Codec {}",
        "public class Fast implements Codec {}",
        annotation + "public class Slow implements Codec {}",
        annotation
            + "public class Zed implements Codec { public static Codec provider() { return new Zed(); } }");
    project.write(SERVICES + "p.Codec", "p.Fast\n");

    maven
        .shell(Manual.codeBlock("docs/migration.md", "# Migrating", "sh"))
        .assertFailed()
        .assertSays(
            "Migrated 1 declaration, and 1 keeps",
            "Zed.java:2: Zed still has @com.google",
            "order p.Fast, Slow, Zed, and after the migration in the order Slow, p.Fast, Zed",
            "< ",
            "> ");

    // The cures that it names.
    declare(
        PROVIDER + "(position = 1) public class Fast implements Codec {}",
        PROVIDER + "(position = 2) public class Slow implements Codec {}",
        annotation + "public class Zed implements Codec {}");
    maven.run("spindle:migrate").assertSays("Migrated 1 declaration, and 0 keep");
    pom(Pom.withPlugin("user"));
    maven.run("spindle:services -Dspindle.output=after.txt").assertSucceeded();
    assertThat(project.read("after.txt")).containsSubsequence("p.Fast", "p.Slow", "p.Zed");
    assertThat(project.read("before.txt")).containsSubsequence("p.Fast", "p.Slow", "p.Zed");
  }

  @Test
  void failsIfJavacsErrorsKeepItFromTheSources() {
    pom(Pom.withPlugin("user").dependsOn(Pom.AUTO_SERVICE));
    declare(
        "@com.google.auto.service.AutoService(Cloneable.class) public class A implements Cloneable { Missing field; }");
    maven
        .run("spindle:migrate")
        .assertFailed()
        .assertSays("Migrated 0 declarations", "A.java:2", "were not migrated");
  }

  @Test
  void theServiceOfAFactoryIsTheOneThatANewerAvajeRegisters() {
    String avaje = "io.avaje:avaje-spi-service:2.17";
    pom(Pom.withPlugin("user").dependsOn(avaje, "io.avaje:avaje-spi-core:2.17"));
    declare(
        "@io.avaje.spi.Service public interface Codec {}",
        "public abstract class Base implements Codec {}",
        "public class Impl extends Base {}",
        "@io.avaje.spi.ServiceProvider public class Factory { public static Impl provider() { return new Impl(); } }");
    // avaje-spi says which directive it expects.
    String module = "module m {\n  requires static io.avaje.spi;\n  exports p;\n%s}\n";
    project.write("src/main/java/module-info.java", module.formatted(""));
    maven.run("compile -Dspindle.skip").assertSays("provides p.Codec with p.Factory");
    project.write(
        "src/main/java/module-info.java", module.formatted("  provides p.Codec with p.Factory;\n"));

    maven.run("spindle:migrate").assertSays("Migrated 2 declarations, and 0 keep");
    pom(Pom.withPlugin("user"));
    maven.run("compile").assertClean();
    assertThat(project.snapshot("target/classes/META-INF/services")).containsOnlyKeys("p.Codec");
  }
}
