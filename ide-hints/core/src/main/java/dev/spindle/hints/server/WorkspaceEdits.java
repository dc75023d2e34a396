package dev.spindle.hints.server;

import dev.spindle.hints.Hint.Change;
import dev.spindle.hints.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Writes changes in the protocol's form. An editor that takes each file's version can refuse a
 * stale edit.
 */
record WorkspaceEdits(Workspace workspace, Map<Path, Documents.Document> open, Abilities editor) {
  boolean canCreate(Path file) {
    return editor.versionedEdits() && editor.createsFiles() && isNew(file);
  }

  private boolean isNew(Path file) {
    return !open.containsKey(file) && !Files.exists(file);
  }

  WorkspaceEdit of(List<Change> changes) {
    Map<String, List<TextEdit>> byUri = new TreeMap<>();
    List<Either<TextDocumentEdit, ResourceOperation>> documents = new ArrayList<>();
    byFile(changes)
        .forEach(
            (file, edits) -> {
              VersionedTextDocumentIdentifier id = new VersionedTextDocumentIdentifier();
              id.setUri(workspace.uriOf(file, open));
              Optional.ofNullable(open.get(file)).ifPresent(it -> id.setVersion(it.version()));
              byUri.put(id.getUri(), edits);
              if (isNew(file)) {
                documents.add(Either.forRight(new CreateFile(id.getUri())));
              }
              documents.add(Either.forLeft(new TextDocumentEdit(id, edits)));
            });
    boolean versioned = editor.versionedEdits();
    WorkspaceEdit edit = versioned ? new WorkspaceEdit(documents) : new WorkspaceEdit(byUri);
    if (versioned) {
      // LSP4J starts with an empty table, which some editors would take for the whole edit.
      edit.setChanges(null);
    }
    return edit;
  }

  /** Editors disagree on the order of insertions at one place, so they become one. */
  private static Map<Path, List<TextEdit>> byFile(List<Change> changes) {
    Map<Span, String> texts =
        new TreeMap<>(Comparator.comparing(Span::file).thenComparing(Span.ORDER));
    changes.forEach(change -> texts.merge(change.span(), change.text(), String::concat));
    Map<Path, List<TextEdit>> edits = new TreeMap<>();
    texts.forEach(
        (span, text) -> {
          List<TextEdit> inFile = edits.computeIfAbsent(span.file(), unused -> new ArrayList<>());
          TextEdit last = inFile.isEmpty() ? null : inFile.get(inFile.size() - 1);
          Range range = Client.range(span);
          if (last != null && last.getRange().getEnd().equals(range.getStart())) {
            last.getRange().setEnd(range.getEnd());
            last.setNewText(last.getNewText() + text);
          } else {
            inFile.add(new TextEdit(range, text));
          }
        });
    return edits;
  }
}
