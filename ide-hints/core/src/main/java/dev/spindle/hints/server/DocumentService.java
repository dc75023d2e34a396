package dev.spindle.hints.server;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The protocol's events and requests about documents. */
record DocumentService(Documents documents, Analyser analyser, Fixes fixes)
    implements TextDocumentService {

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    documents.put(
        new Documents.Document(
            item.getUri(), item.getVersion(), Objects.requireNonNull(item.getText()), false));
    analyser.changed();
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      // The server asks for whole texts, and a fragment must not be taken for one.
      if (change.getRange() == null && change.getText() != null) {
        documents.put(
            new Documents.Document(
                id.getUri(),
                Objects.requireNonNullElse(id.getVersion(), 0),
                change.getText(),
                true));
      }
    }
    analyser.changed();
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    documents.saved(params.getTextDocument().getUri());
    analyser.saved(Uris.pathOf(params.getTextDocument().getUri()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params.getTextDocument().getUri());
    analyser.changed();
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return fixes.offer(params);
  }
}
