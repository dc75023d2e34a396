package dev.spindle.hints.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.spindle.testing.Project;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A minimal client, on the server's streams. It shares no code with it. */
public final class Editor implements AutoCloseable {
  public static final Map<String, Object> LITERALS =
      Map.of("codeActionKind", Map.of("valueSet", List.of("quickfix", "source")));
  public static final Map<String, Object> CAPABILITIES =
      Map.of(
          "textDocument",
              Map.of(
                  "codeAction",
                  Map.of("codeActionLiteralSupport", LITERALS, "isPreferredSupport", true)),
          "workspace", Map.of("workspaceEdit", Map.of("documentChanges", true)));
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Project project;
  private final InputStream responses;
  private final OutputStream requests;
  private final CompletableFuture<Integer> status;
  private final List<JsonNode> received = new ArrayList<>();
  private final Map<String, String> buffers = new HashMap<>();
  private final Map<String, Integer> versions = new HashMap<>();
  private int lastId;

  /** {@code status} is the server's, once it has ended. */
  public Editor(
      Project project,
      InputStream responses,
      OutputStream requests,
      CompletableFuture<Integer> status) {
    this.project = project;
    this.responses = responses;
    this.requests = requests;
    this.status = status;
    Thread reader = new Thread(this::read);
    reader.setDaemon(true);
    reader.start();
  }

  /** The parameters replace those of a capable editor in the project's folder. */
  public Editor initialize(Map<String, Object> parameters) {
    Map<String, Object> all =
        new HashMap<>(Map.of("rootUri", uri(""), "capabilities", CAPABILITIES));
    all.putAll(parameters);
    assertThat(request("initialize", all).has("result")).isTrue();
    tell("initialized", Map.of());
    return this;
  }

  public String uri(String file) {
    return project.path(file).toUri().toASCIIString();
  }

