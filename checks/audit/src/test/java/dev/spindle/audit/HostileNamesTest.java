package dev.spindle.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HostileNamesTest extends WorkshopTest {
  private static final String CONTROLS =
      "(?s).*[\\x00-\\x09\\x0B-\\x1F\\x7F-\\x9F\\u202E\\u2028].*";

  /** ServiceLoader takes control characters for parts of a class name. */
  private static final String PROVIDER = "app.G\u001B\u009B\u202Eip";

  private static final String SERVICE = "app.C\"\n-dontshrink {0} \\[a](b) *";

  @BeforeEach
  void pack() {
    Zip app =
        app()
            .relocated("app/Gzip", PROVIDER.replace('.', '/'))
            .relocated("app/Codec", "app/Base")
            .without("META-INF");
    app =
        app.relocated("app/Base", SERVICE.replace('.', '/'))
            .service(SERVICE, PROVIDER, "app.Gone\u001B");
    shop.jar("app.jar", new Zip().put("BOOT-INF/lib/a\u001B[2J\rb.jar", app.bytes()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "check --format sarif",
        "services",
        "services --format json",
        "services --format proguard"
      })
  void nothingReachesTheTerminalThatItWouldObey(String command) {
    Outcome outcome = shop.run(command + " app.jar");
    assertThat(outcome.err()).matches("(Read [\\w ,]+\\.\n)?");
    assertThat(outcome.out())
        .contains("dontshrink")
        .doesNotMatch(CONTROLS)
        .doesNotContain("\n-dontshrink");
  }

  @Test
  void norInAnError() {
    shop.jar("app.jar", new Zip().put("a/\u001B[2J\n.class", ""));
    assertThat(shop.run("check app.jar").assertRefused("\\u001B[2J\\n").err())
        .doesNotMatch(CONTROLS);
  }

  @Test
  void jsonKeepsTheNamesExactly() {
    assertThat(shop.run("services --format json app.jar").providersOf(SERVICE))
        .containsExactly(PROVIDER);
  }

  @Test
  void sarifHasNoPlaceholderAndNoLink() {
    JsonObject result =
        shop.run("check --format sarif app.jar")
            .json()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("results")
            .get(0)
            .getAsJsonObject();
    assertThat(result.getAsJsonObject("message").get("text").getAsString())
        .contains("{{0}} \\\\\\[a\\](b)");
  }

  @Test
  void keepRulesHaveNothingButTheirOwnSyntax() {
    assertThat(shop.run("services --format proguard app.jar").out().lines())
        .hasSize(2)
        .allMatch(rule -> rule.matches("-keep class [\\w.?]+( \\{ public <init>\\(\\); })?"));
  }

  @Test
  void jlinksValueHasNothingForAShell() {
    shop.jar("app.jar", app().manifest("Automatic-Module-Name: a;rm *"));
    shop.run("services --module-path --format jlink app.jar")
        .assertRefused("is no name of a module");
  }
}
