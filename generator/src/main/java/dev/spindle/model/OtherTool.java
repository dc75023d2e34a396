package dev.spindle.model;

import java.util.Optional;

/** The other annotation processors that write service files. */
public enum OtherTool {
  JAVA_SERVICE_UTIL(
      "nbbrd.service.ServiceProvider",
      "nbbrd.service.ServiceProvider.List",
      "com.github.nbbrd.java-service-util:java-service-processor"),
  AUTO_SERVICE("com.google.auto.service.AutoService", "", "com.google.auto.service:auto-service"),
  META_INF_SERVICES(
      "org.kohsuke.MetaInfServices", "", "org.kohsuke.metainf-services:metainf-services"),
  AVAJE_SPI("io.avaje.spi.ServiceProvider", "", "io.avaje:avaje-spi-service"),
  NETBEANS(
      "org.openide.util.lookup.ServiceProvider",
      "org.openide.util.lookup.ServiceProviders",
      "org.netbeans.api:org-openide-util-lookup");

  private final String annotation;
  private final String container;
  private final String processor;

  OtherTool(String annotation, String container, String processor) {
    this.annotation = annotation;
    this.container = container;
    this.processor = processor;
  }

  /** The tool whose annotation of this name registers providers. */
  public static Optional<OtherTool> registering(String annotationName) {
    for (OtherTool tool : values()) {
      if (tool.annotation.equals(annotationName) || tool.isContainer(annotationName)) {
        return Optional.of(tool);
      }
    }
    return Optional.empty();
  }

  /** Whether a source has the package and the name of one's annotation. */
  public static boolean mayBeUsedIn(String source) {
    for (OtherTool tool : values()) {
      int dot = tool.annotation.lastIndexOf('.');
      if (source.contains(tool.annotation.substring(0, dot))
          && source.contains(tool.annotation.substring(dot + 1))) {
        return true;
      }
    }
    return false;
  }

  public String annotation() {
    return annotation;
  }

  /** The coordinates of its processor. */
  public String processor() {
    return processor;
  }

  public boolean isContainer(String annotationName) {
    return !container.isEmpty() && container.equals(annotationName);
  }
}
