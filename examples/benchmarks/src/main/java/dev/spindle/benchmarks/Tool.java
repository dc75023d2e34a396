package dev.spindle.benchmarks;

import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A way to register providers: its jars, and its annotation with a place for the service. */
enum Tool {
  NONE("plain javac", "", "", ""),
  SPINDLE(
      "Spindle",
      "@dev.spindle.ServiceProvider(%s.class)",
      "spindle-annotations",
      "spindle-annotations spindle-generator"),
  METAINF_SERVICES(
      "metainf-services",
      "@org.kohsuke.MetaInfServices(%s.class)",
      "metainf-services",
      "metainf-services"),
  AUTO_SERVICE(
      "AutoService",
      "@com.google.auto.service.AutoService(%s.class)",
      "auto-service-annotations",
      "auto-service auto-service-annotations auto-common guava failureaccess"),
  AVAJE(
      "avaje-spi-service",
      "@io.avaje.spi.ServiceProvider(%s.class)",
      "avaje-spi-service",
      "avaje-spi-service avaje-spi-core"),
  NETBEANS(
      "NetBeans Lookup",
      "@org.openide.util.lookup.ServiceProvider(service = %s.class)",
      "org-openide-util-lookup",
      "org-openide-util-lookup"),
  SERVICE_UTIL(
      "java-service-util",
      "@nbbrd.service.ServiceProvider(%s.class)",
      "java-service-annotation",
      "java-service-processor java-service-annotation");

  final String title;
  private final String annotation;
  private final String library;
  private final String processor;

  Tool(String title, String annotation, String library, String processor) {
    this.title = title;
    this.annotation = annotation;
    this.library = library;
    this.processor = processor;
  }

  /** The name of its annotations' module. */
  String module() {
    return ModuleFinder.of(library().get(0)).findAll().iterator().next().descriptor().name();
  }

  String annotation(String service) {
    return annotation.replace("%s", service);
  }

  /** The package of its ServiceDefinition, for the two that generate loaders. */
  String definitionPackage() {
    return this == SPINDLE ? "dev.spindle" : "nbbrd.service";
  }

  List<Path> library() {
    return jars(library);
  }

  List<Path> processor() {
    return jars(processor);
  }

  static List<Path> jars(String names) {
    return Stream.of(names.split(" "))
        .filter(name -> !name.isEmpty())
        .map(name -> Path.of("target", "toolchain", name + ".jar"))
        .map(jar -> Files.exists(jar) ? jar : Path.of("target", "peers").resolve(jar.getFileName()))
        .map(Path::toAbsolutePath)
        .toList();
  }
}
