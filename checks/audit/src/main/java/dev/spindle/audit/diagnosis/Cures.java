package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.Packager;
import dev.spindle.audit.application.Packager.Tool;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.servicefiles.ServiceFileFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings that cure what packagers do, for the tools that may have made one jar. */
public final class Cures {
  public static final String KEEP_RULES =
      "give ProGuard the keep rules that \"services --format proguard\" prints for its inputs";

  /** From version 9 on, Shadow drops the second file of a name before it merges. */
  private static final String SHADOW_MERGE =
      "mergeServiceFiles() with duplicatesStrategy INCLUDE for META-INF/services/**";

  private final Packager packager;

  public Cures(Launch launch, Jar jar) {
    Optional<Packager> told = launch.application().told().packager().filter(unused -> jar.isOwn());
    String input =
        launch
            .merge()
            .filter(unused -> jar.isOwn())
            .map(merge -> merge.inputs().application().own().name())
            .orElse("");
    this.packager = told.orElseGet(() -> Packager.guess(jar.root(), input));
  }

  /** Whether any tool can have merged, filtered or shrunk the jar. */
  public boolean isRepackaged() {
    return !packager.tools().isEmpty();
  }

  public boolean mayBeProGuard() {
    return packager.mayBe(Tool.PROGUARD);
  }

  public String merge() {
    String ways =
        forEach(
            "; ",
            Map.of(
                Tool.SHADE, "with the shade plugin, add ServicesResourceTransformer",
                Tool.ASSEMBLY,
                    "with the assembly plugin, use a descriptor with the containerDescriptorHandler metaInf-services",
                Tool.SHADOW, "with Gradle's Shadow plugin, call " + SHADOW_MERGE));
    if (ways.isEmpty() && packager.mayBe(Tool.GRADLE_JAR)) {
      return "Merge the service files: a Jar task cannot, so use the Shadow plugin, and call "
          + SHADOW_MERGE;
    }
    return "Merge the service files" + (ways.isEmpty() ? " into one" : ": " + ways);
  }

  /** Empty if none of the tools relocates. */
  public String relocate() {
    String ways =
        forEach(
            ", or ",
            Map.of(
                Tool.SHADE,
                "add ServicesResourceTransformer to the shade plugin",
                Tool.SHADOW,
                "call Shadow's " + SHADOW_MERGE));
    return ways.isEmpty() ? "" : "To relocate the service files too, " + ways;
  }

  public String separate() {
    return "End each service file with a newline"
        + (packager.mayBe(Tool.SHADE)
            ? ", or merge them with the shade plugin's ServicesResourceTransformer in place of AppendingTransformer or concatenation"
            : packager.mayBe(Tool.SHADOW)
                ? ", or in place of append call Shadow's " + SHADOW_MERGE
                : "");
  }

  /**
   * Empty if none of the tools shrinks. {@code input} is the jar that had the class, where that is
   * known.
   */
  public String keep(Optional<Jar> input) {
    String ways =
        forEach(
            "; ",
            Map.of(
                Tool.MINIMIZE_JAR,
                "with minimizeJar, give the shade plugin <filter><artifact>*:%s</artifact><includes><include>**</include></includes></filter>"
                    .formatted(input.map(jar -> jar.root().stem()).orElse("ARTIFACT")),
                Tool.SHADOW,
                "with Shadow, exclude that dependency in minimize",
                Tool.PROGUARD,
                KEEP_RULES));
    return ways.isEmpty() ? "" : "If a shrinker removed it, keep it: " + ways;
  }

  /** For a class that a filter may have left out, while its entry stayed. */
  public String dropEntry(String service) {
    return "If a filter leaves it out on purpose, drop its entry too: exclude that jar's %s in the same filter, and list in your own what you keep of it"
        .formatted(fileOf(service));
  }

  public String dropSignatures() {
    String ways =
        forEach(
            "; ",
            Map.of(
                Tool.SHADE, "with the shade plugin, in a <filter> for the artifact *:*",
                Tool.ASSEMBLY, "with the assembly plugin, in the dependencySet's <unpackOptions>",
                Tool.GRADLE_JAR, "in Gradle, with the task's exclude"));
    return ways.isEmpty()
        ? "Sign the jar after the last change to it, or leave out META-INF/*.SF, *.RSA, *.DSA and *.EC"
        : "Exclude META-INF/*.SF, *.RSA, *.DSA and *.EC of the jars that are merged: %s. If it is to be signed, sign it last"
            .formatted(ways);
  }

  private String forEach(String separator, Map<Tool, String> cures) {
    return Stream.of(Tool.values())
        .filter(packager::mayBe)
        .filter(cures::containsKey)
        .map(cures::get)
        .collect(Collectors.joining(separator));
  }

  /** Sentences, of which some may be empty. */
  public static String join(String... cures) {
    return Stream.of(cures).filter(cure -> !cure.isEmpty()).collect(Collectors.joining(". "));
  }

  public static String fileOf(String service) {
    return ServiceFileFormat.FOLDER + "/" + service;
  }

  /** The end of a clause that starts with "so". */
  public static String throwsOn(String service) {
    return "ServiceLoader will throw ServiceConfigurationError when it loads " + service;
  }

  /** The same, for a service that is read by code with rules of its own. */
  public static String failsOwnReader(String service) {
    return "the code that reads the files of %s by itself cannot load it".formatted(service);
  }
}
