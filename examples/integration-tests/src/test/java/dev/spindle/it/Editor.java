package dev.spindle.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.spindle.testing.Project;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A minimal client, on the server's real standard input and output. It shares no code with it. */
final class Editor implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Project project;
  private final Process server;
  private final List<JsonNode> received = new ArrayList<>();
  private final Map<String, String> buffers = new HashMap<>();
  private final Map<String, Integer> versions = new HashMap<>();
  private int lastId;

  Editor(Toolchain toolchain, Project project, Path temporary) throws IOException {
    this.project = project;
    this.server =
        new ProcessBuilder(
                Path.of(toolchain.home(), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-jar",
                Toolchain.input("spindle-ide-hints-all").toString())
            .redirectError(
                ProcessBuilder.Redirect.appendTo(Toolchain.jar("language-server.log").toFile()))
            .start();
    Thread reader = new Thread(this::read);
    reader.setDaemon(true);
    reader.start();
    request("initialize", Map.of("rootUri", uri(""), "capabilities", Map.of()));
    tell("initialized", Map.of());
  }

  String uri(String file) {
    return project.path(file).toUri().toASCIIString();
  }

  void open(String file) {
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
  void type(String file, String from, String to) {
    assertThat(buffers.get(file)).contains(from);
    change(file, buffers.get(file).replace(from, to));
  }

  void change(String file, String text) {
    buffers.put(file, text);
    tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri(file), "version", versions.merge(file, 1, Integer::sum)),
            "contentChanges",
            List.of(Map.of("text", text))));
  }

  void saveAll() {
    buffers.forEach(
        (file, text) -> {
          project.write(file, text);
          tell("textDocument/didSave", Map.of("textDocument", Map.of("uri", uri(file))));
        });
  }

  void close(String file) {
    buffers.remove(file);
    versions.remove(file);
    tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri(file))));
  }

  /** Waits until the latest diagnostics of the file, for its latest text, are of these checks. */
  void expect(String file, String... checks) {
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

  synchronized List<JsonNode> published(String file) {
    return received.stream()
        .map(message -> message.path("params"))
        .filter(params -> params.path("uri").asText().equals(uri(file)))
        .toList();
  }

  void expectMessage(String part) {
    await(
        "a message with " + part,
        () ->
            received.stream()
                .filter(it -> it.path("params").path("message").asText().contains(part))
                .findFirst());
  }

  /** The actions anywhere in the file, by title. */
  Map<String, JsonNode> actions(String file, String kind) {
    Map<String, JsonNode> actions = new LinkedHashMap<>();
    request(
            "textDocument/codeAction",
            Map.of(
                "textDocument", Map.of("uri", uri(file)),
                "range",
                    Map.of(
                        "start",
                        Map.of("line", 0, "character", 0),
                        "end",
                        Map.of("line", 999, "character", 0)),
                "context", Map.of("diagnostics", List.of(), "only", List.of(kind))))
        .path("result")
        .forEach(action -> actions.put(action.path("title").asText(), action));
    return actions;
  }

  /** Applies an action to the buffers, opening the files that it edits. */
  void apply(String file, String kind, String title) {
    Map<String, JsonNode> actions = actions(file, kind);
    assertThat(actions).containsKey(title);
    for (Map.Entry<String, JsonNode> change :
        actions.get(title).path("edit").path("changes").properties()) {
      String target = project.path("").relativize(Path.of(URI.create(change.getKey()))).toString();
      if (!buffers.containsKey(target)) {
        open(target);
      }
      String original = buffers.get(target);
      StringBuilder text = new StringBuilder(original);
      for (int i = change.getValue().size() - 1; i >= 0; i--) {
        JsonNode edit = change.getValue().get(i);
        text.replace(
            offset(original, edit.at("/range/start")),
            offset(original, edit.at("/range/end")),
            edit.path("newText").asText());
      }
      change(target, text.toString());
    }
  }

  private static int offset(String text, JsonNode position) {
    return Stream.of(text.split("(?<=\n)"))
            .limit(position.path("line").asInt())
            .mapToInt(String::length)
            .sum()
        + position.path("character").asInt();
  }

  JsonNode request(String method, Object params) {
    int id = ++lastId;
    send(
        JSON.valueToTree(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params))
            .toString());
    return await(
        "the answer to " + method,
        () ->
            received.stream()
                .filter(it -> it.path("id").asInt() == id && !it.has("method"))
                .findFirst());
  }

  void tell(String method, Object params) {
    send(JSON.valueToTree(Map.of("jsonrpc", "2.0", "method", method, "params", params)).toString());
  }

  void send(String body) {
    sendRaw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  void sendRaw(String text) {
    try {
      server.getOutputStream().write(text.getBytes(UTF_8));
      server.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Shuts the server down as the protocol says, and returns its exit status. */
  int quit() throws InterruptedException {
    request("shutdown", Map.of());
    tell("exit", Map.of());
    assertThat(server.waitFor(1, TimeUnit.MINUTES)).isTrue();
    return server.exitValue();
  }

  /** Closing its input must be enough to end the server. */
  @Override
  public void close() throws IOException {
    try {
      server.getOutputStream().close();
      server.onExit().orTimeout(1, TimeUnit.MINUTES).join();
    } finally {
      server.destroyForcibly();
    }
  }

  private synchronized JsonNode await(String what, Supplier<Optional<JsonNode>> found) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
    while (found.get().isEmpty()) {
      assertThat(System.nanoTime() < deadline && server.isAlive())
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
    try (InputStream in = new BufferedInputStream(server.getInputStream())) {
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
