package dev.spindle.audit.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.audit.application.Jdk;
import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProviderUnusableTest extends WorkshopTest {
  private static final String UNUSABLE = "error ProviderUnusable";
  private static final String FILE = "META-INF/services/app.Codec";

  @Test
  void namesWhatIsWrongWithAFile() {
    Zip app = app();
    shop.check(app.put(FILE, "\uFEFFapp.Gzip"))
        .assertFindings(UNUSABLE)
        .assertSays("byte-order mark", "no entry of the file");
    shop.check(app.put(FILE, "app.Gzip\n".getBytes(java.nio.charset.StandardCharsets.UTF_16)))
        .assertFindings(UNUSABLE)
        .assertSays("UTF-16");
    shop.check(app.put(FILE, "app.Gz\u00EFp".getBytes(ISO_8859_1)))
        .assertFindings(UNUSABLE)
        .assertSays("legacy code page");
    shop.check(app.put(FILE, "#\ngzip=app.Gzip"))
        .assertFindings(UNUSABLE)
        .assertSays("app.Codec:2: error", "\"gzip=app.Gzip\" is not a class name");
    shop.check(app.put(FILE, "# first\r\n\r\n\tapp.Gzip  # why\rapp.Gzip")).assertClean();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "public class Bad {} | is not a subtype of app.Codec",
        "class Bad implements Codec { public Bad() {} } | is not public",
        "public abstract class Bad implements Codec {} | is abstract",
        "public interface Bad extends Codec {} | is an interface",
        "public class Bad implements Codec { Bad() {} } | no public constructor",
        "public class Bad implements Codec { Bad() {} public static Bad provider() { return null; } } | cannot use provider()"
      })
  void namesWhatIsWrongWithAClass(String source, String cause) {
    shop.check(shop.compile("app", CODEC, source).service("app.Codec", "app.Bad"))
        .assertFindings(UNUSABLE)
        .assertSays(cause);
  }

  @Test
  void aClassFileThatIsTooNew() {
    shop.check(app().release("app/Gzip.class", 26))
        .assertFindings(UNUSABLE)
        .assertSays("compiled for Java 26");
    shop.run("check --release 26 app.jar").assertClean();
    shop.jar("app.jar", app().release("app/Gzip.class", 8))
        .run("check --release 8 app.jar")
        .assertFindings(UNUSABLE)
        .assertSays("supertype app.Codec is compiled for");
  }

  @Test
  void aClassInTheFolderOfAnother() {
    shop.check(app().move("app/Gzip.class", "other/Gzip.class").service("app.Codec", "other.Gzip"))
        .assertFindings(UNUSABLE)
        .assertSays("holds the class app.Gzip");
  }

  @Test
  void aModularLibraryThatIsNamedWithoutItsDependencies() {
    shop.jar(
        "base.jar", shop.compile("base", "module base { exports base; }", "public class Base {}"));
    Zip app =
        shop.compile(
                "app",
                "module app { requires base; provides app.Codec with app.Gzip; }",
                CODEC,
                "public class Gzip extends base.Base implements Codec {}")
            .service("app.Codec", "app.Gzip");
    shop.check(app).assertFindings("warning ProviderUnusable");
    shop.run("check --application app.jar").assertFindings(UNUSABLE);
    shop.run("check app.jar base.jar").assertClean();
  }

  @Test
  void aPluginThatIsAuditedWithoutItsService() {
    app();
    shop.check(lib().put(FILE, "\uFEFFlib.Zstd")).assertClean().assertSays("cannot be judged");
    shop.jar("api.jar", app()).run("check app.jar api.jar").assertFindings(UNUSABLE);
    shop.check(lib().put("META-INF/services/some.Settings", "a=b")).assertClean();
  }

  @Test
  void aDependencysFaultIsAWarningOnlyIfItCanShow() {
    shop.jar("app.jar", app()).jar("none.jar", shop.compile("none", "class A {}"));
    shop.jar(
        "lib.jar",
        shop.compile("lib", "public abstract class Zstd implements app.Codec {}")
            .service("app.Codec", "lib.Zstd"));
    shop.run("check app.jar lib.jar").assertFindings("warning ProviderUnusable");
    shop.run("check none.jar lib.jar").assertClean();

    shop.jar(
        "lib.jar",
        shop.compile(
                "lib",
                "public interface Marker {}",
                "public interface A extends Marker {}",
                "public interface B extends Marker {}")
            .service("lib.Marker", "lib.A", "lib.B"));
    shop.run("check app.jar lib.jar").assertClean();
  }

  @Test
  void aFaultThatAnInputHadIsThatInputs() {
    Zip app = app();
    Zip lib =
        shop.compile("lib", "public abstract class Zstd implements app.Codec {}")
            .service("app.Codec", "lib.Zstd");
    shop.jar("app.jar", app)
        .jar("lib.jar", lib)
        .jar(
            "all.jar",
            Zip.merged(app, lib)
                .relocated("lib/", "shaded/")
                .service("app.Codec", "app.Gzip", "shaded.Zstd"));

    shop.run("check all.jar").assertFindings(UNUSABLE);
    shop.run("check --built-from app.jar:lib.jar all.jar")
        .assertFindings("warning ProviderUnusable")
        .assertSays("lib.jar!/" + FILE);
    shop.run("check --built-from lib.jar:app.jar all.jar")
        .assertFindings(UNUSABLE)
        .assertSays("lib.jar!/" + FILE);
  }

  @Test
  void anApplicationRunsOnTheJdkOfItsMainClass() {
    Zip app = app().manifest("Main-Class: app.Loads").release("app/Gzip.class", Jdk.RELEASE + 1);

    shop.check(app).assertFindings(UNUSABLE);
    shop.check(app.release("app/Loads.class", Jdk.RELEASE + 1)).assertClean();
    shop.run("check --release " + Jdk.RELEASE + " app.jar").assertFindings(UNUSABLE);
  }
}
