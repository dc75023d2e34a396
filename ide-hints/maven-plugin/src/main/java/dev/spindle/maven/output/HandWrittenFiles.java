package dev.spindle.maven.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.generator.registry.GeneratedEntries;
import dev.spindle.hints.build.Scratch;
import dev.spindle.maven.project.FileTree;
import dev.spindle.model.Listing;
import dev.spindle.model.ServiceFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Stands around one execution of the resources plugin. That would copy a hand-written service file
 * over the generated entries, leave one behind that was deleted, and pass over one that is older
 * than the output. So it gets an output without service files, and what it copies is merged back.
 */
public final class HandWrittenFiles {
  private static final String FOLDER = "hand-written";

  private record Held(String content, FileTime time) {}

  private final Path classes;
  private final Memory memory;
  private final Path copies;

  private final Map<Path, Held> held = new TreeMap<>();

  /** Takes the service files out of the output. */
  public HandWrittenFiles(Path classes, Memory memory, String execution) throws IOException {
    this.classes = classes;
    this.memory = memory;
    this.copies = memory.folder().resolve(FOLDER).resolve(execution.replaceAll("[^\\w-]", "_"));
    for (Path file : serviceFilesIn(classes)) {
      held.put(classes.relativize(file), new Held(read(file), Files.getLastModifiedTime(file)));
    }
    if (!held.isEmpty()) {
      // Should the build be killed now, the next one has to generate the entries again.
      memory.distrust();
    }
    for (Path name : held.keySet()) {
      Files.delete(classes.resolve(name));
    }
  }

  /** Whether an earlier build has copied some. */
  public static boolean areRemembered(Memory memory) {
    return !Listing.of(memory.folder().resolve(FOLDER)).isEmpty();
  }

  /** A package can have a name like those of the folders. */
  static List<Path> serviceFilesIn(Path classes) {
    List<Path> files = new ArrayList<>();
    for (Path file : ServiceFolders.filesUnder(classes)) {
      if (!file.toString().endsWith(".class") || classes.relativize(file).startsWith("META-INF")) {
        files.add(file);
      }
    }
    return files;
  }

  /** After a failure, which may have left the copying half done. */
  public void restore() throws IOException {
    for (Map.Entry<Path, Held> file : held.entrySet()) {
      putBack(file.getKey(), file.getValue());
    }
  }

  public void merge() throws IOException {
    Map<Path, String> earlier = contentsOf(copies);
    Map<Path, String> copied = new TreeMap<>();
    for (Path file : serviceFilesIn(classes)) {
      copied.put(classes.relativize(file), read(file));
    }
    for (Map.Entry<Path, Held> file : held.entrySet()) {
      Path name = file.getKey();
      if (Objects.equals(copied.get(name), earlier.get(name))) {
        putBack(name, file.getValue());
      } else {
        byte[] merged =
            GeneratedEntries.above(
                copied.getOrDefault(name, "").getBytes(ISO_8859_1),
                file.getValue().content().getBytes(ISO_8859_1));
        if (merged.length > 0 || copied.containsKey(name)) {
          Files.write(classes.resolve(name), merged);
        } else {
          CompiledOutput.delete(classes.resolve(name), classes);
        }
      }
    }
    if (!copied.equals(earlier) || !held.keySet().containsAll(copied.keySet())) {
      // Other processors merge their entries with these too, and only a compilation does that.
      memory.put(CompiledOutput.COMPILED, "");
      Scratch.delete(copies);
      for (Map.Entry<Path, String> file : copied.entrySet()) {
        write(copies.resolve(file.getKey()), file.getValue());
      }
    }
    memory.save();
    memory.trust();
  }

  private void putBack(Path name, Held file) throws IOException {
    write(classes.resolve(name), file.content());
    Files.setLastModifiedTime(classes.resolve(name), file.time());
  }

  /** What all executions copied last, by name within the output. */
  static Map<Path, String> of(Memory memory) throws IOException {
    Map<Path, String> files = new TreeMap<>();
    for (Path execution : Listing.of(memory.folder().resolve(FOLDER))) {
      files.putAll(contentsOf(execution));
    }
    return files;
  }

  private static Map<Path, String> contentsOf(Path folder) throws IOException {
    Map<Path, String> files = new TreeMap<>();
    for (Path file : FileTree.of(folder).keySet()) {
      files.put(folder.relativize(file), read(file));
    }
    return files;
  }

  /** One character a byte. */
  static String read(Path file) throws IOException {
    return Files.readString(file, ISO_8859_1);
  }

  static void write(Path file, String content) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    Files.writeString(file, content, ISO_8859_1);
  }
}
