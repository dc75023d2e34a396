package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Command;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Random providers and builder options, on the class path and the module path, against a plain
 * model.
 */
class BuilderOnBothPathsTest {
  private static final int SERVICES = 12;

  @TempDir Path folder;

  /**
   * With {@code byFactory}, the module path calls its provider(), and knows only the return type.
   */
  private record Candidate(
      String name, boolean byFactory, boolean broken, boolean wanted, int rank) {}

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void eachOptionDoesWhatItSays(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Project project =
        new Project(folder)
            .declare(
                "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface Unwanted {}");
    StringBuilder module = new StringBuilder("module m { requires static dev.spindle;");
    StringBuilder main = new StringBuilder();
    Map<Boolean, List<String>> expected = Map.of(false, new ArrayList<>(), true, new ArrayList<>());
    for (int i = 0; i < SERVICES; i++) {
      String service = "S" + i;
      boolean sorts = random.nextBoolean();
      boolean mutable = random.nextBoolean();
      boolean filters = random.nextInt(4) > 0;
      boolean tolerates = random.nextBoolean();
      List<Candidate> candidates =
          IntStream.range(0, 2 + random.nextInt(4))
              .mapToObj(
                  n ->
                      new Candidate(
                          service + "P" + n,
                          random.nextBoolean(),
                          tolerates && random.nextInt(4) == 0,
                          random.nextInt(3) > 0,
                          random.nextInt(2)))
              .toList();
      project.declare(
          "@ServiceDefinition(quantifier = Quantifier.MULTIPLE, mutability = Mutability.%s) public interface %s { %s int rank(); }"
              .formatted(mutable ? "BASIC" : "NONE", service, sorts ? "@ServiceSorter" : ""));
      candidates.forEach(one -> project.declare(source(one, service)));
      project.write(
          "out/META-INF/services/p." + service,
          candidates.stream().map(one -> "p." + one.name() + "\n").collect(Collectors.joining()));
      module.append(
          candidates.stream()
              .map(one -> "p." + one.name())
              .collect(
                  Collectors.joining(
                      ", ", "uses p.%s; provides p.%1$s with ".formatted(service), ";")));

      String options =
          (filters ? ".typeFilter(type -> !type.isAnnotationPresent(Unwanted.class))" : "")
              + (tolerates ? ".onError(errors::add)" : "")
              + List.of(
                      "",
                      ".classLoader(Main.class.getClassLoader())",
                      ".backend(type -> ServiceLoader.load(type), all -> all)")
                  .get(random.nextInt(3));
      main.append(
          "{ List<Object> errors = new ArrayList<>(); var it = %sLoader.builder()%s.build(); var first = it.get(); int failed = errors.size(); %s System.out.println(it.get() + \" \" + failed + \" \" + first.equals(it.get())); }\n"
              .formatted(service, options, mutable ? "it.reset();" : ""));
      expected.forEach(
          (onModulePath, lines) -> {
            List<Candidate> made =
                candidates.stream()
                    .filter(one -> !filters || one.wanted() || (onModulePath && one.byFactory()))
                    .toList();
            lines.add(
                made.stream()
                        .filter(one -> !one.broken())
                        .sorted(Comparator.comparingInt(one -> sorts ? one.rank() : 0))
                        .map(Candidate::name)
                        .toList()
                    + " "
                    + made.stream().filter(Candidate::broken).count()
                    + " true");
          });
    }
    project
        .source(module + "}")
        .declare("public class Main { public static void main(String[] args) { " + main + "} }")
        .compile()
        .assertSucceeded();

    assertThat(Command.java(folder, "-cp", "out", "p.Main").output().lines())
        .containsExactlyElementsOf(expected.get(false));
    assertThat(Command.java(folder, "-p", "out", "-m", "m/p.Main").output().lines())
        .containsExactlyElementsOf(expected.get(true));
  }

  private static String source(Candidate candidate, String service) {
    return "%s public class %s implements %s { public %2$s() { if (%s) { throw new IllegalStateException(); } } %s public int rank() { return %d; } public String toString() { return \"%2$s\"; } }"
        .formatted(
            candidate.wanted() ? "" : "@Unwanted",
            candidate.name(),
            service,
            candidate.broken(),
            candidate.byFactory()
                ? "public static %s provider() { return new %s(); }"
                    .formatted(service, candidate.name())
                : "",
            candidate.rank());
  }
}
