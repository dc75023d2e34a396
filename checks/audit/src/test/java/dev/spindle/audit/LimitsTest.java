package dev.spindle.audit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The build runs this in a heap of 256 MB. */
class LimitsTest extends WorkshopTest {
  private static final int MEGABYTE = 1 << 20;

  /** Sets the size that the directory states for the last entry. */
  private static byte[] claiming(int size, Zip zip) {
    byte[] bytes = zip.bytes();
    int header = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(header + 24, size);
    return bytes;
  }

  @ParameterizedTest
  @CsvSource({
    "a/Big.class, 16 MB",
    "META-INF/services/a.Big, 4 MB",
    "META-INF/MANIFEST.MF, 16 MB",
    "BOOT-INF/lib/big.jar, 1024 MB"
  })
  void anEntryThatIsTooLargeIsNotInflated(String name, String limit) {
    shop.file("app.jar", claiming(Integer.MAX_VALUE, app().put(name, "x")))
        .run("check app.jar")
        .assertRefused(name, "over the limit of " + limit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a/Big.class", "META-INF/services/a.Big", "BOOT-INF/lib/big.jar"})
  void anEntryThatUnderstatesItsSize(String name) {
    shop.file("app.jar", claiming(10, app().put(name, new byte[20 * MEGABYTE])))
        .run("check app.jar")
        .assertRefused(name, "another size");
  }

  @Test
  void manyEntriesThatAreEachWithinTheLimit() {
    Zip bomb = new Zip();
    byte[] zeros = new byte[15 * MEGABYTE];
    for (int i = 0; i < 50; i++) {
      bomb.put("a/C" + i + ".class", zeros);
    }
    shop.check(bomb).assertRefused("100 times its size");
  }

  @Test
  void tooManyLines() {
    shop.check(app().put("META-INF/services/app.Codec", "a\n".repeat(2_000_000)))
        .assertRefused("100000 lines");
  }

  @Test
  void asManyFaultsAsThereCanBeAreAllCounted() {
    String entries =
        IntStream.range(0, 99_000)
            .mapToObj(i -> "app.Gone" + i + "\n")
            .collect(Collectors.joining());
    shop.jar("app.jar", app().put("META-INF/services/app.Codec", entries));

    assertThat(
            shop.run("check app.jar").assertSays("99000 errors", "98000 are not shown").findings())
        .hasSize(1_000);
  }

  @Test
  void aDirectoryThatIsTooLarge() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(shop.path("app.jar").toFile(), "rw")) {
      file.write("PK\1\2".getBytes(UTF_8));
      file.seek(300L * MEGABYTE);
      file.write(
          ByteBuffer.allocate(22)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putInt(0x06054b50)
              .putInt(12, 300 * MEGABYTE)
              .array());
    }
    shop.run("check app.jar").assertRefused("zip directory", "96 MB");
  }

  @Test
  void aZip64ArchiveIsReadUpToTheLimitOfEntries() {
    Zip large = app();
    IntStream.range(0, 70_000).forEach(i -> large.put("r/" + i, new byte[0]));
    byte[] bytes = large.stored();
    shop.file("app.jar", bytes).run("check app.jar").assertClean();

    ByteBuffer.wrap(bytes)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putLong(bytes.length - 22 - 76 + 32, 1_000_001);
    shop.file("app.jar", bytes).run("check app.jar").assertRefused("limit of 1000000");
  }

  @Test
  void nesting() {
    Zip nested = app();
    for (int depth = 0; depth < 20; depth++) {
      nested = new Zip().put("BOOT-INF/lib/in.jar", nested.bytes());
    }
    shop.check(nested).assertRefused("in.jar", "not read", "most of the code");
    shop.check(app().put("samples/in.jar", nested.bytes()))
        .assertClean()
        .assertSays("note: app.jar: samples/in.jar");
  }

  @Test
  void archivesInArchives() {
    Zip nested = app();
    for (int depth = 1; depth < 6; depth++) {
      nested = new Zip().put("lib/in.zip", nested.bytes());
      Outcome outcome = shop.jar("app.zip", nested).run("check app.zip");
      if (depth <= 3) {
        outcome.assertClean().assertSays("1 provider");
      } else {
        outcome.assertRefused("limit of 3 levels");
      }
    }
  }

  @Test
  void theJarsOfADistributionShareItsLimits() {
    shop.file("app.zip", claiming(Integer.MAX_VALUE, new Zip().put("lib/big.jar", "x")))
        .run("check app.zip")
        .assertRefused("lib/big.jar", "over the limit of 1024 MB");

    byte[] zeros = new Zip().put("a/C.class", new byte[15 * MEGABYTE]).bytes();
    Zip bomb = new Zip();
    IntStream.range(0, 50).forEach(i -> bomb.put("lib/" + i + ".jar", zeros));
    shop.jar("app.zip", bomb).run("check app.zip").assertRefused("100 times its size");

    byte[] empty = new Zip().bytes();
    Zip many = new Zip();
    IntStream.range(0, 5_001).forEach(i -> many.put("lib/" + i + ".jar", empty));
    shop.jar("app.zip", many).run("check app.zip").assertRefused("limit of 5000 jars");
  }
}
