package dev.spindle.hints.server;

import com.google.gson.JsonPrimitive;
import dev.spindle.sarif.Sarif;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Offers fixes in the form that the editor takes: as code actions, or else as commands. */
record Fixes(
    Documents documents, Workspace workspace, Analyser analyser, Builds builds, Client client) {
  static final String COMMAND = "spindle.applyFix";

  CompletableFuture<List<Either<Command, CodeAction>>> offer(CodeActionParams params) {
    String uri = params.getTextDocument().getUri();
    Abilities abilities = client.abilities();
    if (!abilities.actionLiterals() && !abilities.appliesEdits()) {
      return CompletableFuture.completedFuture(List.of());
    }
    return actions(
            uri,
            params.getRange(),
            params.getContext() == null ? null : params.getContext().getOnly())
        .thenApply(actions -> actions.stream().map(action -> present(action, uri)).toList());
  }

  private Either<Command, CodeAction> present(CodeAction action, String uri) {
    if (!client.abilities().actionLiterals()) {
      return Either.forLeft(new Command(action.getTitle(), COMMAND, List.of(uri, keyOf(action))));
    }
    if (!client.abilities().preferredActions()) {
      action.setIsPreferred(null);
    }
    return Either.forRight(action);
  }

  /** It covers the edit, so a command that has gone stale finds nothing to apply. */
  private static String keyOf(CodeAction action) {
    return Sarif.digest(action.getTitle() + action.getEdit());
  }

  CompletableFuture<Object> execute(ExecuteCommandParams params) {
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    if (!COMMAND.equals(params.getCommand())
        || arguments.size() != 2
        || !(arguments.get(0) instanceof JsonPrimitive uri)
        || !(arguments.get(1) instanceof JsonPrimitive key)) {
      throw refusal(ResponseErrorCode.InvalidParams, "Spindle did not offer this command");
    }
    return actions(uri.getAsString(), CodeActions.EVERYWHERE, null)
        .thenCompose(
            actions ->
                client.apply(
                    actions.stream()
                        .filter(action -> keyOf(action).equals(key.getAsString()))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                refusal(
                                    ResponseErrorCode.ContentModified,
                                    "The file has changed since this fix was offered"))));
  }

  private static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  private CompletableFuture<List<CodeAction>> actions(
      String uri, Range range, @Nullable List<String> only) {
    Optional<Path> file = Uris.pathOf(uri);
    if (file.isEmpty()) {
      return CompletableFuture.completedFuture(List.of());
    }
    return analyser
        .currentHints()
        .thenApply(
            hints -> {
              WorkspaceEdits edits =
                  new WorkspaceEdits(workspace, documents.snapshot(), client.abilities());
              return new CodeActions(file.get(), hints, edits, builds::encodingOf).at(range, only);
            });
  }
}
