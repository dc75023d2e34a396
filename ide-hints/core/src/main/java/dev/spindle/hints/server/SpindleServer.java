package dev.spindle.hints.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The protocol's handshake, and its events about the workspace. */
final class SpindleServer implements LanguageServer, WorkspaceService {
  private final Documents documents = new Documents();
  private final Client client = new Client();
  private final Builds builds;
  private final Analyser analyser;
  private final DocumentService documentService;
  private volatile boolean shutDown;

  SpindleServer(Path scratch) {
    this.builds = new Builds(scratch, client);
    this.analyser = new Analyser(documents, builds, client);
    this.documentService = new DocumentService(documents, analyser, builds);
  }

  void connect(LanguageClient remote) {
    client.connect(remote);
  }

  @Override
  @SuppressWarnings("deprecation") // Some editors still send only rootUri.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    List<WorkspaceFolder> folders =
        Objects.requireNonNullElse(params.getWorkspaceFolders(), List.of());
    Stream.concat(
            folders.stream().map(WorkspaceFolder::getUri), Stream.ofNullable(params.getRootUri()))
        .forEach(uri -> Documents.pathOf(uri).ifPresent(builds::addFolder));

    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    WorkspaceFoldersOptions workspaceFolders = new WorkspaceFoldersOptions();
    workspaceFolders.setSupported(true);
    workspaceFolders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setCodeActionProvider(
        new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActionKind.SourceFixAll)));
    capabilities.setWorkspace(new WorkspaceServerCapabilities(workspaceFolders));
    return CompletableFuture.completedFuture(
        new InitializeResult(
            capabilities,
            new ServerInfo("Spindle", Main.class.getPackage().getImplementationVersion())));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return new CompletableFuture<Object>().completeOnTimeout(null, 0, TimeUnit.SECONDS);
  }

  @Override
  public void exit() {
    analyser.stop();
    System.exit(shutDown ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documentService;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params
        .getEvent()
        .getRemoved()
        .forEach(folder -> Documents.pathOf(folder.getUri()).ifPresent(builds::removeFolder));
    params
        .getEvent()
        .getAdded()
        .forEach(folder -> Documents.pathOf(folder.getUri()).ifPresent(builds::addFolder));
    analyser.changed();
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    analyser.changed();
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // All settings come from the build.
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to turn on.
  }
}
