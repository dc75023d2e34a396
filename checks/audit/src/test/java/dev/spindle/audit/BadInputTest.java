package dev.spindle.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BadInputTest extends WorkshopTest {

  @Test
  void whatIsNoApplication() {
    shop.jar("app.jar", app())
        .file("empty.jar", new byte[0])
        .jar("nothing.jar", new Zip())
        .folder("none", new Zip())
        .file("page.jar", "<html>404</html>".getBytes(UTF_8));

    for (String command :
        List.of("check ", "services ", "check app.jar ", "check app.jar --built-from ")) {
      shop.run(command + "absent.jar").assertRefused("absent.jar: there is no such file");
      shop.run(command + "empty.jar").assertRefused("empty.jar: the file is empty");
      shop.run(command + "page.jar").assertRefused("page.jar: is not a jar");
    }
    shop.run("check nothing.jar").assertRefused("is empty");
    shop.run("check none").assertRefused("is empty");
    shop.jar("folders.jar", new Zip().put("META-INF/", "").put("p/", ""));
    shop.jar("docs.zip", new Zip().put("site.tar.gz", ""))
        .run("check docs.zip")
        .assertRefused("no class");
    shop.jar("docs.jar", new Zip().put("index.html", ""));
    shop.file("bom.pom", "<project/>".getBytes(UTF_8))
        .run("check app.jar none nothing.jar folders.jar docs.jar bom.pom")
        .assertClean();
  }

  @Test
  void aSpringBootJarThatIsCutAnywhere() {
    byte[] whole =
        new Zip()
            .under("BOOT-INF/classes/", app())
            .put("BOOT-INF/lib/lib.jar", lib().bytes())
            .stored();
    shop.file("boot.jar", whole).run("check boot.jar").assertClean();

    for (int length = 4; length < whole.length; length += 7) {
      shop.file("boot.jar", Arrays.copyOf(whole, length))
          .run("check boot.jar")
          .assertRefused("truncated");
    }
  }

  @Test
  void aTruncatedNestedJar() {
    byte[] lib = Zip.merged(app(), lib()).bytes();
    shop.check(new Zip().put("BOOT-INF/lib/lib.jar", Arrays.copyOf(lib, lib.length / 2)))
        .assertRefused("app.jar!/BOOT-INF/lib/lib.jar: the archive is truncated");
  }

  @Test
  void aClassFileThatIsCutAnywhere() {
    Zip app = app();
    byte[] whole = app.files().get("app/Loads.class");
    for (int length = 0; length < whole.length; length += 3) {
      shop.check(app.put("app/Loads.class", Arrays.copyOf(whole, length)))
          .assertRefused("app.jar!/app/Loads.class: cannot be read");
    }
  }

  @Test
  void aClassFileFromTheFutureIsNeverCleanUnlessAccepted() {
    shop.jar("app.jar", app())
        .jar("lib-1.jar", shop.compile("lib", "class Later {}").release("lib/Later.class", 200));

    shop.run("check app.jar lib-1.jar")
        .assertRefused("lib/Later.class", "for Java 200", "Update Spindle")
        .assertSays("incomplete");
    shop.run("services app.jar lib-1.jar").assertRefused("for Java 200");
    shop.run("check app.jar lib-1.jar --ignore Unreadable:lib").assertClean();
    shop.run("check app.jar lib-1.jar --ignore Unreadable:app").assertRefused("Later.class");
  }

  @Test
  void oneInAVersionedFolderThatTheReleaseDoesNotReadIsFine() {
    Zip app = app().manifest("Multi-Release: true");
    shop.check(
            app.put("META-INF/versions/200/app/Gzip.class", app.files().get("app/Gzip.class"))
                .release("META-INF/versions/200/app/Gzip.class", 200))
        .assertClean();
  }

  @Test
  void theSarifOfAnIncompleteAuditSaysSo() {
    shop.jar("app.jar", app().put("app/Loads.class", "")).jar("good.jar", app());

    shop.run("check --format sarif good.jar").assertSays("\"executionSuccessful\": true");
    for (String path : List.of("app.jar", "absent.jar")) {
      assertThat(shop.run("check --format sarif " + path).assertRefused(path).json().toString())
          .contains("\"executionSuccessful\":false", path);
    }
  }

  @Test
  void aHierarchyThatIsACircle() {
    Zip app =
        shop.compile(
                "app",
                CODEC,
                "public class A extends B implements Codec {}",
                "public class B extends C {}",
                "public class C {}")
            .without("app/C.");
    shop.jar(
        "app.jar",
        app.relocated("app/Codec", "app/Service")
            .relocated("app/C", "app/A")
            .service("app.Service", "app.A"));
    shop.run("check app.jar")
        .assertFindings("error ProviderUnusable")
        .assertSays("its own supertype");
  }
}
