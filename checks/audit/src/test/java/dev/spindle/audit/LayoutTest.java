package dev.spindle.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** Archives and folders whose code lies in further ones. */
class LayoutTest extends WorkshopTest {
  private Zip broken() {
    return app().service("app.Codec", "app.Gzip", "app.Gone");
  }

  private static Zip war(Zip classes) {
    return new Zip().under("WEB-INF/classes/", classes);
  }

  private static Zip holding(String name, Zip nested) {
    return new Zip().put(name, nested.bytes());
  }

  @Test
  void codeIsFoundWhereverItLies() {
    Map<String, Function<Zip, Zip>> layouts =
        Map.of(
            "app.ear", code -> holding("web.war", war(code)),
            "app.aar", code -> holding("classes.jar", code).put("AndroidManifest.xml", ""),
            "app.zip", code -> holding("app-1/lib/app.jar", code).put("app-1/bin/run", ""),
            "classes.zip", code -> new Zip().under("app-1/classes/", code),
            "server.zip", code -> new Zip().under("server/webapps/shop/", war(code)),
            "boot.zip", code -> holding("app.jar", new Zip().under("BOOT-INF/classes/", code)),
            "deep.zip", code -> holding("app.ear", holding("web.war", war(code))),
            "app.nar", code -> holding("META-INF/bundled-dependencies/app.jar", code),
            "one.jar", code -> holding("main/main.jar", code));
    Zip sound = app();
    Zip broken = broken();
    layouts.forEach(
        (name, layout) -> {
          shop.jar(name, layout.apply(sound))
              .run("check " + name)
              .assertClean()
              .assertSays("1 service and 1 provider.");
          shop.jar(name, layout.apply(broken))
              .run("check " + name)
              .assertFindings("error ProviderMissing")
              .assertSays(name + "!/");
          shop.folder("unpacked", layout.apply(broken))
              .run("check unpacked")
              .assertFindings("error ProviderMissing");
        });
  }

  @Test
  void aFolderOfJarsAndAWildcard() {
    shop.jar("lib/a.jar", app()).jar("lib/z.JAR", lib().service("app.Codec", "lib.Gone"));
    shop.jar("lib/old/b.jar", lib()).jar("main.jar", shop.compile("main", "class Main {}"));

    shop.run("check lib").assertFindings("error ProviderMissing").assertSays("3 jars");
    shop.run("check lib/*").assertFindings("error ProviderMissing").assertSays("2 jars");
    shop.run("check main.jar:lib/*").assertFindings("warning ProviderMissing").assertSays("3 jars");
    shop.run("check main.jar absent/*").assertRefused("absent: there is no such folder");
    shop.folder("none", new Zip()).run("check none/*").assertRefused("no jar in that folder");
  }

  @Test
  void givenItsClassesOnlyTheProjectsJarIsItsOwn() {
    shop.folder("classes", app());
    Zip lost = lib().service("app.Codec", "lib.Gone");

    shop.jar("app.zip", holding("lib/a.jar", lost).put("lib/app.jar", app().bytes()))
        .run("check --built-from classes app.zip")
        .assertFindings("warning ProviderMissing");
    shop.jar("app.zip", holding("lib/app.jar", app().without("META-INF")))
        .run("check --built-from classes app.zip")
        .assertFindings("error ProviderLost");
  }

  @Test
  void eachWarOfAnEarSeesTheSharedJarsAndNoOtherWar() {
    Zip api = app();
    Zip zstd = lib();
    Zip listing = new Zip().service("app.Codec", "lib.Zstd");
    Zip ear = holding("lib/api.jar", api).put("a.war", war(zstd).bytes());

    shop.jar("app.ear", ear).run("check app.ear").assertClean();
    shop.jar("app.ear", ear.put("b.war", war(listing).bytes()))
        .run("check app.ear")
        .assertFindings("error ProviderMissing")
        .assertSays("b.war!/WEB-INF/classes");
  }

  @Test
  void jarsInDifferentFoldersAreNoRivals() {
    Zip first =
        Zip.merged(
            app(),
            shop.compile(
                "main",
                "class First { Object one = ServiceLoader.load(app.Codec.class).findFirst(); }"));

    shop.jar("app.zip", holding("lib/a.jar", first).put("optional/b.jar", lib().bytes()))
        .run("check app.zip")
        .assertClean();
    shop.jar("app.zip", holding("lib/a.jar", first).put("lib/b.jar", lib().bytes()))
        .run("check app.zip")
        .assertFindings("warning ProviderTie");
  }

  @Test
  void quarkus() {
    shop.jar(
        "q/quarkus-run.jar",
        new Zip().manifest("Main-Class: io.quarkus.bootstrap.runner.QuarkusEntryPoint"));
    shop.run("check q/quarkus-run.jar").assertRefused("only starts the application in q/app");

    shop.jar("q/app/app.jar", broken())
        .jar("q/lib/main/lib.jar", lib().service("app.Codec", "lib.Gone"));
    for (String path : List.of("q/quarkus-run.jar", "q")) {
      shop.run("check " + path)
          .assertFindings("error ProviderMissing", "warning ProviderMissing")
          .assertSays("q/app/app.jar!/META-INF/services/app.Codec:2: error");
    }
  }

