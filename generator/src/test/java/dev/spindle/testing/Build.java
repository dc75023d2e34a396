package dev.spindle.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** The outcome of a compiler, a build tool or a program. */
public record Build(boolean succeeded, String output) {
  private static final Pattern FINDING =
      Pattern.compile("(?:(?:error|warning|Note):|:\\[\\d+,\\d+]) \\[([A-Z]\\w+)] ");

  static Build of(
      boolean succeeded, List<Diagnostic<? extends JavaFileObject>> diagnostics, String rest) {
    return new Build(
        succeeded, diagnostics.stream().map(d -> d + "\n").collect(Collectors.joining()) + rest);
  }

  /** The names of the checks that reported, once for each finding. */
  public List<String> findings() {
    return FINDING.matcher(output).results().map(match -> match.group(1)).toList();
  }

  public Build assertSucceeded() {
    assertThat(succeeded).as("success of:%n%s", output).isTrue();
    return this;
  }

  public Build assertFailed() {
    assertThat(succeeded).as("success of:%n%s", output).isFalse();
    return this;
  }

  /** Asserts success without a finding or a warning. */
  public Build assertClean() {
    assertThat(output).doesNotContain("warning:").doesNotContain("Spindle cannot");
    return assertSucceeded().assertFindings();
  }

  public Build assertFindings(String... checks) {
    assertThat(findings()).as("findings of:%n%s", output).containsExactlyInAnyOrder(checks);
    return this;
  }

  public Build assertNeverSays(String... parts) {
    assertThat(output).doesNotContain(parts);
    return this;
  }

  public Build assertSays(String... parts) {
    assertThat(output).contains(parts);
    return this;
  }
}
