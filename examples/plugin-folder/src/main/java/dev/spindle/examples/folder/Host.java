package dev.spindle.examples.folder;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs every plugin in a folder of jars, and reports the broken ones. */
public final class Host {
  private Host() {}

  public static void main(String[] args) throws IOException {
    run(Path.of(args.length > 0 ? args[0] : "plugins"), System.out::println);
  }

  static void run(Path folder, Consumer<String> log) throws IOException {
    // The parent must be the loader of Plugin, or the jars would implement another class of that
    // name.
    try (URLClassLoader jars = new URLClassLoader(jarsIn(folder), Plugin.class.getClassLoader())) {
      PluginLoader plugins =
          PluginLoader.builder()
              .classLoader(jars)
              .onError(error -> log.accept("Skipped " + error.getMessage()))
              .build();
      for (Plugin plugin : plugins.get()) {
        log.accept(plugin.name() + ": " + plugin.run());
      }
    }
  }

  private static URL[] jarsIn(Path folder) throws IOException {
    List<URL> urls = new ArrayList<>();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "*.jar")) {
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
    }
    return urls.toArray(URL[]::new);
  }
}
