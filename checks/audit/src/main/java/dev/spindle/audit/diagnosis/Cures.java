package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.model.ServiceFileFormat;
import java.util.Optional;

/** The settings that cure what packagers do, in the words that several rules use. */
public final class Cures {
  public static final String MERGE =
      "Merge the service files: with the shade plugin, add ServicesResourceTransformer; with the"
          + " assembly plugin, use a descriptor with the containerDescriptorHandler metaInf-services;"
          + " in Gradle, use the Shadow plugin with mergeServiceFiles()";

  public static final String RELOCATE =
      "Add ServicesResourceTransformer to the shade plugin, or call Shadow's mergeServiceFiles(), which relocate the service files too";

  public static final String JOIN =
      "End each service file with a newline, or merge them with the shade plugin's"
          + " ServicesResourceTransformer in place of AppendingTransformer or concatenation";

  public static final String KEEP_RULES =
      "give ProGuard the keep rules that \"services --format proguard\" prints for its inputs";

  private Cures() {}

  /** {@code input} is the jar that had the class, where that is known. */
  public static String keep(Optional<Jar> input) {
    return "With minimizeJar, give the shade plugin <filter><artifact>*:%s</artifact><includes><include>**</include></includes></filter>. With Shadow, exclude that dependency in minimize. Or %s"
        .formatted(input.map(jar -> jar.root().stem()).orElse("ARTIFACT"), KEEP_RULES);
  }

  public static String fileOf(String service) {
    return ServiceFileFormat.FOLDER + "/" + service;
  }

  /** The end of a clause that starts with "so". */
  public static String throwsOn(String service) {
    return "ServiceLoader will throw ServiceConfigurationError when it loads " + service;
  }
}
