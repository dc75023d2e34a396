package dev.spindle.hints.server;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.spindle.hints.build.Stamps;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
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
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The protocol's handshake, and its events about the workspace. */
final class SpindleServer implements LanguageServer, WorkspaceService {
  private final Documents documents = new Documents();
  private final Workspace workspace = new Workspace();
  private final Client client = new Client(workspace);
  private final Consent consent;
  private final Analyser analyser;
  private final Fixes fixes;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile Lifecycle.Phase phase = Lifecycle.Phase.NEW;

  private SpindleServer(Path scratch, Stamps stamps) {
    this.consent = new Consent(stamps, workspace, client);
    Builds builds = new Builds(workspace, consent, client);
    this.analyser = new Analyser(documents, builds, client, scratch);
    this.fixes = new Fixes(documents, workspace, analyser, builds, client);
  }

  /** Serves until the editor says {@code exit} or goes away, and returns the exit status. */
  static int serve(InputStream in, OutputStream out, Path scratch, Stamps stamps) {
    SpindleServer server = new SpindleServer(scratch, stamps);
    ExecutorService threads = Executors.newCachedThreadPool();
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(
            server, in, out, threads, new Lifecycle(() -> server.phase)::wrap);
    server.client.connect(launcher.getRemoteProxy());
    threads.execute(() -> server.exitAfter(launcher.startListening()));
    boolean orderly = server.ended.join();
    server.analyser.stop();
    threads.shutdownNow();
    return orderly ? 0 : 1;
  }

  private void exitAfter(Future<?> listening) {
    try {
      listening.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      System.getLogger(SpindleServer.class.getName())
          .log(System.Logger.Level.ERROR, "The connection failed", e);
    } finally {
      exit();
    }
  }

  @Override
  @SuppressWarnings("deprecation") // Some editors still send only rootUri.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    List<WorkspaceFolder> folders =
        Objects.requireNonNullElse(params.getWorkspaceFolders(), List.of());
    Stream.concat(
            folders.stream().map(WorkspaceFolder::getUri), Stream.ofNullable(params.getRootUri()))
        .forEach(workspace::add);
    client.announce(Abilities.of(params.getCapabilities()));
    if (params.getInitializationOptions() instanceof JsonObject options
        && new JsonPrimitive(true).equals(options.get("trustWorkspace"))) {
      consent.trustWorkspace();
    }
    phase = Lifecycle.Phase.RUNNING;

    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    WorkspaceFoldersOptions workspaceFolders = new WorkspaceFoldersOptions();
    workspaceFolders.setSupported(true);
    workspaceFolders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    if (client.abilities().actionLiterals()) {
      capabilities.setCodeActionProvider(new CodeActionOptions(CodeActions.KINDS));
    } else if (client.abilities().appliesEdits()) {
      capabilities.setCodeActionProvider(true);
      capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(Fixes.COMMAND)));
    }
    capabilities.setWorkspace(new WorkspaceServerCapabilities(workspaceFolders));
    return CompletableFuture.completedFuture(
        new InitializeResult(
            capabilities,
            new ServerInfo("Spindle", Main.class.getPackage().getImplementationVersion())));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    phase = Lifecycle.Phase.SHUT_DOWN;
    analyser.stop();
    return new CompletableFuture<Object>().completeOnTimeout(null, 0, TimeUnit.SECONDS);
  }

  @Override
  public void exit() {
    ended.complete(phase == Lifecycle.Phase.SHUT_DOWN);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new DocumentService(documents, analyser, fixes);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> workspace.remove(folder.getUri()));
    params.getEvent().getAdded().forEach(folder -> workspace.add(folder.getUri()));
    analyser.changed();
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return fixes.execute(params);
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
