package dev.spindle.checks.providers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.checks.support.ids.BoundedMatcher;
import dev.spindle.checks.support.ids.ReadyPattern;
import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServiceIdPatternTest {
  private static final String CHECK = "ServiceIdPattern";

  @TempDir Path folder;

  private Project service(String pattern) {
    return new Project(folder)
        .declare(
            "@ServiceDefinition public interface Hash { @ServiceId(pattern = %s) String id(); }"
                .formatted(pattern));
  }

  private static String provider(String id) {
    return """
        @ServiceProvider
        public class Sha implements Hash {
          public String id() {
            return "%s";
          }
        }
        """
        .formatted(id);
  }

  @Test
  void identification() {
    Checked.identify(
        ServiceIdPattern.class,
        """
        import dev.spindle.*;
        public class Ids {
          @ServiceDefinition public interface Broken {
            // BUG: Diagnostic contains: is not a regular expression
            @ServiceId(pattern = "[a-") String id();
          }
          @ServiceDefinition public interface Foo { @ServiceId(pattern = "[a-z]+\\\\d?") String id(); }

          @ServiceProvider public static class Literal implements Foo {
            // BUG: Diagnostic contains: Id "Bad" does not match "[a-z]+\\\\d?", so IdsLoader.Foo will never return
            public String id() { return "Bad"; }
          }
          @ServiceProvider public static class Sum implements Foo {
            // BUG: Diagnostic contains: "a12"
            static final String ID = "a" + 12;
            public String id() { return ID; }
          }
          public abstract static class Named implements Foo {
            private final String id;
            Named(int unused, String id) { this.id = id; }
            public String id() { return this.id; }
          }
          @ServiceProvider(Foo.class) public static class Passed extends Named {
            // BUG: Diagnostic contains: "UP"
            public Passed() { super(0, "UP"); }
          }
          @ServiceProvider public enum Constants implements Foo {
            FINE("fine"),
            // BUG: Diagnostic contains: "not fine"
            ODD("not fine");
            final String id;
            Constants(String id) { this.id = id; }
            public String id() { return id; }
          }
          // BUG: Diagnostic contains: "LAMBDA"
          @ServiceProvider static final Foo LAMBDA = () -> "LAMBDA";

          @ServiceProvider public static class Good implements Foo { public String id() { return "good1"; } }
          public static class NotRegistered implements Foo { public String id() { return "Fallback"; } }
          @ServiceProvider public static class Computed implements Foo { public String id() { return "UP".toLowerCase(); } }
          @ServiceProvider(Foo.class) public static class Overrides extends NotRegistered { public String id() { return "ok"; } }
          @ServiceProvider public static class Mutable implements Foo {
            String id = "UNSET";
            public Mutable() { id = "set"; }
            public String id() { return id; }
          }
          @ServiceProvider public static class Reassigned implements Foo {
            final String id;
            public Reassigned() { this("UP"); }
            Reassigned(String id) { id = id.toLowerCase(); this.id = id; }
            public String id() { return id; }
          }

          @ServiceDefinition(wrapper = Lower.class)
          public interface Wrapped { @ServiceId(pattern = ServiceId.FLAT_CASE) String id(); }
          public record Lower(Wrapped real) implements Wrapped { public String id() { return real.id().toLowerCase(); } }
          @ServiceProvider public static class Upper implements Wrapped { public String id() { return "UP"; } }
        }
        """);
  }

  @Test
  void theFixMakesTheLoaderReturnTheProvider() {
    Project project = service("ServiceId.SCREAMING_KEBAB_CASE").declare(provider("sha_256"));
    Checked.compile(project)
        .assertSays(
            "error: [ServiceIdPattern] Id \"sha_256\" does not match SCREAMING_KEBAB_CASE, so HashLoader will never return this provider",
            "Did you mean 'return \"SHA-256\";'?");

    Checked.assertFixed(project, CHECK, "return \"SHA-256\";");
    assertThat(project.run("return HashLoader.load().get().id();")).isEqualTo("SHA-256");
  }

  @ParameterizedTest
  @CsvSource({
    "FLAT_CASE, Two Words, twowords",
    "UPPER_FLAT_CASE, two-words, TWOWORDS",
    "CAMEL_CASE, TWO_WORDS, twoWords",
    "PASCAL_CASE, two_words, TwoWords",
    "SNAKE_CASE, parseHTMLText, parse_html_text",
    "SCREAMING_SNAKE_CASE, sha256Sum, SHA256_SUM",
    "CAMEL_SNAKE_CASE, two words, Two_Words",
    "KEBAB_CASE, SHA3_256, sha3-256",
    "SCREAMING_KEBAB_CASE, -a.b-, A-B",
    "TRAIN_CASE, sha_256, Sha256",
    "KEBAB_CASE, Größe, ",
    "KEBAB_CASE, '', "
  })
  void respelling(ReadyPattern pattern, String id, String expected) {
    assertThat(pattern.respell(id)).isEqualTo(Optional.ofNullable(expected));
  }

  @Test
  void checksAProviderInAServiceFileAgainstADefinitionInAJar() {
    Project api = service("ServiceId.KEBAB_CASE");
    Checked.compile(api).assertClean();
    Project plugin =
        new Project(folder.resolve("plugin"))
            .library(api.path("out"))
            .declare(provider("Sha").replace("@ServiceProvider", ""))
            .write("out/META-INF/services/p.Hash", "p.Sha\n");

    Checked.assertFixed(plugin, CHECK, "return \"sha\";");
  }

  @Test
  void isNotHiddenByAnotherFaultOfTheProvider() {
    Project project =
        service("ServiceId.KEBAB_CASE").declare(provider("Sha").replace("public class", "class"));

    Checked.assertFixed(
        project, CHECK + ",ServiceProviderInstantiation", "public class Sha", "\"sha\"");
  }

  @Test
  void offersNoFixForAnotherPattern() {
    Checked.assertNotFixed(service("\"[0-9]+\"").declare(provider("x")), CHECK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"(.*a){25}\"", "\"((a+)+)+\\\\1\\\\2\"", "\"(a|b)*\""})
  void givesUpOnAHostilePattern(String pattern) {
    Checked.compile(service(pattern).declare(provider("a".repeat(60_000) + "!"))).assertClean();
  }

  @Test
  void givesUpOnAPatternThatBacktracksWithoutReading() {
    // Its thread cannot be stopped, so it gets a JVM of its own.
    Command.java(folder, "-cp", System.getProperty("java.class.path"), Runaway.class.getName())
        .assertSucceeded()
        .assertSays("false false true");
  }

  static final class Runaway {
    private Runaway() {}

    public static void main(String[] args) {
      String hostile = "(?:|)".repeat(80) + "(?!)";
      System.out.println(
          BoundedMatcher.certainlyRejects(hostile, "a")
              + " "
              + BoundedMatcher.certainlyRejects(hostile, "b")
              + " "
              + BoundedMatcher.certainlyRejects("a+", "b"));
    }
  }

  @Test
  void aReadyPatternIsKnownInTheSpellingOfTheFirstRelease() {
    String word = "[ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789]++";
    Project api =
        new Project(folder.resolve("api"))
            .declare(
                "@ServiceDefinition public interface Old { @ServiceId(pattern = \"^%s(?:[-]%1$s)*+$\") String id(); }"
                    .formatted(word));
    api.compile().assertSucceeded();
    Project plugin =
        new Project(folder.resolve("plugin"))
            .library(api.path("out"))
            .declare(
                "@ServiceProvider public class A implements Old { public String id() { return \"sha_256\"; } }");
    Checked.compile(plugin).assertSays("does not match SCREAMING_KEBAB_CASE", "\"SHA-256\"");
  }

  @Test
  void aFormattedIdIsNotTheConstant() {
    Checked.compile(
            new Project(folder.resolve("format"))
                .declare(
                    "@ServiceDefinition public interface Bar { @ServiceId(pattern = ServiceId.FLAT_CASE, formatMethodName = \"strip\") String id(); }",
                    "@ServiceProvider public class A implements Bar { public String id() { return \" a \"; } }"))
        .assertClean();
  }
}
