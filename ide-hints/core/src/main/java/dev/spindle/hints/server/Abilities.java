package dev.spindle.hints.server;

import com.google.errorprone.annotations.Immutable;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** What the editor has announced, of the things that the server would use. */
@Immutable
record Abilities(
    boolean actionLiterals,
    boolean preferredActions,
    boolean versionedEdits,
    boolean createsFiles,
    boolean appliesEdits) {
  static final Abilities NONE = new Abilities(false, false, false, false, false);

  static Abilities of(@Nullable ClientCapabilities announced) {
    Optional<CodeActionCapabilities> actions =
        Optional.ofNullable(announced)
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCodeAction);
    Optional<WorkspaceClientCapabilities> workspace =
        Optional.ofNullable(announced).map(ClientCapabilities::getWorkspace);
    return new Abilities(
        actions.map(CodeActionCapabilities::getCodeActionLiteralSupport).isPresent(),
        actions.map(CodeActionCapabilities::getIsPreferredSupport).orElse(false),
        workspace
            .map(WorkspaceClientCapabilities::getWorkspaceEdit)
            .map(WorkspaceEditCapabilities::getDocumentChanges)
            .orElse(false),
        workspace
            .map(WorkspaceClientCapabilities::getWorkspaceEdit)
            .map(WorkspaceEditCapabilities::getResourceOperations)
            .filter(kinds -> kinds.contains(ResourceOperationKind.Create))
            .isPresent(),
        workspace.map(WorkspaceClientCapabilities::getApplyEdit).orElse(false));
  }
}
