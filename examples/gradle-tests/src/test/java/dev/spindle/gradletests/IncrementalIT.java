package dev.spindle.gradletests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generator under Gradle's incremental compiler, with the plugin and without it. */
class IncrementalIT {
  private static final String GENERATOR =
      """
      dependencies {
        compileOnly 'dev.spindle:spindle-annotations:%s'
        annotationProcessor 'dev.spindle:spindle-generator:%1$s'
      }
      """
          .formatted(Gradle.VERSION);
  private static final String OTHER =
      "public class Other { @Override public String toString() { return \"%s\"; } }";

  @TempDir Path folder;

  private Gradle project(boolean withPlugin) {
    return withPlugin ? Gradle.withPlugin(folder) : Gradle.with(folder, "id 'java'", GENERATOR);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEditRecompilesWhatDependsOnIt(boolean withPlugin) {
    Gradle gradle =
        project(withPlugin)
            .declare(
                Codecs.annotated("Gzip"),
                "@ServiceProvider public enum Fast implements Codec { LZ; public String id() { return name(); } }",
                "public class Outer { @ServiceDefinition public interface Inner {} static class In { @ServiceProvider(position = 1) static Codec first() { return () -> \"FIRST\"; } } }",
                "class User { Object codecs = CodecLoader.load(); }",
                OTHER.formatted(1));
    assertThat(gradle.loaded()).isEqualTo("[FIRST, LZ, GZIP]");

    assertThat(gradle.declare(OTHER.formatted(2)).recompiledBy("classes")).containsExactly("Other");
    assertThat(gradle.declare(OTHER.formatted(3)).recompiledBy("classes")).containsExactly("Other");
    assertThat(gradle.declare(Codecs.annotated("Zstd")).recompiledBy("classes"))
        .containsExactly("Zstd");
    assertThat(gradle.loaded()).isEqualTo("[FIRST, LZ, GZIP, ZSTD]");

    gradle.project().edit("src/main/java/p/Fast.java", "LZ", "SNAPPY");
    assertThat(gradle.recompiledBy("classes"))
        .containsExactlyInAnyOrder("Fast", "Fast_SNAPPY_CodecProvider");
    assertThat(gradle.project().path("build/classes/java/main/p/Fast_LZ_CodecProvider.class"))
        .doesNotExist();
    assertThat(gradle.delete("Gzip").recompiledBy("classes")).isEmpty();
    assertThat(gradle.loaded()).isEqualTo("[FIRST, SNAPPY, ZSTD]");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theLastAnnotationTakesItsEntryAlong(boolean withPlugin) {
    Gradle gradle =
        project(withPlugin)
            .declare(
                Codecs.SERVICE.replaceAll("@Service\\w+\\([^)]*\\)", ""), Codecs.annotated("Gzip"));
    assertThat(gradle.loaded()).isEqualTo("[GZIP]");
    assertThat(gradle.declare(Codecs.plain("Gzip")).loaded()).isEqualTo("[]");
    assertThat(gradle.declare(Codecs.annotated("Gzip")).loaded()).isEqualTo("[GZIP]");
    assertThat(gradle.delete("Gzip").loaded()).isEqualTo("[]");
  }

  @Test
  void aFailedCompilationLosesNothing() {
    Gradle gradle =
        project(false)
            .declare(Codecs.annotated("Gzip"), Codecs.annotated("Zstd"), OTHER.formatted(1));
    gradle.run("classes").assertSucceeded();
    gradle.declare("public class Other { Missing missing; }").run("classes").assertFailed();
    assertThat(gradle.declare(OTHER.formatted(1)).loaded()).isEqualTo("[GZIP, ZSTD]");
    gradle
        .declare("public class Other { int i = \"\"; }", Codecs.annotated("Late"))
        .run("classes")
        .assertFailed();
    assertThat(gradle.declare(OTHER.formatted(2)).delete("Late").loaded())
        .isEqualTo("[GZIP, ZSTD]");
  }

  @Tag("main")
  @Test
  void besideAutoServiceAndLombok() {
    Gradle gradle =
        project(true)
            .append(
                """
                dependencies {
                  compileOnly 'com.google.auto.service:auto-service-annotations:1.1.1', 'org.projectlombok:lombok:1.18.42'
                  annotationProcessor 'com.google.auto.service:auto-service:1.1.1', 'org.projectlombok:lombok:1.18.42'
                }
                """)
            .declare(
                "@com.google.auto.service.AutoService(Codec.class) " + Codecs.plain("Auto"),
                "@ServiceProvider(position = 1) @lombok.NoArgsConstructor @lombok.AllArgsConstructor public class Zstd implements Codec { int level; public String id() { return \"ZSTD\"; } }",
                "@ServiceProvider public class Task implements Runnable { public void run() {} }",
                OTHER.formatted(1));
    assertThat(gradle.loaded()).isEqualTo("[ZSTD, AUTO]");
    assertThat(gradle.declare(OTHER.formatted(2)).recompiledBy("check")).containsExactly("Other");
    assertThat(gradle.loaded()).isEqualTo("[ZSTD, AUTO]");
    assertThat(gradle.delete("Zstd").loaded()).isEqualTo("[AUTO]");
    assertThat(gradle.delete("Auto").delete("Task").delete("Codec").run("classes").succeeded())
        .isTrue();
    assertThat(gradle.project().snapshot("build/classes").keySet())
        .containsExactly("java/main/p/Other.class");
  }

  @Test
  void theProcessorNamedAloneStillDoesEverything() {
    Gradle gradle =
        project(false)
            .append(
                "compileJava.options.compilerArgs += ['-processor', 'dev.spindle.generator.SpindleProcessor']")
            .declare(Codecs.annotated("Gzip"), OTHER.formatted(1));
    assertThat(gradle.loaded()).isEqualTo("[GZIP]");
    assertThat(gradle.declare(Codecs.annotated("Zstd")).loaded()).isEqualTo("[GZIP, ZSTD]");
    assertThat(gradle.declare(Codecs.plain("Gzip")).loaded()).isEqualTo("[ZSTD]");
  }

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("seeds", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomEditsGiveWhatACleanBuildGives(long seed) {
    compareAfterEachEdit(seed, project(false), "");
  }

  /** The clean build runs the generator in its own javac. */
  @ParameterizedTest
  @MethodSource("seeds")
  @EnabledIfEnvironmentVariable(named = "JDK11_HOME", matches = ".+")
  void soTheyDoUnderAnOldToolchain(long seed) {
    compareAfterEachEdit(
        seed,
        project(true).append("java.toolchain.languageVersion = JavaLanguageVersion.of(11)"),
        "compileJava.options.release = 11");
  }

  private void compareAfterEachEdit(long seed, Gradle gradle, String scriptOfClean) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Gradle clean = Gradle.with(folder.resolve("clean"), "id 'java'", GENERATOR + scriptOfClean);
    Stream.of(gradle, clean)
        .forEach(
            one -> one.declare("public class Api { @ServiceDefinition public interface One {} }"));
    for (int step = 0; step < 10; step++) {
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        edit(random, gradle, clean);
      }
      gradle.run("classes").assertSucceeded();
      clean.run("clean classes").assertSucceeded();
      assertThat(outputOf(gradle)).as("step %d", step).isEqualTo(outputOf(clean));
    }
  }

  private static void edit(Random random, Gradle... both) {
    String name = "T" + random.nextInt(4);
    List<String> forms =
        List.of(
            "",
            Codecs.plain(name),
            Codecs.annotated(name),
            "@ServiceProvider(position = %d) ".formatted(random.nextInt(3)) + Codecs.plain(name),
            "@ServiceProvider public enum # implements Codec { A, B%d; public String id() { return name(); } }"
                .formatted(random.nextInt(2)),
            "public class # { @ServiceDefinition public interface In {} @ServiceProvider static final Codec ONE = () -> \"ONE\"; }",
            "@ServiceDefinition(singleton = %b) public interface # {}"
                .formatted(random.nextBoolean()),
            // With Api, it gives a file that comes from two classes.
            "@ServiceDefinition(loaderName = \"p.%sLoader\") public interface # {}"
                .formatted(name.equals("T0") ? "Api" : "My#"),
            "@ServiceProvider(Codec.class) @ServiceProvider(Runnable.class) public class # implements Codec, Runnable { public void run() {} public String id() { return \"BOTH\"; } }");
    String form = forms.get(random.nextInt(forms.size())).replace("#", name);
    for (Gradle gradle : both) {
      gradle.declare(form.isEmpty() ? Codecs.plain(name) : form);
      if (form.isEmpty()) {
        gradle.delete(name);
      }
    }
  }

  /** Class files by name, and the rest by content. The ledger tells how each class was read. */
  private static Map<String, String> outputOf(Gradle gradle) {
    Map<String, String> files = new TreeMap<>(gradle.project().snapshot("build/classes"));
    files.replaceAll((name, content) -> name.endsWith(".class") ? "" : content);
    files.putAll(gradle.project().snapshot("build/generated"));
    files.keySet().removeIf(name -> name.endsWith("entries.tsv"));
    return files;
  }
}
