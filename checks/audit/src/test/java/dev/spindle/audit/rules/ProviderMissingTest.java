package dev.spindle.audit.rules;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import org.junit.jupiter.api.Test;

class ProviderMissingTest extends WorkshopTest {
  private static final String MISSING = "error ProviderMissing";

  @Test
  void aTypoAndANestedClassWithADot() {
    Zip app =
        shop.compile(
            "app",
            CODEC,
            GZIP,
            "public class Outer { public static class In implements Codec {} }");
    shop.check(app.service("app.Codec", "app.GZip", "app.Outer.In"))
        .assertFindings(MISSING, MISSING)
        .assertSays("Write app.Gzip\n", "Write app.Outer$In\n");
  }

  @Test
  void severalLinesJoinedWhereOneNameStartsAnother() {
    Zip app = shop.compile("app", CODEC, GZIP, ZSTD, "public class Gzip2 implements Codec {}");
    shop.check(app.service("app.Codec", "app.Gzip2app.Gzipapp.Zstd"))
        .assertFindings(MISSING)
        .assertSays("app.Gzip2 and app.Gzip and app.Zstd were joined");
  }

  @Test
  void aClassThatAShrinkerRemoved() {
    Zip app = app();
    Zip lib = lib();
    shop.jar("app.jar", app)
        .jar("lib-1.2.jar", lib)
        .jar(
            "all.jar",
            Zip.merged(app, lib).without("lib/").service("app.Codec", "app.Gzip", "lib.Zstd"));
    shop.run("check all.jar")
        .assertFindings(MISSING)
        .assertSays("minimizeJar", "--format proguard");
    shop.run("check --built-from app.jar:lib-1.2.jar all.jar")
        .assertFindings(MISSING)
        .assertSays("lib-1.2.jar had it", "<artifact>*:lib</artifact>");
    shop.jar("all.jar", app)
        .run("check --built-from app.jar:lib-1.2.jar all.jar")
        .assertFindings("warning ProviderMissing")
        .assertSays("neither the class nor its entry");
  }

  @Test
  void relocationWithoutTheInputs() {
    Zip app = app();
    shop.check(app.relocated("app/Gzip", "shaded/Gzip"))
        .assertFindings(MISSING)
        .assertSays("to shaded.Gzip", "ServicesResourceTransformer");
    Zip both = app.relocated("app/", "shaded/");
    shop.check(both).assertFindings(MISSING).assertSays("will not be found for shaded.Codec");
    shop.check(both.service("shaded.Codec", "shaded.Gzip")).assertClean();
  }

  @Test
  void anObfuscatedServiceWhoseFileKeptItsName() {
    Zip app = app();
    Zip small = app.relocated("app/Codec", "app/a").without("app/Gzip");
    shop.jar("app.jar", app).jar("small.jar", small);
    shop.run("check small.jar").assertFindings(MISSING).assertSays("renamed", "--format proguard");
    shop.run("check --built-from app.jar small.jar").assertFindings(MISSING);
  }

  @Test
  void aServiceThatWasRemovedWithAllItsProvidersIsNoLoss() {
    Zip app =
        shop.compile("app", CODEC, GZIP, "public class Kept {}").service("app.Codec", "app.Gzip");
    shop.jar("app.jar", app).jar("small.jar", Zip.merged(app).without("app/Codec", "app/Gzip"));
    shop.run("check small.jar").assertClean();
    shop.run("check --built-from app.jar small.jar").assertClean();
  }

  @Test
  void aClassOfAVersionedFolder() {
    Zip app =
        app()
            .release("app/Codec.class", 8)
            .release("app/Gzip.class", 11)
            .move("app/Gzip.class", "META-INF/versions/11/app/Gzip.class");
    shop.check(app).assertFindings(MISSING).assertSays("<Multi-Release>true</Multi-Release>");
    shop.check(app.manifest("Multi-Release: true")).assertClean();
    shop.run("check --release 10 app.jar").assertFindings(MISSING).assertSays("runs on 10");
  }

  @Test
  void aProvidesDirective() {
    shop.check(
            shop.compile("app", "module app { provides app.Codec with app.Gzip; }", CODEC, GZIP)
                .without("app/Gzip"))
        .assertFindings(MISSING)
        .assertSays("app.jar!/module-info.class", "(on the module path)");
  }

  @Test
  void aPluginThatIsAuditedWithoutItsService() {
    app();
    shop.check(lib()).assertClean();
    shop.check(lib().service("app.Codec", "lib.Gone"))
        .assertClean()
        .assertSays("1 of its service files cannot be judged");
    shop.jar("api.jar", app()).run("check app.jar api.jar").assertFindings(MISSING);
  }

  @Test
  void classesStoredUnderOtherNamesAsLomboksAre() {
    Zip lombok =
        new Zip()
            .put("SCL.lombok/lombok/App.SCL.lombok", "")
            .put("SCL.lombok/lombok/Main.SCL.lombok", "")
            .service("lombok.App", "lombok.Main");
    shop.check(Zip.merged(app(), lombok)).assertClean();
  }
}
