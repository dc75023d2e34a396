package dev.spindle.audit.application;

import dev.spindle.audit.path.Root;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What a manifest tells an OSGi framework. */
public record Bundle(Root root) {
  private static final String NAMESPACE = "osgi.serviceloader";

  /** The services that it offers to a Service Loader Mediator. */
  public Set<String> offered() {
    Set<String> services = new TreeSet<>();
    for (List<String> clause : clausesOf("Provide-Capability")) {
      for (String part : clause.contains(NAMESPACE) ? clause : List.<String>of()) {
        String[] attribute = part.split("\\s*=\\s*", 2);
        // An attribute can state its type, as in osgi.serviceloader:List<String>.
        if (attribute.length == 2 && (attribute[0] + ":").startsWith(NAMESPACE + ":")) {
          services.addAll(List.of(attribute[1].replace("\"", "").strip().split("\\s*,\\s*")));
        }
      }
    }
    return services;
  }

  public boolean imports(String packageName) {
    return clausesOf("Import-Package").stream().anyMatch(clause -> clause.contains(packageName));
  }

  /** Whether it says what it exports, and this is not among it. */
  public boolean hides(String packageName) {
    List<List<String>> exports = clausesOf("Export-Package");
    return !exports.isEmpty() && exports.stream().noneMatch(clause -> clause.contains(packageName));
  }

  /**
   * Commas part the clauses of a header, and semicolons their names and attributes, outside quotes.
   */
  private List<List<String>> clausesOf(String header) {
    List<List<String>> clauses = new ArrayList<>();
    List<String> clause = new ArrayList<>();
    String text = root.attribute(header).map(value -> value + ",").orElse("");
    boolean quoted = false;
    for (int start = 0, i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"' && (i == 0 || text.charAt(i - 1) != '\\');
      if (!quoted && (c == ';' || c == ',')) {
        clause.add(text.substring(start, i).strip());
        start = i + 1;
      }
      if (!quoted && c == ',') {
        clauses.add(clause);
        clause = new ArrayList<>();
      }
    }
    return clauses;
  }
}
