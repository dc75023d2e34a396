package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The descriptor that the JVM makes up for a plain jar on the module path. */
final class AutomaticModule {
  private AutomaticModule() {}

  static ModuleInfo of(Jar jar) {
    Map<String, List<String>> provides = new TreeMap<>();
    jar.serviceFiles()
        .forEach(
            (service, file) -> {
              if (Names.isDotted(service) && !file.lines().isEmpty()) {
                provides.put(service, file.entries());
              }
            });
    String name =
        jar.root()
            .attribute("Automatic-Module-Name")
            .orElseGet(
                () ->
                    jar.root().stem().replaceAll("[^A-Za-z0-9]+", ".").replaceAll("^\\.|\\.$", ""));
    return new ModuleInfo(
        name, true, List.of(), Map.of(), Set.of(), provides, jar.packages(), false);
  }
}
