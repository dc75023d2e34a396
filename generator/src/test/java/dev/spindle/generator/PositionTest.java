package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PositionTest {
  @TempDir Path folder;

  private static String provider(String name, String position) {
    return "@ServiceProvider(%s) public class %s implements Cloneable {}".formatted(position, name);
  }

  @Test
  void theFileStartsWithAnEntryAndHasPositionsOnLinesOfTheirOwn() {
    Project project =
        new Project(folder)
            .declare(
                provider("A", ""),
                provider("C", "position = 5"),
                provider("B", "position = 5"),
                provider("D", "position = -1"));
    project.compile().assertClean();

    assertThat(project.read("out/META-INF/services/java.lang.Cloneable"))
        .isEqualTo(
            "p.D\n#position=-1\np.B\n#position=5\np.C\n#position=5\np.A\n# Spindle generated the entries above.\n");
  }

  @Test
  void netBeansLookupOrdersAcrossTwoJars() {
    Project user =
        new Project(folder.resolve("user")).library(Project.locationOf("org.openide.util.Lookup"));
    Map<String, List<String>> jars =
        new TreeMap<>(
            Map.of(
                "one",
                    List.of(
                        provider("Third", "position = 30"),
                        provider("First", "position = 10"),
                        provider("Last", "")),
                "two",
                    List.of(
                        provider("Second", "position = 20"), provider("Fourth", "position = 40"))));
    jars.forEach(
        (name, providers) -> {
          Project project =
              new Project(folder.resolve(name)).declare(providers.toArray(String[]::new));
          project.compile().assertClean();
          user.library(project.jar());
        });
    String names = ".map(type -> type.getSimpleName()).toList();";

    assertThat(
            user.run(
                "return org.openide.util.lookup.Lookups.metaInfServices(Probe.class.getClassLoader()).lookupAll(Cloneable.class).stream().map(Object::getClass)"
                    + names))
        .isEqualTo("[First, Second, Third, Fourth, Last]");
    assertThat(
            user.run(
                "return ServiceLoader.load(Cloneable.class).stream().map(ServiceLoader.Provider::type)"
                    + names))
        .isEqualTo("[First, Third, Last, Second, Fourth]");
  }
}
