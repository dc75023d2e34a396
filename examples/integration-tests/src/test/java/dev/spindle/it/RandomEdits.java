package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Changes a project as a user might between two builds. Most changes leave it sound. */
final class RandomEdits {
  private static final List<String> SERVICES = List.of("Foo", "Bar");
  private static final String PROVIDER = UserBuild.PROVIDER;

  private final Random random;
  private final Project project;
  private final int toolchain;
  private final List<String> history = new ArrayList<>();

  /** Each provider's service. */
  private final Map<String, String> providers = new TreeMap<>();

  private final Set<String> listed = new TreeSet<>();
  private int names;

  /** Makes the project sound again. */
  private Runnable mend = () -> {};

  /** {@code toolchain} is the release of an old JDK that compiles, or 0. */
  RandomEdits(long seed, Project project, int toolchain) {
    this.toolchain = toolchain;
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.project = project;
    SERVICES.forEach(this::define);
    configure();
    add();
    add();
  }

  List<String> history() {
    return history;
  }

  void change() {
    history.add("|");
    mend.run();
    mend = () -> {};
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      switch (providers.isEmpty() ? 0 : random.nextInt(9)) {
        case 0, 1 -> add();
        case 2 -> delete(anyProvider());
        case 3 -> {
          String old = anyProvider();
          write("P" + names++, providers.get(old), listed.contains(old));
          delete(old);
        }
        case 4, 5 -> write(anyProvider(), pick(SERVICES), random.nextBoolean());
        case 6 -> list(pick(SERVICES), true);
        case 7 -> define(pick(SERVICES));
        default -> configure();
      }
    }
    if (!providers.isEmpty() && random.nextInt(4) == 0) {
      damage(anyProvider());
    }
  }

  private void damage(String name) {
    String service = providers.get(name);
    boolean wasListed = listed.contains(name);
    String stray = UserBuild.SERVICES + "p." + service + ".txt";
    mend = () -> write(name, service, wasListed);
    switch (random.nextInt(4)) {
      case 0 -> {
        history.add("delete only the source of " + name);
        project.delete(sourceOf(name));
      }
      case 1 -> source(name, PROVIDER + "class %s implements %s {}".formatted(name, service));
      case 2 -> source(name, "class %s { int broken = ; }".formatted(name));
      default -> {
        history.add("write " + stray);
        project.write(stray, "p." + name + "\n");
        mend = () -> project.delete(stray);
      }
    }
  }

  private void add() {
    write("P" + names++, pick(SERVICES), random.nextInt(3) == 0);
  }

  private void write(String name, String service, boolean byHand) {
    providers.put(name, service);
    listed.remove(name);
    if (byHand) {
      listed.add(name);
    }
    List<String> forms =
        List.of(
            "public class %s implements %s {}",
            PROVIDER + "public class %s implements %s {}",
            PROVIDER + "(position = 1) public class %s implements %s {}",
            PROVIDER + "public enum %s implements %s { ONE, TWO }",
            "public class %s { " + PROVIDER + "public static class Inner implements %s {} }");
    source(name, forms.get(byHand ? 0 : random.nextInt(forms.size())).formatted(name, service));
    SERVICES.forEach(one -> list(one, false));
  }

  private void delete(String name) {
    history.add("delete " + name);
    project.delete(sourceOf(name));
    listed.remove(name);
    list(providers.remove(name), false);
  }

  private void list(String service, boolean withComment) {
    String file = UserBuild.SERVICES + "p." + service;
    String text =
        (withComment ? "# " + names++ + "\n" : "")
            + listed.stream()
                .filter(name -> providers.get(name).equals(service))
                .map(name -> "p." + name + "\n")
                .collect(Collectors.joining());
    if (text.equals(Files.exists(project.path(file)) ? project.read(file) : "")) {
      return;
    }
    history.add("list " + service + ": " + text.replace('\n', ' '));
    if (text.isEmpty()) {
      project.delete(file);
    } else {
      project.write(file, text);
      // As after unpacking an archive.
      if (random.nextInt(3) == 0) {
        assertThat(
                project.path(file).toFile().setLastModified(1_000_000_000_000L + 1000L * names++))
            .isTrue();
      }
    }
  }

  private void define(String service) {
    source(
        service,
        pick(
                List.of(
                    "",
                    "@dev.spindle.ServiceDefinition",
                    "@dev.spindle.ServiceDefinition(loaderName = \"q.%sFinder\")"
                        .formatted(service)))
            + " public interface %s {}".formatted(service));
  }

  private void configure() {
    String compiler =
        pick(List.of("", "<useIncrementalCompilation>false</useIncrementalCompilation>"))
            + (toolchain == 0
                ? pick(List.of("", "", "<release>11</release>"))
                : OldJdk.compiling(toolchain));
    String spindle =
        pick(
            List.of(
                "",
                "",
                "<checks><ServiceFileEntry>WARN</ServiceFileEntry></checks>",
                "<skipChecks>true</skipChecks>"));
    history.add("configure " + compiler + spindle);
    project.write(
        "pom.xml",
        (toolchain == 0 ? Pom.bare("user") : Pom.withoutLevel("user"))
            .compiler(compiler)
            .spindle(spindle)
            .text());
  }

  private void source(String name, String text) {
    history.add(text);
    project.write(sourceOf(name), "package p;\n" + text + "\n");
  }

  private static String sourceOf(String name) {
    return "src/main/java/p/" + name + ".java";
  }

  private String anyProvider() {
    return pick(List.copyOf(providers.keySet()));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
