package dev.spindle.hints.server;

import dev.spindle.hints.Edits;
import dev.spindle.hints.Hint;
import dev.spindle.hints.Hint.Change;
import dev.spindle.hints.Hint.Remedy;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** The fixes on offer in one file. */
record CodeActions(
    Path file, List<Hint> hints, WorkspaceEdits edits, Function<Path, Charset> encodings) {

  /** For an editor that is to run this source action on save, and no other tool's. */
  private static final String OWN_FIX_ALL = CodeActionKind.SourceFixAll + ".spindle";

  static final List<String> KINDS =
      List.of(CodeActionKind.QuickFix, CodeActionKind.SourceFixAll, OWN_FIX_ALL);
  static final Range EVERYWHERE = new Range(new Position(0, 0), new Position(Integer.MAX_VALUE, 0));

  /** The actions for the lines of a range; {@code only} limits their kinds. */
  List<CodeAction> at(Range range, @Nullable List<String> only) {
    List<CodeAction> actions = new ArrayList<>();
    List<Remedy> certain = new ArrayList<>();
    for (Hint hint : hints) {
      for (Hint.Place place : hint.places()) {
        if (!place.span().file().equals(file)) {
          continue;
        }
        List<Remedy> fixes = hint.fixes().stream().filter(this::canApply).toList();
        fixes.stream()
            .limit(1)
            .filter(fix -> !fix.guess() && !certain.contains(fix))
            .forEach(certain::add);
        if (place.span().startLine() <= range.getEnd().getLine()
            && range.getStart().getLine() <= place.span().endLine()) {
          actions.addAll(quickFixes(hint, place, fixes));
        }
      }
    }
    if (!certain.isEmpty()) {
      actions.add(
          action(
              "Apply all of Spindle's fixes for this file",
              only != null && only.contains(OWN_FIX_ALL)
                  ? OWN_FIX_ALL
                  : CodeActionKind.SourceFixAll,
              Edits.changesOf(Edits.compatible(certain))));
    }
    return actions.stream()
        .filter(
            action ->
                only == null
                    || only.stream()
                        .anyMatch(
                            kind ->
                                kind.isEmpty() || (action.getKind() + ".").startsWith(kind + ".")))
        .toList();
  }

  private List<CodeAction> quickFixes(Hint hint, Hint.Place place, List<Remedy> fixes) {
    List<CodeAction> actions = new ArrayList<>();
    for (Remedy remedy :
        Stream.concat(fixes.stream(), place.suppression().filter(this::canApply).stream())
            .distinct()
            .toList()) {
      String where =
          remedy.file().equals(file) || remedy.title().endsWith("/" + remedy.file().getFileName())
              ? ""
              : " in " + remedy.file().getFileName();
      CodeAction action = action(remedy.title() + where, CodeActionKind.QuickFix, remedy.changes());
      action.setDiagnostics(List.of(Client.diagnostic(hint, place)));
      action.setIsPreferred(actions.isEmpty() && !remedy.guess());
      actions.add(action);
    }
    return actions;
  }

  /** Not if it needs to change bytes, or if its file is no longer what it was worked out for. */
  private boolean canApply(Remedy remedy) {
    Documents.Document document = edits.open().get(remedy.file());
    try {
      String text =
          document != null
              ? document.text()
              : new String(Files.readAllBytes(remedy.file()), encodings.apply(remedy.file()));
      return text.hashCode() == remedy.textHash()
          && remedy.changes().stream().allMatch(change -> change.reencoded().isEmpty());
    } catch (IOException absent) {
      return remedy.textHash() == "".hashCode() && edits.canCreate(remedy.file());
    }
  }

  private CodeAction action(String title, String kind, List<Change> changes) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    action.setEdit(edits.of(changes));
    return action;
  }
}
