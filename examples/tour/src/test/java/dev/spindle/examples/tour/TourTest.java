package dev.spindle.examples.tour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.examples.tour.bridge.CodecLoader;
import dev.spindle.examples.tour.facade.FileTypes;
import dev.spindle.examples.tour.failsafe.Translator;
import dev.spindle.examples.tour.failsafe.TranslatorLoader;
import dev.spindle.examples.tour.hashing.HashAlgorithm;
import dev.spindle.examples.tour.hashing.HashAlgorithmLoader;
import dev.spindle.examples.tour.logging.LogFormatLoader;
import dev.spindle.examples.tour.lookup.LookupBackend;
import dev.spindle.examples.tour.lookup.Theme;
import dev.spindle.examples.tour.lookup.ThemeLoader;
import dev.spindle.examples.tour.older.DictionaryLoader;
import dev.spindle.examples.tour.os.TrashFolderLoader;
import dev.spindle.examples.tour.search.WordSearchLoader;
import dev.spindle.examples.tour.singleton.TimeSourceLoader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TourTest {
  private final Properties original = (Properties) System.getProperties().clone();

  @AfterEach
  void restoreProperties() {
    System.setProperties(original);
  }

  @ParameterizedTest
  @CsvSource({"Linux, home/.local/share/Trash", "Mac OS X, home/.Trash", "Windows 11,"})
  void optionalServiceDependsOnTheSystem(String system, Path trash) {
    System.setProperty("os.name", system);

    assertThat(TrashFolderLoader.load().map(folder -> folder.under(Path.of("home"))))
        .isEqualTo(Optional.ofNullable(trash));
  }

  @Test
  void fallbackStandsInForAMissingProvider() {
    assertThat(LogFormatLoader.load().format(System.Logger.Level.INFO, "up")).isEqualTo("INFO up");
  }

  @Test
  void algorithmsAreFoundById() {
    HashAlgorithmLoader algorithms = new HashAlgorithmLoader();
    byte[] abc = "abc".getBytes(UTF_8);

    assertThat(algorithms.get())
        .extracting(HashAlgorithm::name)
        .containsExactly("CRC-32", "SHA-256", "SHA-512");
    assertThat(algorithms.getById("CRC-32").orElseThrow().hash(abc)).isEqualTo("352441c2");
    assertThat(HashAlgorithmLoader.loadById("SHA-256").orElseThrow().hash(abc))
        .startsWith("ba7816bf");
    assertThat(HashAlgorithmLoader.ID_PATTERN.matcher("sha_256").matches()).isFalse();
  }

  @Test
  void searchesAreFilteredAndSorted() {
    assertThat(WordSearchLoader.load()).hasToString("[WHOLE, PREFIX, ANYWHERE]");

    System.setProperty("search.disabled", "WHOLE");
    assertThat(WordSearchLoader.load()).hasToString("[PREFIX, ANYWHERE]");
    assertThat(WordSearchLoader.load().get(0).matches("spindle", "spin")).isTrue();
  }

  @Test
  void batchBridgesTheOldService() {
    assertThat(CodecLoader.load())
        .extracting(codec -> codec.encode("a b"))
        .containsExactly("a+b", "YSBi");
  }

  @Test
  void singletonCanBeReplacedAndReset() {
    TimeSourceLoader.set(() -> Instant.EPOCH);
    assertThat(TimeSourceLoader.get().now()).isEqualTo(Instant.EPOCH);

    TimeSourceLoader.reset();
    assertThat(TimeSourceLoader.get().now()).isAfter(Instant.EPOCH);
  }

  @Test
  void wrapperContainsFailures() {
    Translator french = TranslatorLoader.load().get(0);

    assertThat(french.translate("hello")).isEqualTo("bonjour");
    assertThat(french.translate("spindle")).isEqualTo("spindle");
  }

  @Test
  void facadeHidesItsPlugins() {
    assertThat(new FileTypes().of("logo.png")).isEqualTo("image/png");
    assertThat(new FileTypes().of("logo.unheard-of")).isEqualTo("application/octet-stream");
  }

  @Test
  void lookupSuppliesWhatWasAddedAfterAReload() {
    ThemeLoader themes = new ThemeLoader();
    LookupBackend.ADDED.add((Theme) () -> "dark");

    themes.reset();
    assertThat(themes.get()).extracting(Theme::name).containsExactly("light");
    themes.reload();
    assertThat(themes.get()).extracting(Theme::name).containsExactly("light", "dark");
  }

  @Test
  void olderAttributesStillWork() {
    assertThat(DictionaryLoader.load().contains("spindle")).isTrue();
  }
}