  @Test
  void aSpringBootJarAsADependencyIsAsTheJvmSeesIt() {
    shop.jar("app.jar", app().service("app.Codec", "lib.Zstd"))
        .jar(
            "boot.jar",
            new Zip()
                .under("BOOT-INF/classes/", lib())
                .put("BOOT-INF/lib/a.jar", broken().bytes())
                .manifest("Start-Class: x"));

    shop.run("check app.jar boot.jar")
        .assertFindings("error ProviderMissing")
        .assertSays(
            "lib.Zstd", "note: boot.jar: BOOT-INF/classes, BOOT-INF/lib/a.jar in it were not read");
    assertThat(shop.run("check app.jar boot.jar --ignore Unreadable:boot").out())
        .doesNotContain("note:");
  }

  @Test
  void aJarSeesTheJarsInItOnlyThroughAClassLoaderOfItsOwn() {
    Zip app = app().service("app.Codec", "lib.Zstd");
    Zip libraries =
        shop.compile("lib", ZSTD, "class A {}", "class B {}", "class C {}", "class D {}");
    app.put("lib/lib.jar", libraries.bytes());

    shop.check(app.manifest("Class-Path: lib/lib.jar")).assertFindings("error ProviderMissing");
    shop.check(Zip.merged(app, shop.compile("boot", "class Loader extends ClassLoader {}")))
        .assertClean();
    shop.check(app.manifest("Bundle-ClassPath: .,lib/lib.jar")).assertClean();
  }

  @Test
  void aJarOfADistributionThatCannotBeReadIsNeverPassed() {
    shop.jar(
        "app.zip",
        holding("lib/app.jar", app()).put("lib/bad-1.jar", "<html>").put("doc.rar", "Rar!"));

    shop.run("check app.zip").assertRefused("app.zip!/lib/bad-1.jar: is not a jar");
    shop.run("check app.zip --ignore Unreadable:bad").assertClean();
  }

  @Test
  void anAgentsHiddenClassesAreNamed() {
    shop.check(app().under("inst/", lib().move("lib/Zstd.class", "lib/Zstd.classdata")))
        .assertClean()
        .assertSays("note: app.jar!/inst/: its classes end in .classdata");
  }

  @Test
  void everyFormatSaysHowMuchWasRead() {
    shop.jar("app.jar", app()).jar("lib.jar", lib());
    String read = "2 jars or folders, with 1 service and 2 providers";

    shop.run("check app.jar lib.jar").assertSays("No findings in " + read + ".");
    shop.run("check --format sarif app.jar lib.jar").assertSays("Read " + read);
    assertThat(shop.run("services --format json app.jar lib.jar").json().get("read"))
        .hasToString("{\"jars\":2,\"services\":1,\"providers\":2}");
    for (String format : List.of("text", "proguard", "jlink")) {
      assertThat(shop.run("services --format " + format + " app.jar lib.jar").err()).contains(read);
    }
  }

  @Test
  void aTarFileWithCodeIsNamedAndOneWithDataIsNot() throws IOException {
    shop.jar("app.zip", holding("boot.jar", app()).put("app.tar.gz", tarOf("lib/app.jar")))
        .run("check app.zip")
        .assertRefused("app.tar.gz in it was not read");
    shop.check(app().put("tool.tgz", tarOf("notes.txt"))).assertClean();
  }

  private static byte[] tarOf(String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(Arrays.copyOf(name.getBytes(UTF_8), 512));
      byte[] content = new byte[64 * 1024];
      new Random(1).nextBytes(content);
      out.write(content);
    }
    return bytes.toByteArray();
  }

  @Test
  void aProgramsSampleJarIsNoError() {
    Zip program = shop.compile("main", "class Main {}").manifest("Main-Class: main.Main");
    shop.check(program.put("samples/a.jar", broken().bytes()))
        .assertFindings("warning ProviderMissing");
  }

  @Test
  void foldersOnAClassPath() {
    shop.jar("lib/a.JAR", broken()).folder("conf", new Zip().put("log.xml", ""));
    shop.run("check conf:lib/*").assertFindings("error ProviderMissing");
    shop.jar("main.jar", shop.compile("main", "class Main {}"))
        .run("check main.jar lib")
        .assertFindings("warning ProviderMissing");
    Zip split = app();
    shop.folder("beside", new Zip().put("app/Gzip.class", split.files().get("app/Gzip.class")))
        .jar("beside/app.jar", split.without("app/Gzip").manifest("Class-Path: ."))
        .run("check beside/app.jar")
        .assertClean();
  }
}
