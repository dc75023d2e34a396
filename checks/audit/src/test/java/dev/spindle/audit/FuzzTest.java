package dev.spindle.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import dev.spindle.testing.Project;
import java.io.IOException;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever the bytes, there is an answer or a message, and never a stack trace. */
class FuzzTest extends WorkshopTest {
  private static final int CASES = Integer.getInteger("fuzz.cases", 100);
  private static final List<String> COMMANDS =
      List.of(
          "check app.jar",
          "check --format sarif --built-from good.jar app.jar",
          "check --module-path app.jar rival.jar",
          "services --format json app.jar",
          "services --format proguard app.jar",
          "services --format jlink app.jar");
  private static final List<String> PIECES =
      List.of(
          "app.Gzip",
          "app.Codec",
          "\n",
          "\r",
          "\r\n",
          "#",
          " ",
          "\t",
          ".",
          "..",
          "/",
          "$",
          "=",
          "\0",
          "\uFEFF",
          "\u00E9",
          "\uD835\uDC00",
          "java.lang.String",
          "module-info",
          "[",
          "x");

  private Zip good;

  @BeforeEach
  void pack() {
    good =
        shop.generate(
                "app",
                "module app { requires static dev.spindle; exports app; uses app.Codec; provides app.Codec with app.Gzip; }",
                "@dev.spindle.ServiceDefinition public interface Codec { @dev.spindle.ServiceId default String id() { return \"a\"; } }",
                "@dev.spindle.ServiceProvider " + GZIP,
                "class Loads { Object all = first(Codec.class); static Object first(Class<?> t) { return ServiceLoader.load(t).findFirst(); } }")
            .without("app/CodecLoader")
            .manifest("Multi-Release: true", "Main-Class: app.Loads");
    shop.jar("good.jar", good).jar("rival.jar", lib());
  }

  private static byte[] mutated(byte[] original, Random random) {
    byte[] bytes = original.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(bytes.length);
      switch (random.nextInt(4)) {
        case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        case 1 -> bytes[at] = (byte) random.nextInt(256);
        case 2 ->
            Arrays.fill(
                bytes, at, Math.min(bytes.length, at + 4), (byte) (random.nextBoolean() ? 0 : -1));
        default -> bytes[at] += (byte) (random.nextBoolean() ? 1 : -1);
      }
    }
    return bytes;
  }

  private void fuzz(Function<Random, byte[]> archive) {
    Set<Integer> statuses = new TreeSet<>();
    for (int seed = 0; seed < CASES; seed++) {
      Outcome outcome =
          shop.file("app.jar", archive.apply(new Random(seed * 7919L)))
              .run(COMMANDS.get(seed % COMMANDS.size()));
      assertThat(outcome.err())
          .as("seed %d", seed)
          .doesNotContain("\tat ", "of heap", "null")
          .matches(outcome.status() == 2 ? "(?s).*error: .*" : "((warning: |note: |Read ).*\n)*");
      statuses.add(outcome.status());
    }
    assertThat(statuses).hasSizeGreaterThan(1);
  }

  @Test
  void archives() {
    byte[] plain = good.bytes();
    fuzz(random -> mutated(plain, random));
  }

  @Test
  void nestedArchives() {
    byte[] plain = good.stored();
    fuzz(random -> new Zip().put("BOOT-INF/lib/in.jar", mutated(plain, random)).bytes());
  }

  @Test
  void classFilesAndManifests() {
    List<String> names = List.copyOf(good.files().keySet());
    fuzz(
        random -> {
          String name = names.get(random.nextInt(names.size()));
          return Zip.merged(good).put(name, mutated(good.files().get(name), random)).bytes();
        });
  }

  private static String text(Random random, int pieces) {
    return random
        .ints(random.nextInt(pieces), 0, PIECES.size())
        .map(i -> random.nextBoolean() ? i : i % 3)
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  @Test
  void namesOfFiles() {
    List<String> folders =
        List.of("META-INF/services/", "META-INF/versions/11/", "META-INF/", "WEB-INF/classes/", "");
    fuzz(
        random ->
            Zip.merged(good)
                .put(
                    folders.get(random.nextInt(folders.size()))
                        + text(random, 5)
                        + (random.nextBoolean() ? "A" : ".class"),
                    text(random, 5))
                .bytes());
  }

  @Test
  void serviceFilesGetServiceLoadersVerdict() throws IOException, ClassNotFoundException {
    Zip app = Zip.merged(good).without("module-info");
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed * 7919L);
      byte[] text = text(random, 7).getBytes(UTF_8);
      shop.jar(
          "app.jar",
          app.put(
              "META-INF/services/app.Codec",
              text.length > 0 && seed % 4 == 0 ? mutated(text, random) : text));
      boolean rejected = false;
      try (URLClassLoader loader = Project.classLoader(List.of(shop.path("app.jar")))) {
        ServiceLoader.load(loader.loadClass("app.Codec"), loader).forEach(Objects::requireNonNull);
      } catch (ServiceConfigurationError e) {
        rejected = true;
      }
      Outcome outcome = shop.run("check --ignore ProviderLost app.jar");
      assertThat(outcome.status()).as("seed %d: %s", seed, outcome).isEqualTo(rejected ? 1 : 0);
    }
  }
}
