package dev.spindle.model;

import java.util.Optional;

/** The other annotation processors that write service files. */
public enum OtherTool {
  JAVA_SERVICE_UTIL("nbbrd.service.ServiceProvider", "nbbrd.service.ServiceProvider.List"),
  AUTO_SERVICE("com.google.auto.service.AutoService", ""),
  META_INF_SERVICES("org.kohsuke.MetaInfServices", ""),
  AVAJE_SPI("io.avaje.spi.ServiceProvider", ""),
  NETBEANS("org.openide.util.lookup.ServiceProvider", "org.openide.util.lookup.ServiceProviders");

  private final String annotation;
  private final String container;

  OtherTool(String annotation, String container) {
    this.annotation = annotation;
    this.container = container;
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

  public String annotation() {
    return annotation;
  }

  public boolean isContainer(String annotationName) {
    return !container.isEmpty() && container.equals(annotationName);
  }
}
