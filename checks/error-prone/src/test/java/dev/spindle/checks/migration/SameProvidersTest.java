package dev.spindle.checks.migration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Build;
import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After a migration each service has the same providers in the same order, or the run has said so.
 */
class SameProvidersTest {
  private static final String CHECK = "SpindleMigration";
  private static final List<String> SERVICES = List.of("S", "T");

  @TempDir Path folder;

  enum Tool {
    JAVA_SERVICE_UTIL(
        "nbbrd.service.ServiceProvider",
        "(%s.class)",
        "internal.nbbrd.service.provider.ServiceProviderProcessor"),
    AUTO_SERVICE(
        "com.google.auto.service.AutoService",
        "(%s.class)",
        "com.google.auto.service.processor.AutoServiceProcessor"),
    META_INF_SERVICES(
        "org.kohsuke.MetaInfServices",
        "(%s.class)",
        "org.kohsuke.metainf_services.AnnotationProcessorImpl"),
    AVAJE_SPI("io.avaje.spi.ServiceProvider", "", "io.avaje.spi.internal.ServiceProcessor"),
    NETBEANS(
        "org.openide.util.lookup.ServiceProvider",
        "(service = %s.class%s)",
        "org.netbeans.modules.openide.util.ServiceProviderProcessor");

    final String annotation;
    final String arguments;
    final String processor;

    Tool(String annotation, String arguments, String processor) {
      this.annotation = annotation;
      this.arguments = arguments;
      this.processor = processor;
    }
  }

  static Stream<Arguments> cases() {
    return Stream.of(Tool.values())
        .flatMap(tool -> IntStream.range(0, 10).mapToObj(seed -> Arguments.of(tool, seed)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void randomProjects(Tool tool, int seed) {
    Project project = random(tool, new Random(new SplittableRandom(seed).nextLong()));
    build(project, tool.processor);
    Map<String, String> before = loaded(project);

    Build run = Checked.patch(fresh(project).processors(tool.processor), CHECK);
    boolean stays = run.output().contains("this one stays");
    assertThat(String.join("", project.snapshot("src").values()).contains("@" + tool.annotation))
        .as(run.output())
        .isEqualTo(stays);
    build(project, stays ? tool.processor + "," + Project.SPINDLE : Project.SPINDLE);
    Map<String, String> after = loaded(project);

    for (String service : SERVICES) {
      String story =
          "%s: %s, then %s%n%s%n%s"
              .formatted(
                  service,
                  before.get(service),
                  after.get(service),
                  run.output(),
                  project.snapshot("src"));
      assertThat(after.get(service).split(", "))
          .as(story)
          .containsExactlyInAnyOrder(before.get(service).split(", "));
      String named = "The providers of %s come in the order ".formatted(service);
      if (before.get(service).equals(after.get(service))) {
        assertThat(run.output()).as(story).doesNotContain(named);
      } else {
        assertThat(run.output().replace("p.All$", ""))
            .as(story)
            .contains(
                "%s%s, and after the migration in the order %s."
                    .formatted(named, before.get(service), after.get(service)));
      }
    }
  }

  private Project random(Tool tool, Random random) {
    String mark = tool == Tool.AVAJE_SPI ? "@io.avaje.spi.Service " : "";
    Project project =
        new Project(folder)
            .library(Project.locationOf(tool.annotation))
            .source(
                "package p; " + mark + "public interface S {}",
                "package p; " + mark + "public interface T {}",
                "package p; public abstract class Base implements T {}");
    Map<String, String> listed = new TreeMap<>();
    List<String> names = new ArrayList<>(List.of("Alpha", "Fast", "Mid", "Slow", "Zed"));
    Collections.shuffle(names, random);
    // Nested, so that the compiler meets them in another order than that of their names.
    StringBuilder all = new StringBuilder("package p; public class All {\n");
    for (String name : names) {
      int shape = random.nextInt(3);
      String service = shape == 2 ? "T" : "S";
      String annotation =
          "@"
              + tool.annotation
              + tool.arguments.formatted(
                  service, random.nextBoolean() ? "" : ", position = " + random.nextInt(3));
      if (random.nextInt(4) == 0) {
        annotation = "";
        listed.merge(service, "p.All$" + name + "\n", String::concat);
      }
      // java-service-util 1.9 refuses a provider() method.
      String factory =
          tool != Tool.JAVA_SERVICE_UTIL && random.nextInt(8) == 0
              ? "public static %s provider() { return new %s(); }".formatted(service, name)
              : "";
      all.append(
          "%s public static class %s %s { %s }\n"
              .formatted(
                  annotation,
                  name,
                  List.of("implements S", "implements S, T", "extends Base implements S")
                      .get(shape),
                  factory));
    }
    listed.forEach((service, text) -> project.write("src/META-INF/services/p." + service, text));
    return project.source(all + "}");
  }

  private static Project fresh(Project project) {
    project.delete("out", "gen");
    project
        .snapshot("src")
        .forEach(
            (name, text) -> {
              if (name.startsWith("META-INF")) {
                project.write("out/" + name, text);
              }
            });
    return project;
  }

  private static void build(Project project, String processors) {
    fresh(project).processors(processors).compile().assertSucceeded();
  }

  private static Map<String, String> loaded(Project project) {
    return SERVICES.stream()
        .collect(
            Collectors.toMap(
                service -> service,
                service ->
                    project.run(
                        "return ServiceLoader.load(%s.class).stream().map(one -> one.get().getClass().getSimpleName()).collect(Collectors.joining(\", \"));"
                            .formatted(service))));
  }

  @Test
  void avajeTakesTheMarkedServiceOfWhatAFactoryReturns() {
    Project project =
        new Project(folder)
            .library(Project.locationOf("io.avaje.spi.Service"))
            .source(
                "package p; @io.avaje.spi.Service public interface S {}",
                "package p; public abstract class Base implements S {}",
                "package p; public class Impl extends Base {}",
                "package p; @io.avaje.spi.ServiceProvider public class Factory { public static Impl provider() { return new Impl(); } }");
    Checked.assertFixed(project, CHECK, "@ServiceProvider(S.class) public class Factory");
    assertThat(project.entries("p.S")).hasSize(1);
  }

  @Test
  void anUnusedRequiresGoesAndALookalikePackageStays() {
    Project project =
        new Project(folder)
            .library(Project.locationOf("nbbrd.service.ServiceProvider"))
            .source(
                "module m {\n  requires static nbbrd.service;\n  exports nbbrd.service.mine;\n}\n",
                "package nbbrd.service.mine;\npublic class Mine {}\n",
                "package p;\nimport nbbrd.service.mine.*;\nclass Use { nbbrd.service.mine.Mine one = new Mine(); }\n");
    Map<String, String> expected = new TreeMap<>(project.snapshot("src"));
    expected.put("module-info.java", "module m {\n  exports nbbrd.service.mine;\n}\n");
    Checked.patch(project, CHECK);
    assertThat(project.snapshot("src")).isEqualTo(expected);
    new Project(folder.resolve("alone")).copy(project.path("src"), "src").compile().assertClean();
  }
}
