package dev.spindle.audit.evidence;

import dev.spindle.audit.classfile.Names;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The signs that a class is meant as a provider, for sources and for their classes alike. */
public final class PlainProviders {
  /** The JDK loads other services too, which programs mostly make or name by themselves. */
  private static final Pattern JDK_PLUGINS =
      Pattern.compile(
          "(?!java\\.security\\.Provider$).*(Provider|Spi|FileTypeDetector|LoggerFinder|ScriptEngineFactory"
              + "|processing\\.Processor|util\\.Plugin|sql\\.Driver|FileReader|FileWriter)");

  /** Annotations that only describe. Any other may have a framework find the class. */
  private static final Pattern DESCRIPTIVE =
      Pattern.compile(
          "java\\.lang\\.SuppressWarnings|kotlin\\.Metadata|javax\\.annotation\\.processing\\.Supported.*"
              + "|(lombok|org\\.jspecify|org\\.checkerframework|org\\.apiguardian|org\\.jetbrains\\.annotations"
              + "|com\\.google\\.errorprone|net\\.jcip|javax\\.annotation\\.concurrent|edu\\.umd\\.cs\\.findbugs)\\..*");

  /** For a class of any other package, a class loader would search every module. */
  private static final Set<String> JDK_PACKAGES =
      ModuleLayer.boot().modules().stream()
          .flatMap(module -> module.getPackages().stream())
          .collect(Collectors.toSet());

  private PlainProviders() {}

  public static boolean isPluginOfJdk(String service) {
    return JDK_PLUGINS.matcher(service).matches() && Lookups.areMadeByJdkFor(service);
  }

  public static boolean isOfJdk(String name) {
    return name.startsWith("java.")
        || (JDK_PACKAGES.contains(Names.packageOf(name))
            && ClassLoader.getPlatformClassLoader().getResource(Names.fileOf(name)) != null);
  }

  public static boolean onlyDescribes(String annotation) {
    return DESCRIPTIVE.matcher(annotation).matches();
  }
}
