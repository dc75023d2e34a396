package dev.spindle.audit.output;

import static dev.spindle.sarif.Json.object;

import com.google.gson.JsonObject;
import dev.spindle.audit.application.Coverage;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Provider;
import dev.spindle.audit.lookup.Search;
import dev.spindle.audit.path.Gap;
import dev.spindle.sarif.Json;
import dev.spindle.servicefiles.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The services that an application provides or loads, each with its providers in order. */
public record ServiceList(Launch launch) {

  /** Without the files that merely lie in {@code META-INF/services}. */
  List<String> services() {
    Set<String> names = new TreeSet<>(launch.registeredServices());
    names.addAll(launch.loadedServices());
    return names.stream()
        .filter(
            name ->
                launch.classes().mayExist(name)
                    || launch.search(name).providers().stream()
                        .anyMatch(provider -> launch.classes().isSubtype(provider.name(), name)))
        .toList();
  }

  public String text() {
    List<String> lines = new ArrayList<>();
    for (String service : services()) {
      Search search = launch.search(service);
      lines.add(service + (launch.classes().mayExist(service) ? "" : " (not on the path)"));
      search
          .providers()
          .forEach(
              provider -> lines.add("  %s (%s)".formatted(provider.name(), provider.source())));
      if (brokenOf(service) > 0) {
        lines.add(
            "  "
                + TextReport.count(brokenOf(service), "registration")
                + " will make ServiceLoader throw. Run \"check\"");
      } else if (!search.failures().isEmpty()) {
        lines.add("  read by its library's own code, which may take further entries");
      } else if (search.providers().isEmpty()) {
        lines.add("  no provider");
      }
    }
    if (lines.isEmpty()) {
      lines.add("No service is provided or loaded.");
    }
    return lines.stream().map(line -> Printable.escape(line) + "\n").collect(Collectors.joining());
  }

  public String json(Coverage read) {
    List<JsonObject> services = new ArrayList<>();
    for (String service : services()) {
      Search search = launch.search(service);
      services.add(
          object(
              "service", service,
              "present", launch.classes().mayExist(service),
              "providers", search.providers().stream().map(ServiceList::json).toList(),
              "broken", brokenOf(service)));
    }
    return Json.print(
        object(
            "services",
            services,
            "read",
            object("jars", read.jars(), "services", read.services(), "providers", read.providers()),
            "unread",
            read.unread().stream().map(Gap::text).toList()));
  }

  private int brokenOf(String service) {
    int failures = launch.search(service).failures().size();
    return failures == 0 || launch.readership().isReadByOwnCode(service) ? 0 : failures;
  }

  private static JsonObject json(Provider provider) {
    return provider
        .registration()
        .map(
            at ->
                object(
                    "class",
                    provider.name(),
                    "jar",
                    provider.source(),
                    "path",
                    at.jar().root().place().toString()))
        .orElseGet(() -> object("class", provider.name(), "jdkModule", provider.source()));
  }
}
