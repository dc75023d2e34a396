package dev.spindle.audit.rules;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import org.junit.jupiter.api.Test;

class RegistrationMismatchTest extends WorkshopTest {
  private static final String MISMATCH = "warning RegistrationMismatch";
  private static final String PROVIDES_GZIP =
      "module app { exports app; uses app.Codec; provides app.Codec with app.Gzip; }";

  @Test
  void theOwnJarIsJudgedForBothPaths() {
    shop.check(
            shop.compile("app", PROVIDES_GZIP, CODEC, GZIP, ZSTD).service("app.Codec", "app.Zstd"))
        .assertFindings(MISMATCH, MISMATCH)
        .assertSays("not found on the class path", "not found on the module path");
    shop.run("check --module-path app.jar").assertFindings(MISMATCH, MISMATCH);
  }

  @Test
  void aDependencyOnlyForThePathThatItRunsOn() {
    shop.jar(
        "app.jar",
        shop.compile("app", PROVIDES_GZIP, CODEC, GZIP).service("app.Codec", "app.Gzip"));
    shop.jar(
        "declares.jar",
        shop.compile(
            "lib", "module lib { requires app; provides app.Codec with lib.Zstd; }", ZSTD));
    shop.jar(
        "lists.jar",
        shop.compile("lib", "module lib { requires app; }", ZSTD).service("app.Codec", "lib.Zstd"));

    shop.run("check app.jar declares.jar").assertFindings(MISMATCH);
    shop.run("check --module-path app.jar declares.jar").assertClean();
    shop.run("check app.jar lists.jar").assertClean();
    shop.run("check --module-path app.jar lists.jar").assertFindings(MISMATCH);
  }

  @Test
  void aFactoryStandsForWhatItMakes() {
    Zip app =
        shop.compile(
            "app",
            "module app { provides app.Codec with app.Factory; }",
            CODEC,
            GZIP,
            ZSTD,
            "public class Factory { public static Codec provider() { return new Zstd(); } }");
    shop.check(app).assertFindings(MISMATCH).assertSays("cannot use provider()");
    shop.check(app.service("app.Codec", "app.Zstd")).assertClean();
    shop.check(app.service("app.Codec", "app.Gzip", "app.Zstd"))
        .assertFindings(MISMATCH)
        .assertSays("lists app.Gzip");
  }

  @Test
  void theServiceOfAnOptionalModuleStaysOutOfTheDescriptor() {
    shop.jar(
        "opt.jar", shop.compile("opt", "module opt { exports opt; }", "public interface Hook {}"));
    shop.check(
            shop.compile(
                    "app",
                    "module app { requires static opt; }",
                    "public class Impl implements opt.Hook {}")
                .service("opt.Hook", "app.Impl"))
        .assertClean();
    shop.run("check app.jar opt.jar").assertClean();
  }

  @Test
  void aModuleThatSpringBootOrAMergePutsOnTheClassPath() {
    Zip module = shop.compile("app", PROVIDES_GZIP, CODEC, GZIP);
    shop.check(
            new Zip()
                .under("BOOT-INF/classes/", module)
                .move("BOOT-INF/classes/module-info.class", "module-info.class"))
        .assertFindings(MISMATCH);

    shop.jar("app.jar", module).jar("all.jar", Zip.merged(module).without("module-info"));
    shop.run("check --built-from app.jar all.jar")
        .assertFindings(MISMATCH)
        .assertSays("app.jar!/module-info.class");
  }
}
