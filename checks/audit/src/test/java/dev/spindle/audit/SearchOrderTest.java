package dev.spindle.audit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class SearchOrderTest extends WorkshopTest {

  private Zip plugin(String name) {
    return shop.compile(name, "public class P implements app.Codec {}")
        .service("app.Codec", name + ".P");
  }

  private List<String> providers(String paths) {
    return shop.run("services --format json " + paths).providersOf("app.Codec");
  }

  @Test
  void jarsAndFoldersInTheOrderGiven() {
    shop.folder("classes", app()).jar("a.jar", plugin("a")).jar("b.jar", plugin("b"));

    assertThat(providers("classes b.jar:a.jar b.jar")).containsExactly("app.Gzip", "b.P", "a.P");
    assertThat(shop.run("services classes a.jar").out())
        .isEqualTo("app.Codec\n  app.Gzip (classes)\n  a.P (a.jar)\n");
  }

  @Test
  void aManifestsClassPathAsTheJvmFollowsIt() throws IOException {
    shop.jar(
            "app.jar",
            app()
                .manifest(
                    "Class-Path: lib/b%20b.jar absent.jar notes.txt lib/ . con\n f/ e[1]+.jar f.nar g"))
        .jar(
            "lib/b b.jar",
            plugin("b")
                .manifest("Class-Path: ../app.jar c.jar")
                .move("META-INF/MANIFEST.MF", "meta-inf/manifest.mf"))
        .jar("e[1]+.jar", plugin("e"))
        .jar("f.nar", plugin("f"))
        .folder("g", plugin("g"))
        .jar("lib/c.jar", plugin("c"))
        .file("notes.txt", new byte[1])
        .folder("conf", plugin("d"))
        .jar("a.jar", plugin("a"));

    List<String> real = new ArrayList<>();
    try (URLClassLoader loader =
        Project.classLoader(List.of(shop.path("app.jar"), shop.path("a.jar")))) {
      ServiceLoader.load(loader.loadClass("app.Codec"), loader)
          .forEach(one -> real.add(one.getClass().getName()));
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
    assertThat(providers("app.jar a.jar")).hasSize(7).isEqualTo(real);
  }

  @Test
  void aSpringBootJarPackedAndUnpacked() {
    Zip boot =
        new Zip()
            .under("BOOT-INF/classes/", app())
            .put("BOOT-INF/lib/z.jar", plugin("z").bytes())
            .put("BOOT-INF/lib/a.jar", plugin("a").service("app.Codec", "a.P", "a.Gone").bytes())
            .put("BOOT-INF/classpath.idx", "- \"BOOT-INF/lib/z.jar\"\n- \"BOOT-INF/lib/a.jar\"\n");
    shop.jar("boot.jar", boot).folder("boot", boot);
    shop.file(
        "script.jar",
        ("#!/bin/bash\nexit 0\n" + new String(boot.stored(), ISO_8859_1)).getBytes(ISO_8859_1));

    for (String path : List.of("boot.jar", "boot", "script.jar")) {
      assertThat(providers(path)).containsExactly("app.Gzip", "z.P", "a.P");
      shop.run("check " + path)
          .assertFindings("warning ProviderMissing")
          .assertSays("BOOT-INF/lib/a.jar!/META-INF/services/app.Codec:2");
    }
    shop.check(boot.without("BOOT-INF/classes/app/Gzip"))
        .assertFindings("error ProviderMissing", "warning ProviderMissing");
    shop.run("check --module-path boot.jar").assertRefused("never runs on the module path");
  }

  @Test
  void aWarWhoseContainerSuppliesItsApi() {
    shop.compile("jakarta.servlet", "public interface ServletContainerInitializer {}");
    Zip own =
        Zip.merged(
                app(),
                shop.compile(
                    "web",
                    "public class Start implements jakarta.servlet.ServletContainerInitializer, app.Codec {}"))
            .service("app.Codec", "web.Start")
            .service("jakarta.servlet.ServletContainerInitializer", "web.Start");
    Zip war =
        new Zip()
            .under("WEB-INF/classes/", own)
            .put("WEB-INF/lib/a.jar", plugin("a").bytes())
            .put("WEB-INF/lib/old/b.jar", plugin("b").bytes())
            .put("WEB-INF/lib-provided/c.jar", plugin("c").bytes());

    shop.jar("app.war", war).run("check app.war").assertClean();
    assertThat(providers("app.war")).containsExactly("web.Start", "a.P");
    shop.jar("app.war", war.without("WEB-INF/classes/web").manifest("Start-Class: x"));
    shop.run("check app.war").assertFindings("error ProviderMissing", "error ProviderMissing");
    assertThat(providers("app.war")).contains("c.P");
  }

  @Test
  void aLibraryWithWebResourcesIsNoWar() {
    shop.jar("app.jar", app().put("WEB-INF/classes/messages.properties", ""));
    assertThat(providers("app.jar")).containsExactly("app.Gzip");
  }

  @Test
  void aFolderOfModules() {
    shop.jar("app.jar", app())
        .jar("mods/a-1.0.jar", plugin("a"))
        .jar("mods/b.jar", plugin("b"))
        .jar("a-2.0.jar", plugin("other"));
    assertThat(providers("--module-path app.jar mods a-2.0.jar"))
        .containsExactly("app.Gzip", "a.P", "b.P");
    assertThat(providers("app.jar mods")).containsExactly("app.Gzip", "a.P", "b.P");
  }
}
