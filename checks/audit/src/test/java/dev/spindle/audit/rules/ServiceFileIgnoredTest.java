package dev.spindle.audit.rules;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceFileIgnoredTest extends WorkshopTest {
  private static final String IGNORED = "warning ServiceFileIgnored";
  private static final String FILE = "META-INF/services/app.Codec";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Codec",
        "app.Codek",
        "app.codec",
        "javax.Codec",
        "app.Codec.txt",
        "app.Compressor",
        "app.Gzip"
      })
  void theWrongName(String name) {
    Zip app = app().move(FILE, "META-INF/services/" + name);
    shop.check(app).assertFindings(IGNORED).assertSays("Rename the file to app.Codec");
    shop.check(app.service("app.Codec", "app.Gzip")).assertClean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "META-INF/service/app.Codec",
        "meta-inf/Services/app.Codec",
        "META-INF.services/app.Codec",
        "META-INF/app.Codec",
        "services/app.Codec",
        "META-INF\\services\\app.Codec",
        "META-INF/services/app/Codec",
        "META-INF/services/sub/app.Codec",
        "resources/META-INF/services/app.Codec",
        "META-INF/versions/11/META-INF/services/app.Codec"
      })
  void theWrongPlace(String entry) {
    Zip app = app().manifest("Multi-Release: true").move(FILE, entry);
    shop.check(app).assertFindings(IGNORED).assertSays("Move the file to " + FILE);
    shop.check(app.service("app.Codec", "app.Gzip")).assertClean();
  }

  @Test
  void theTopOfAWar() {
    shop.jar(
        "app.war",
        new Zip().under("WEB-INF/classes/", app()).move("WEB-INF/classes/" + FILE, FILE));
    shop.run("check app.war")
        .assertFindings(IGNORED)
        .assertSays("Move the file to WEB-INF/classes/" + FILE);
  }

  @Test
  void theOddHabitsOfRealLibraries() {
    shop.check(
            app()
                .move(FILE, FILE + ".dtd")
                .put("META-INF/services/org/jline/Provider", "class = app.Gzip"))
        .assertClean();
  }

  @Test
  void aFileForAnAbsentServiceThatItsEntryImplements() {
    shop.compile("opt", "public interface Codec {}");
    shop.check(
            shop.compile("app", CODEC, LOADS, "public class Both implements Codec, opt.Codec {}")
                .service("opt.Codec", "app.Both"))
        .assertClean();
  }

  @Test
  void aServiceOfTheSystemClassLoaderInASpringBootJar() {
    Zip app =
        shop.compile(
                "app",
                "public class Urls extends java.net.spi.URLStreamHandlerProvider { public java.net.URLStreamHandler createURLStreamHandler(String p) { return null; } }")
            .service("java.net.spi.URLStreamHandlerProvider", "app.Urls");
    shop.check(app).assertClean();
    shop.check(new Zip().under("BOOT-INF/classes/", app))
        .assertFindings(IGNORED)
        .assertSays("system class loader");
  }
}
