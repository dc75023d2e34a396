package dev.spindle.checks.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;

/** Compares the check's verdict on generated files with that of the real ServiceLoader. */
class ServiceLoaderAgreementTest {
  /** One compilation judges this many files, each for a service of its own. */
  private static final int FILES = 25;

  record Sample(String text, String charset) {}

  @Provide
  Arbitrary<List<Sample>> batches() {
    Arbitrary<String> names =
        mostly(
            12,
            Arbitraries.of("p.Good", "p.Good$Nested", "p.Größe", "p.𝒜", "p.Shy$Open", ""),
            Arbitraries.of(
                "p.Gone",
                "p.Good.Nested",
                "p.good",
                "Good",
                "p.Good.",
                ".p.Good",
                "p..Good",
                "p/Good",
                "p.Shy",
                "p.Abstract",
                "p.Good$Inner",
                "p.Kinds",
                "p.NeedsArgument",
                "p.Stranger",
                "p.Good,p.Größe",
                "p.Good p.Größe",
                "key=p.Good",
                "1p.Good",
                "p.class",
                "p.Good$",
                "p.Good$1",
                "int",
                "$"));
    Arbitrary<String> padding =
        mostly(
            25,
            Arbitraries.of("", "", " ", "\t", "\f", "\0", "\u001f"),
            Arbitraries.of("\uFEFF", "\u00a0", "\u200b", "\u2028", "\u0085", "\u007f", ";", "\""));
    Arbitrary<String> lines =
        Combinators.combine(
                padding,
                names,
                padding,
                Arbitraries.of("", "", "#", "# é, p.Gone"),
                Arbitraries.of("\n", "\r\n", "\r"))
            .as((before, name, after, comment, end) -> before + name + after + comment + end);
    return Combinators.combine(
            lines.list().ofMaxSize(4),
            Arbitraries.of(true, false),
            mostly(
                6,
                Arbitraries.just("UTF-8"),
                Arbitraries.of("UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252")))
        .as(
            (all, ended, charset) ->
                new Sample(
                    ended ? String.join("", all) : String.join("", all).stripTrailing(), charset))
        .list()
        .ofSize(FILES);
  }

  private static Arbitrary<String> mostly(
      int odds, Arbitrary<String> usual, Arbitrary<String> odd) {
    return Arbitraries.frequencyOf(Tuple.of(odds, usual), Tuple.of(1, odd));
  }

  @Property(seed = "1997", shrinking = ShrinkingMode.OFF)
  void reportsExactlyTheFilesOnWhichServiceLoaderThrows(@ForAll("batches") List<Sample> samples)
      throws Exception {
    Project project = new Project(Files.createTempDirectory("agreement")).processors("");
    try {
      List<String> services = IntStream.range(0, FILES).mapToObj(i -> "S" + i).toList();
      services.forEach(service -> project.declare("public interface " + service + " {}"));
      project.declare(
          "public interface All extends " + String.join(", ", services) + " {}",
          "public class Good implements All { public static class Nested implements All {} public class Inner implements All {} Object o = new All() {}; }",
          "public class Größe implements All {}",
          "public class Stranger {}",
          "public class 𝒜 implements All {}",
          "class Shy implements All { public Shy() {} public static class Open implements All {} }",
          "public abstract class Abstract implements All {}",
          "public enum Kinds implements All { ONE }",
          "public class NeedsArgument implements All { public NeedsArgument(int n) {} }");
      for (int i = 0; i < FILES; i++) {
        project.write(
            "out/META-INF/services/p.S" + i,
            samples.get(i).text().getBytes(Charset.forName(samples.get(i).charset())));
      }

      Build build = Checked.compile(project, "-Xep:ServiceFileEntry:WARN").assertSucceeded();

      try (URLClassLoader loader = Project.classLoader(List.of(project.path("out")))) {
        for (int i = 0; i < FILES; i++) {
          boolean rejected = rejects(loader.loadClass("p.S" + i), loader);
          Statistics.collect(rejected);
          assertThat(build.output().contains("services/p.S" + i + ":"))
              .as("a finding for %s in%n%s", samples.get(i), build.output())
              .isEqualTo(rejected);
        }
      }
      Statistics.coverage(
          coverage -> {
            coverage.check(true).percentage(share -> share > 20);
            coverage.check(false).percentage(share -> share > 20);
          });
    } finally {
      project.delete("");
    }
  }

  private static boolean rejects(Class<?> service, ClassLoader loader) {
    try {
      ServiceLoader.load(service, loader).forEach(Objects::requireNonNull);
      return false;
    } catch (ServiceConfigurationError e) {
      return true;
    }
  }
}
