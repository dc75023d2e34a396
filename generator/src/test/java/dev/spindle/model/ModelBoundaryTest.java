package dev.spindle.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ModelBoundaryTest {
  private static final Pattern CLASS_NAME =
      Pattern.compile("\\b(?:com|org|dev|jdk|sun|javax)/[\\w/]+");

  /** Reads the compiled classes, so a qualified name in the source cannot slip through. */
  private static Set<String> namesUsedIn(String folder) {
    return new Project(Project.locationOf(Definition.class.getName()))
        .snapshot(folder).values().stream()
            .flatMap(bytes -> CLASS_NAME.matcher(bytes.replaceAll("L(?=[a-z]+/)", " ")).results())
            .map(MatchResult::group)
            .collect(Collectors.toSet());
  }

  @Test
  void theModelNeedsOnlyTheStandardApiAndTheAnnotations() {
    assertThat(namesUsedIn("dev/spindle/model"))
        .contains("dev/spindle/Quantifier")
        .allMatch(
            name ->
                name.matches(
                    "dev/spindle/((model|project|servicefiles)/.*|\\w+)|org/jspecify/.*|javax/.*"));
  }

  @Test
  void serviceFilesNeedNeitherACompilerNorTheModel() {
    assertThat(namesUsedIn("dev/spindle/servicefiles"))
        .contains("dev/spindle/servicefiles/Listing")
        .allMatch(name -> name.matches("dev/spindle/servicefiles/.*|org/jspecify/.*"));
  }

  @Test
  void theGeneratorUsesNoJavacInternals() {
    assertThat(namesUsedIn("dev/spindle/generator"))
        .contains("com/sun/source/util/Trees")
        .noneMatch(name -> name.startsWith("com/sun/tools"));
  }
}
