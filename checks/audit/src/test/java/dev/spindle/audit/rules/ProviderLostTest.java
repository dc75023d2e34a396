package dev.spindle.audit.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProviderLostTest extends WorkshopTest {
  private static final String LOST = "error ProviderLost";
  private static final String FROM_INPUTS = "check --built-from app.jar:lib.jar all.jar";

  private Zip inputs() {
    Zip app = app();
    Zip lib = lib();
    shop.jar("app.jar", app).jar("lib.jar", lib);
    return Zip.merged(app, lib);
  }

  @Test
  void aMergeThatKeepsOneFile() {
    Zip all = inputs();
    shop.jar("all.jar", all)
        .run(FROM_INPUTS)
        .assertFindings(LOST)
        .assertSays("lib.jar registered lib.Zstd", "ServicesResourceTransformer");
    shop.run(FROM_INPUTS + " --ignore ProviderLost:lib.jar").assertClean();
    shop.jar("all.jar", all.service("app.Codec", "app.Gzip", "lib.Zstd"))
        .run(FROM_INPUTS)
        .assertClean();
    shop.jar("all.jar", all.without("META-INF"))
        .run(FROM_INPUTS)
        .assertFindings(LOST, LOST)
        .assertSays("a filter or an exclude");
  }

  @Test
  void followsRelocations() {
    Zip all = inputs().relocated("app/", "shaded/app/").relocated("lib/", "other/");
    shop.jar("all.jar", all)
        .run(FROM_INPUTS)
        .assertFindings(LOST, LOST)
        .assertSays(
            "shaded.app.Gzip (as app.Gzip) for shaded.app.Codec", "other.Zstd (as lib.Zstd)");
    shop.jar("all.jar", all.service("shaded.app.Codec", "shaded.app.Gzip", "other.Zstd"))
        .run(FROM_INPUTS)
        .assertClean();
  }

  @Test
  void tellsRelocatedNamesakesApart() {
    Zip app =
        shop.compile(
                "app", CODEC, "public class Impl implements Codec { String a() { return \"a\"; } }")
            .service("app.Codec", "app.Impl");
    Zip lib =
        shop.compile(
                "lib", "public class Impl implements app.Codec { String a() { return \"b\"; } }")
            .service("app.Codec", "lib.Impl");
    Zip all = Zip.merged(app, lib).relocated("app/Impl", "x/Impl").relocated("lib/", "y/");
    shop.jar("app.jar", app).jar("lib.jar", lib);

    shop.jar("all.jar", all.service("app.Codec", "x.Impl"))
        .run(FROM_INPUTS)
        .assertFindings(LOST)
        .assertSays("y.Impl (as lib.Impl)");
    shop.jar("all.jar", all.service("app.Codec", "y.Impl"))
        .run(FROM_INPUTS)
        .assertFindings(LOST)
        .assertSays("x.Impl (as app.Impl)");
    shop.jar("all.jar", all.service("app.Codec", "y.Impl", "x.Impl"))
        .run(FROM_INPUTS)
        .assertClean();
  }

  @Test
  void aProviderThatWasFilteredOutWithItsEntryIsMeantToGo() {
    shop.jar("all.jar", inputs().without("lib/").service("app.Codec", "# merged", "app.Gzip"))
        .run(FROM_INPUTS)
        .assertClean();
  }

  @Test
  void aDependencyThatStaysOutsideIsNotLost() {
    shop.jar("all.jar", inputs().without("lib/")).run(FROM_INPUTS + " lib.jar").assertClean();
  }

  @Test
  void entriesThatOtherCodeReadsCanBeLostToo() {
    Zip app =
        shop.compile(
                "app",
                "package io.dropwizard.jackson; public interface Discoverable {}",
                "public interface Mine extends io.dropwizard.jackson.Discoverable {}")
            .service("io.dropwizard.jackson.Discoverable", "app.Mine");
    Zip lib =
        shop.compile("lib", "public interface Theirs extends io.dropwizard.jackson.Discoverable {}")
            .service("io.dropwizard.jackson.Discoverable", "lib.Theirs");

    shop.jar("app.jar", app).jar("lib.jar", lib).run("check app.jar lib.jar").assertClean();
    shop.jar("all.jar", Zip.merged(app, lib))
        .run(FROM_INPUTS)
        .assertFindings(LOST)
        .assertSays("lib.Theirs");
  }

  @Test
  void everyFormOfAnnotatedProvider() {
    String[] sources = {
      CODEC,
      "public interface Other {}",
      "@ServiceProvider public class Plain implements Codec {}",
      "@ServiceProvider(Codec.class) @ServiceProvider(Other.class) public class Twice implements Codec, Other {}",
      "@ServiceProvider public enum Kinds implements Codec { A, A_B }",
      "@ServiceProvider public class Made implements Codec { public static Made provider() { return new Made(); } }",
      "public class Outer { static class In { @ServiceProvider static final Codec FIELD = new Plain(); @ServiceProvider static Plain method() { return new Plain(); } } }"
    };
    Zip generated = shop.generate("app", sources);
    shop.check(generated).assertClean();

    String file = new String(generated.files().get("META-INF/services/app.Codec"), UTF_8);
    List<String> entries = file.lines().filter(line -> !line.startsWith("#")).toList();
    assertThat(entries).hasSize(7);
    for (String entry : entries) {
      shop.check(
              Zip.merged(generated)
                  .put("META-INF/services/app.Codec", file.replace(entry + "\n", "")))
          .assertFindings(LOST)
          .assertSays("for app.Codec");
    }
    assertThat(
            shop.check(shop.compile("app", sources))
                .assertSays("spindle-generator on the processor path")
                .findings())
        .hasSize(8)
        .containsOnly(LOST);
  }

  @Test
  void autoServiceEvenIfItsAnnotationWasRelocated() {
    Zip app =
        shop.compile(
                "app",
                CODEC,
                "@AutoService({Codec.class, Cloneable.class}) public class Gzip implements Codec, Cloneable {}")
            .relocated("com/google/", "shaded/com/google/");
    shop.check(app.service("java.lang.Cloneable", "app.Gzip"))
        .assertFindings(LOST)
        .assertSays("@AutoService", "for app.Codec");
    shop.check(app.service("app.Codec", "app.Gzip")).assertClean();
  }

  @Test
  void aDependencysLossIsAWarningIfItsServiceIsThere() {
    shop.jar("app.jar", app())
        .jar("lib.jar", shop.compile("lib", "@ServiceProvider " + ZSTD))
        .jar("none.jar", shop.compile("none", "class A {}"));
    shop.run("check app.jar lib.jar")
        .assertFindings("warning ProviderLost")
        .assertSays("in a dependency");
    shop.run("check none.jar lib.jar").assertClean();
  }

  @Test
  void anAnnotatedProviderThatOnlyTheFileListsIsLostOnTheModulePath() {
    Zip app =
        shop.generate(
            "app",
            "module app { requires static dev.spindle; }",
            CODEC,
            "@dev.spindle.ServiceProvider " + GZIP);
    shop.check(app).assertFindings("warning RegistrationMismatch");
    shop.run("check --module-path app.jar")
        .assertFindings(LOST, "warning RegistrationMismatch")
        .assertSays("provides app.Codec with app.Gzip;");
  }

  @Test
  void aFileThatTheArchiveHoldsTwice() {
    Zip all = inputs().put("META-INF/services/app.Codeq", "lib.Zstd\n");
    shop.file(
        "all.jar",
        new String(all.bytes(), ISO_8859_1).replace("app.Codeq", "app.Codec").getBytes(ISO_8859_1));

    shop.run("check all.jar").assertFindings(LOST).assertSays("2 times", "never return app.Gzip");
  }

  @Test
  void anEntryThatWasJoinedToAComment() {
    Zip all = inputs();
    shop.check(all.service("app.Codec", "app.Gzip # the defaultlib.Zstd"))
        .assertFindings(LOST)
        .assertSays("lib.Zstd was joined", "newline");
    shop.check(all.service("app.Codec", "app.Gzip", "#lib.Zstd", "# see lib.Zstd")).assertClean();
  }
}