  public void open(String file) {
    buffers.put(file, project.read(file));
    versions.put(file, 1);
    tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of(
                "uri", uri(file), "languageId", "java", "version", 1, "text", buffers.get(file))));
  }

  /** Replaces text in the buffer, and not on disk. */
  public void type(String file, String from, String to) {
    assertThat(buffers.get(file)).contains(from);
    change(file, buffers.get(file).replace(from, to));
  }

  public void change(String file, String text) {
    buffers.put(file, text);
    tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri(file), "version", versions.merge(file, 1, Integer::sum)),
            "contentChanges",
            List.of(Map.of("text", text))));
  }

  public void saveAll() {
    buffers.forEach(
        (file, text) -> {
          project.write(file, text);
          tell("textDocument/didSave", Map.of("textDocument", Map.of("uri", uri(file))));
        });
  }

  public void close(String file) {
    buffers.remove(file);
    versions.remove(file);
    tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri(file))));
  }

  /** Waits until the latest diagnostics of the file, for its latest text, are of these checks. */
  public void expect(String file, String... checks) {
    List<String> wanted = Stream.of(checks).sorted().toList();
    await(
        file + " to have " + wanted,
        () ->
            published(file).stream()
                .reduce((first, second) -> second)
                .filter(
                    latest ->
                        !versions.containsKey(file)
                            || latest.path("version").asInt() == versions.get(file))
                .filter(
                    latest ->
                        latest.path("diagnostics").findValuesAsText("code").stream()
                            .sorted()
                            .toList()
                            .equals(wanted)));
  }

  public synchronized List<JsonNode> published(String file) {
    return received.stream()
        .map(message -> message.path("params"))
        .filter(params -> params.path("uri").asText().equals(uri(file)))
        .toList();
  }

  public void expectMessage(String part) {
    await(
        "a message with " + part,
        () ->
            received.stream()
                .filter(it -> it.path("params").path("message").asText().contains(part))
                .findFirst());
  }

  /** The actions anywhere in the file, by title. */
  public Map<String, JsonNode> actions(String file, String kind) {
    return actions(file, kind, 0, 999);
  }

  /** The titles of the quick fixes on one line, counted from 1. */
  public Set<String> actions(String file, int line) {
    return actions(file, "quickfix", line - 1, line - 1).keySet();
  }

  private Map<String, JsonNode> actions(String file, String kind, int first, int last) {
    Map<String, JsonNode> actions = new LinkedHashMap<>();
    request(
            "textDocument/codeAction",
            Map.of(
                "textDocument", Map.of("uri", uri(file)),
                "range",
                    Map.of(
                        "start",
                        Map.of("line", first, "character", 0),
                        "end",
                        Map.of("line", last, "character", 0)),
                "context", Map.of("diagnostics", List.of(), "only", List.of(kind))))
        .path("result")
        .forEach(action -> actions.put(action.path("title").asText(), action));
    return actions;
  }

  /** Applies an action to the buffers, opening the files that it edits. */
  public void apply(String file, String kind, String title) {
    Map<String, JsonNode> actions = actions(file, kind);
    assertThat(actions).containsKey(title);
    applyEdit(actions.get(title).path("edit"));
  }

  public void applyEdit(JsonNode edit) {
    edit.path("changes")
        .properties()
        .forEach(change -> applyEdits(change.getKey(), change.getValue()));
    edit.path("documentChanges")
        .forEach(
            change -> applyEdits(change.at("/textDocument/uri").asText(), change.get("edits")));
  }

  private void applyEdits(String uri, JsonNode edits) {
    String target = project.path("").relativize(Path.of(URI.create(uri))).toString();
    if (!buffers.containsKey(target)) {
      open(target);
    }
    String original = buffers.get(target);
    StringBuilder text = new StringBuilder(original);
    for (int i = edits.size() - 1; i >= 0; i--) {
      JsonNode edit = edits.get(i);
      text.replace(
          offset(original, edit.at("/range/start")),
          offset(original, edit.at("/range/end")),
          edit.path("newText").asText());
    }
    change(target, text.toString());
  }

  private static int offset(String text, JsonNode position) {
    return Stream.of(text.split("(?<=\n)"))
            .limit(position.path("line").asInt())
            .mapToInt(String::length)
            .sum()
        + position.path("character").asInt();
  }

  public JsonNode request(String method, Object params) {
    return awaitAnswer(ask(method, params));
  }

  /** Sends a request, and returns its id. */
  public int ask(String method, Object params) {
    int id = ++lastId;
    send(
        JSON.valueToTree(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params))
            .toString());
    return id;
  }

  public JsonNode awaitAnswer(int id) {
    return await(
        "the answer to request " + id,
        () ->
            received.stream()
                .filter(it -> it.path("id").asInt() == id && !it.has("method"))
                .findFirst());
  }

  /** The server's requests or notifications of one kind. */
  public synchronized List<JsonNode> received(String method) {
    return received.stream().filter(it -> it.path("method").asText().equals(method)).toList();
  }

  public JsonNode awaitRequest(String method) {
    return await(method, () -> received(method).stream().findFirst());
  }

  public void answer(JsonNode request, Object result) {
    send(
        JSON.valueToTree(Map.of("jsonrpc", "2.0", "id", request.get("id"), "result", result))
            .toString());
  }

  public void tell(String method, Object params) {
    send(JSON.valueToTree(Map.of("jsonrpc", "2.0", "method", method, "params", params)).toString());
  }

  public void send(String body) {
    sendRaw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  public void sendRaw(String text) {
    try {
      requests.write(text.getBytes(UTF_8));
      requests.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Shuts the server down as the protocol says, and returns its exit status. */
  public int quit() {
    request("shutdown", Map.of());
    return exit();
  }

  public int exit() {
    tell("exit", Map.of());
    return status.orTimeout(1, TimeUnit.MINUTES).join();
  }

  /** Closing its input must be enough to end the server. */
  @Override
  public void close() throws IOException {
    requests.close();
    status.orTimeout(1, TimeUnit.MINUTES).join();
  }

  private synchronized JsonNode await(String what, Supplier<Optional<JsonNode>> found) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
    while (found.get().isEmpty()) {
      assertThat(System.nanoTime() < deadline && !status.isDone())
          .as(
              "waiting for %s; the last messages were %s",
              what,
              received.stream()
                  .skip(Math.max(received.size() - 4, 1))
                  .map(it -> it.path("params").toString())
                  .toList())
          .isTrue();
      try {
        wait(200);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
    return found.get().orElseThrow();
  }

  private void read() {
    try (InputStream in = new BufferedInputStream(responses)) {
      StringBuilder header = new StringBuilder();
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (header.append((char) c).toString().endsWith("\r\n\r\n")) {
          JsonNode message =
              JSON.readTree(
                  in.readNBytes(
                      Integer.parseInt(
                          header.toString().replaceFirst("^Content-Length:", "").strip())));
          header.setLength(0);
          synchronized (this) {
            received.add(message);
            notifyAll();
          }
        }
      }
    } catch (IOException closed) {
      // The server has ended.
    }
  }
}
