package dev.spindle.examples.tour.facade;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.examples.tour.facade.internal.SpiLoader;
import java.util.List;
import java.util.Optional;

/** Callers see neither the SPI's loader nor how many plugins there are. */
public final class FileTypes {
  private final List<Spi> plugins = SpiLoader.load();

  public String of(String fileName) {
    return plugins.stream()
        .flatMap(plugin -> plugin.detect(fileName).stream())
        .findFirst()
        .orElse("application/octet-stream");
  }

  @ServiceDefinition(
      quantifier = Quantifier.MULTIPLE,
      loaderName = "{{packageName}}.internal.{{simpleName}}Loader")
  public interface Spi {
    Optional<String> detect(String fileName);
  }
}
