package dev.spindle.hints.server;

import dev.spindle.hints.Hint;
import dev.spindle.hints.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.services.LanguageClient;

/** What the server tells the editor of its own accord. */
final class Client {
  private final Set<String> said = ConcurrentHashMap.newKeySet();
  private final Map<Path, PublishDiagnosticsParams> published = new HashMap<>();
  private volatile Optional<LanguageClient> remote = Optional.empty();

  void connect(LanguageClient client) {
    remote = Optional.of(client);
  }

  void warnOnce(String message) {
    if (said.add(message)) {
      remote.ifPresent(
          client -> client.showMessage(new MessageParams(MessageType.Warning, message)));
    }
  }

  /**
   * Publishes for each file whose diagnostics or version changed, and for those in {@code
   * repeated}.
   */
  void publish(List<Hint> hints, Map<Path, Documents.Document> open, Set<Path> repeated) {
    Map<Path, List<Diagnostic>> byFile = new TreeMap<>();
    Stream.concat(published.keySet().stream(), open.keySet().stream())
        .forEach(file -> byFile.put(file, new ArrayList<>()));
    for (Hint hint : hints) {
      for (Hint.Place place : hint.places()) {
        byFile
            .computeIfAbsent(place.span().file(), unused -> new ArrayList<>())
            .add(diagnostic(hint, place));
      }
    }
    byFile.forEach(
        (file, diagnostics) -> {
          diagnostics.sort(
              Comparator.comparing((Diagnostic it) -> it.getRange().getStart().getLine())
                  .thenComparing(Diagnostic::getMessage));
          Documents.Document document = open.get(file);
          PublishDiagnosticsParams earlier = published.get(file);
          String uri =
              document == null && earlier != null ? earlier.getUri() : Documents.uriOf(file, open);
          PublishDiagnosticsParams params =
              new PublishDiagnosticsParams(
                  uri, diagnostics, document == null ? null : document.version());
          if (!params.equals(earlier) || repeated.contains(file)) {
            remote.ifPresent(client -> client.publishDiagnostics(params));
          }
          published.compute(
              file, (unused, old) -> document == null && diagnostics.isEmpty() ? null : params);
        });
  }

  static Diagnostic diagnostic(Hint hint, Hint.Place place) {
    DiagnosticSeverity severity =
        switch (hint.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case SUGGESTION -> DiagnosticSeverity.Information;
        };
    return new Diagnostic(
        range(place.span()), hint.message(), severity, "Spindle", hint.rule().name());
  }

  static Range range(Span span) {
    return new Range(
        new Position(span.startLine(), span.startColumn()),
        new Position(span.endLine(), span.endColumn()));
  }
}
