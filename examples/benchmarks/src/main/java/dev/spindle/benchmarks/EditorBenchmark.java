package dev.spindle.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** From an edit to its diagnostic, over the language server's standard input and output. */
final class EditorBenchmark implements LanguageClient {
  private static final int SERVICES = 20;
  private static final int PROVIDERS = 400;
  private static final int FILES = 2000;
  private static final int WARM_UP = 50;
  private static final int EDITS = 500;
  private static final String EDITED = "src/s0/Provider0.java";

  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

  static void run(Report report) throws IOException, InterruptedException {
    Workload workload = module();
    List<Path> processors =
        Stream.concat(
                ErrorProne.WITH_CHECKS.stream(),
                Tool.jars("spindle-ide-hints spindle-audit gson").stream())
            .toList();
    Samples builds = new Samples();
    for (int round = 0; round < 3; round++) {
      builds.add(
          1000
              * workload.compile(
                  processors, ErrorProne.options("", "-Xplugin:SpindleHints dir=hints")));
    }
    Process server =
        new ProcessBuilder(
                Workload.jdkTool("java"),
                "-jar",
                Tool.jars("spindle-ide-hints-all").get(0).toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      EditorBenchmark editor = new EditorBenchmark();
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              editor,
              server.getInputStream(),
              server.getOutputStream(),
              threads,
              consumer -> consumer);
      Future<?> listening = launcher.startListening();
      editor.measure(launcher.getRemoteProxy(), workload, server.pid(), builds.median(), report);
      listening.cancel(true);
    } finally {
      server.destroy();
      threads.shutdownNow();
    }
  }

  private void measure(
      LanguageServer server, Workload workload, long pid, double build, Report report)
      throws IOException, InterruptedException {
    InitializeParams initialize = new InitializeParams();
    initialize.setCapabilities(new ClientCapabilities());
    initialize.setWorkspaceFolders(
        List.of(new WorkspaceFolder(workload.folder.toUri().toString(), "bench")));
    server.initialize(initialize).join();
    String uri = workload.folder.resolve(EDITED).toUri().toString();
    String text = Files.readString(workload.folder.resolve(EDITED));
    long opened = System.nanoTime();
    server
        .getTextDocumentService()
        .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "java", 0, text)));
    await(0, 0);
    double first = (System.nanoTime() - opened) / 1e6;

    Samples edits = new Samples();
    double heapBefore = 0;
    for (int version = 1; version <= WARM_UP + EDITS; version++) {
      // Every other id breaks the pattern.
      String edited = text.replace("\"p0\"", (version % 2 == 1 ? "\"P_" : "\"p-") + version + '"');
      long start = System.nanoTime();
      server
          .getTextDocumentService()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(uri, version),
                  List.of(new TextDocumentContentChangeEvent(edited))));
      await(version, version % 2);
      if (version > WARM_UP) {
        edits.add((System.nanoTime() - start) / 1e6);
      } else if (version == WARM_UP) {
        heapBefore = liveMegabytes(workload, pid);
      }
    }
    report.table("Edit to diagnostic, in a module of 2,000 files", "", "ms", "Ratio");
    report.row("Full compile with Error Prone | %.0f | 1", build);
    report.row("First diagnostics after opening | %.0f | %.3f", first, first / build);
    report.row("Edit, median | %.0f | %.3f", edits.median(), edits.median() / build);
    report.row(
        "Edit, 95th percentile | %.0f | %.3f", edits.quantile(0.95), edits.quantile(0.95) / build);
    report.table("The server's live heap", "Before 500 edits", "After");
    report.row("%.1f MB | %.1f MB", heapBefore, liveMegabytes(workload, pid));
  }

  private void await(int version, int diagnostics) throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams params =
          Objects.requireNonNull(published.poll(5, TimeUnit.MINUTES), "The server is silent");
      if (Objects.equals(params.getVersion(), version)) {
        if (params.getDiagnostics().size() != diagnostics) {
          throw new IllegalStateException("Unexpected diagnostics: " + params);
        }
        return;
      }
    }
  }

  /** A class histogram starts with a full collection, and ends with the total. */
  private static double liveMegabytes(Workload workload, long pid)
      throws IOException, InterruptedException {
    String histogram =
        workload.run("jcmd", List.of(String.valueOf(pid), "GC.class_histogram")).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6;
  }

  private static Workload module() throws IOException {
    Workload workload =
        new Workload("editor", Tool.SPINDLE)
            .withProviders(SERVICES, PROVIDERS, unused -> "")
            .withModule(SERVICES, PROVIDERS, true);
    for (int s = 0; s < SERVICES; s++) {
      workload.add(
          "s" + s + "/Service.java",
          "package s%d;\nimport dev.spindle.*;\n@ServiceDefinition\npublic interface Service { @ServiceId(pattern = ServiceId.KEBAB_CASE) String name(); }\n"
              .formatted(s));
    }
    for (int i = SERVICES + PROVIDERS + 1; i < FILES; i++) {
      workload.add(
          "app/Plain" + i + ".java",
          "package app;\npublic final class Plain%d {\n  public int length(java.util.List<String> words) { return words.stream().mapToInt(String::length).sum(); }\n}\n"
              .formatted(i));
    }
    return workload;
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params);
  }

  @Override
  public void showMessage(MessageParams message) {
    System.err.println(message.getMessage());
  }

  @Override
  public void logMessage(MessageParams message) {
    showMessage(message);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.failedFuture(new UnsupportedOperationException(request.getMessage()));
  }

  @Override
  public void telemetryEvent(Object event) {}
}
