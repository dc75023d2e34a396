package dev.spindle.audit.rules;

import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a rejected entry means depends on who reads the file. */
class EvidenceTest extends WorkshopTest {
  private static final String UNUSABLE = "error ProviderUnusable";
  private static final String WITH_ARGUMENT =
      "public class Gzip implements Codec { public Gzip(int level) {} }";
  private static final String FINDER =
      """
      public class Finder {
        public static Object find(Class<?> type) throws Exception {
          return type.getClassLoader().getResources("META-INF/services/" + type.getName());
        }
      }""";

  private static String user(String call) {
    return "class User { void run(String name) throws Exception { %s; } }".formatted(call);
  }

  private Zip with(String... more) {
    return shop.compile(
            "app",
            Stream.concat(Stream.of(CODEC, WITH_ARGUMENT), Stream.of(more)).toArray(String[]::new))
        .service("app.Codec", "app.Gzip");
  }

  @Test
  void aReaderOfItsOwnHasItsOwnRules() {
    Zip app = with(FINDER, user("Finder.find(Codec.class)"));

    shop.check(app).assertClean();
    shop.check(app.service("app.Codec", "gzip = app.Gzip")).assertClean();
    shop.check(app.service("app.Codec", "app.User")).assertClean();
    shop.check(app.service("app.Codec", "app.Gone"))
        .assertFindings("warning ProviderMissing")
        .assertSays("by itself");
    shop.check(
            app.move("META-INF/services/app.Codec", "META-INF/services/app.Codec.txt")
                .service("app.Codec.txt", "app.Gzip"))
        .assertClean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "getClass().getResource(\"/META-INF/services/app.Codec\")",
        "getClass().getResourceAsStream(String.format(\"/META-INF/services/%s\", Codec.class.getName()))",
        "ClassLoader.getSystemResources(new StringBuilder(\"META-INF/services/\").append(name).toString())",
        "Finder.find(Class.forName(name))"
      })
  void theWaysToReadAFile(String call) {
    shop.check(call.startsWith("Finder") ? with(FINDER, user(call)) : with(user(call)))
        .assertClean();
  }

  @Test
  void aReaderInAnotherJar() {
    shop.jar("lib.jar", shop.compile("lib", FINDER));

    shop.jar("app.jar", with(user("lib.Finder.find(Codec.class)")))
        .run("check app.jar lib.jar")
        .assertClean();
    shop.run("check app.jar").assertClean().assertSays("cannot be judged");
    shop.jar("app.jar", with()).run("check app.jar lib.jar").assertFindings(UNUSABLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Finder.find(Runnable.class)",
        "Finder.find(Codec.class); ServiceLoader.load(Codec.class).iterator()",
        "class Spi { static Object all(Class<?> type) { return ServiceLoader.load(type); } } Finder.find(Codec.class); Spi.all(Codec.class)"
      })
  void itStaysAnErrorIfTheReaderIsNotGivenTheServiceOrServiceLoaderIs(String calls) {
    shop.check(with(FINDER, user(calls))).assertFindings(UNUSABLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "System.out.println(getClass().getResource(name) + \" is not in META-INF/services/\" + name)",
        "java.nio.file.Files.createFile(java.nio.file.Path.of(\"META-INF/services/\" + name))",
        "getClass().getResource(\"/META-INF/services/other.Service\")"
      })
  void codeThatOnlyMentionsTheFolderIsNoReader(String call) {
    shop.check(with(user(call))).assertFindings(UNUSABLE);
  }

  @Test
  void aLoadThatIsOnlyAHintToAShrinker() {
    shop.check(with(FINDER, user("Finder.find(Codec.class); ServiceLoader.load(Codec.class)")))
        .assertClean();
  }

  @Test
  void theUserHasTheLastWord() {
    shop.jar("app.jar", with(LOADS)).run("check --read-by own:app.Codec app.jar").assertClean();
    shop.run("check --read-by own:app.Other app.jar").assertFindings(UNUSABLE);
    shop.jar("app.jar", with(FINDER)).run("check app.jar").assertClean();
    shop.run("check --read-by ServiceLoader:app.Codec app.jar").assertFindings(UNUSABLE);
    shop.run("check --read-by app.Codec app.jar").assertRefused("own:SERVICE");
  }

  @Test
  void anEntryForAnAbsentServiceIsNothingEvenIfRelocated() {
    shop.compile("hound", "public interface Integration {}");
    Zip netty =
        shop.compile("netty", "public class Hook implements hound.Integration {}")
            .service("hound.Integration", "netty.Hook");

    shop.check(Zip.merged(app(), netty.relocated("netty/", "shaded/netty/"))).assertClean();
    shop.check(
            Zip.merged(
                app(),
                netty.relocated("netty/", "shaded/netty/").relocated("hound/", "shaded/hound/")))
        .assertClean();
  }
}
