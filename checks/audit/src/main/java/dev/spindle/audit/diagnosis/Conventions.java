package dev.spindle.audit.diagnosis;

import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Registration;
import dev.spindle.audit.lookup.Search;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What is known of the ways in which libraries use {@code META-INF/services}. */
public final class Conventions {
  /** Services whose owners take the first provider, unless a system property names another. */
  private static final Pattern TAKES_FIRST =
      Pattern.compile(
          String.join(
              "|",
              "org\\.slf4j\\.spi\\.SLF4JServiceProvider",
              "java\\.lang\\.System\\$LoggerFinder",
              "java\\.nio\\.channels\\.spi\\.(Selector|AsynchronousChannel)Provider",
              "javax\\.xml\\.stream\\.XML(Input|Output|Event)Factory",
              "javax\\.xml\\.parsers\\.(DocumentBuilder|SAXParser)Factory",
              "javax\\.xml\\.transform\\.TransformerFactory",
              "javax\\.xml\\.datatype\\.DatatypeFactory",
              "(javax|jakarta)\\.json\\.(spi\\.JsonProvider|bind\\.spi\\.JsonbProvider)",
              "(javax|jakarta)\\.xml\\.bind\\.JAXBContextFactory",
              "(javax|jakarta)\\.ws\\.rs\\.(ext\\.RuntimeDelegate|client\\.ClientBuilder)",
              "(javax|jakarta)\\.el\\.ExpressionFactory"));

  /** Services that the JDK loads with the system class loader, and that nobody else loads. */
  private static final Set<String> OF_SYSTEM_CLASS_LOADER =
      Set.of(
          "java.lang.System$LoggerFinder",
          "java.net.spi.URLStreamHandlerProvider",
          "java.nio.channels.spi.AsynchronousChannelProvider",
          "java.nio.channels.spi.SelectorProvider",
          "java.nio.charset.spi.CharsetProvider",
          "java.nio.file.spi.FileTypeDetector",
          "java.time.zone.ZoneRulesProvider",
          "java.util.spi.ResourceBundleControlProvider");

  private Conventions() {}

  public static boolean takesFirst(String service) {
    return TAKES_FIRST.matcher(service).matches();
  }

  /** Jersey's client and server each bring one, and the client's looks for the server's itself. */
  public static boolean yieldsToRivals(String provider) {
    return provider.equals("org.glassfish.jersey.internal.RuntimeDelegateImpl");
  }

  /** On the class path, Brotli4j finds its native library as a resource. */
  public static boolean isForModulePathOnly(String service) {
    return service.equals("com.aayushatharva.brotli4j.service.BrotliNativeProvider");
  }

  /** The registrations that work for whoever reads the file. */
  public static List<Registration> working(Launch launch, String service) {
    Search search = launch.search(service);
    return Stream.concat(
            search.providers().stream().flatMap(provider -> provider.registration().stream()),
            search.failures().stream()
                .filter(
                    at ->
                        launch.classes().jarOf(at.provider()).isPresent()
                            && launch.readership().isReadByOwnCode(service)))
        .toList();
  }

  public static boolean needsSystemClassLoader(String service) {
    return OF_SYSTEM_CLASS_LOADER.contains(service);
  }
}
