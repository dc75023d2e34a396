package dev.spindle.maven.project;

import java.util.List;
import java.util.Objects;
import org.apache.maven.model.PluginExecution;

/** The order of the phases of Maven's default lifecycle. */
public final class Phases {
  private static final List<String> ALL =
      List.of(
          ("validate initialize generate-sources sources process-sources generate-resources resources process-resources compile process-classes ready"
                  + " generate-test-sources test-sources process-test-sources generate-test-resources test-resources process-test-resources test-compile"
                  + " process-test-classes test unit-test prepare-package package pre-integration-test integration-test post-integration-test verify install deploy")
              .split(" "));

  private Phases() {}

  /** An execution without a phase is taken for {@code usual}. One that never runs gets -1. */
  static int indexOf(PluginExecution execution, String usual) {
    String phase = Objects.requireNonNullElse(execution.getPhase(), usual);
    // Maven 4 also has such phases as "after:compile[10]".
    return ALL.indexOf(phase.replaceFirst("^.*:", "").replaceFirst("\\[.*", ""));
  }

  /** Whether an execution runs later than the phase in which main or test sources are compiled. */
  public static boolean isLate(PluginExecution execution, boolean test) {
    return indexOf(execution, "validate") > indexOfCompilation(test);
  }

  /** Whether it runs earlier than that phase. */
  static boolean isEarly(PluginExecution execution, boolean test) {
    return indexOf(execution, "validate") < indexOfCompilation(test);
  }

  private static int indexOfCompilation(boolean test) {
    return ALL.indexOf(test ? "test-compile" : "compile");
  }
}
