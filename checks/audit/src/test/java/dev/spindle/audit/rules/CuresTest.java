package dev.spindle.audit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The likeliest cure comes first, and a known packager gets only its own. */
class CuresTest extends WorkshopTest {
  private static String cureOf(Outcome outcome) {
    return outcome.out().lines().skip(1).findFirst().orElseThrow().strip();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "app.Gzip.class",
        "app.Gzip.java",
        "app/Gzip",
        "app/Gzip.class",
        "app.Gzip;",
        "Gzip"
      })
  void anEntryThatIsSpeltAsSomethingElse(String entry) {
    assertThat(cureOf(shop.check(app().service("app.Codec", entry)))).isEqualTo("Write app.Gzip");
  }

  @Test
  void aClassThatAFilterLeftOut() {
    Zip app = app();
    Zip lib = Zip.merged(lib(), shop.compile("core", "class Kept {}"));
    shop.jar("original-app.jar", app).jar("lib.jar", lib);
    String command = "check --built-from original-app.jar:lib.jar app.jar";

    shop.jar(
        "app.jar",
        Zip.merged(app, lib).service("app.Codec", "app.Gzip", "lib.Zstd").without("lib/"));
    assertThat(cureOf(shop.run(command)))
        .startsWith("If a filter")
        .contains("minimizeJar")
        .doesNotContain("Shadow", "ProGuard");
    shop.jar("app.jar", Zip.merged(app).service("app.Codec", "app.Gzip", "lib.Zstd"));
    assertThat(cureOf(shop.run(command))).startsWith("If a shrinker").contains("drop its entry");
  }

  @Test
  void thePackagerIsToldFromNames() {
    Zip merged = Zip.merged(app(), lib());
    shop.jar("own.jar", app())
        .jar("lib.jar", lib())
        .jar("app.jar", merged)
        .jar("app-jar-with-dependencies.jar", merged);

    assertThat(cureOf(shop.run("check --built-from own.jar:lib.jar app.jar")))
        .contains("shade", "assembly", "Shadow");
    assertThat(cureOf(shop.run("check --built-from own.jar:lib.jar app-jar-with-dependencies.jar")))
        .contains("metaInf-services")
        .doesNotContain("shade", "Shadow");
  }

  @Test
  void nothingShrinksAWarOrAFolder() {
    Zip broken = app().service("app.Codec", "app.Absent");
    shop.folder("classes", broken).jar("app.war", new Zip().under("WEB-INF/classes/", broken));

    for (String path : List.of("classes", "app.war")) {
      assertThat(cureOf(shop.run("check " + path)))
          .isEqualTo("Correct or remove the registration, or add the jar that has the class");
    }
  }
}
