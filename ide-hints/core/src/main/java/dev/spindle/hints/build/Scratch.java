package dev.spindle.hints.build;

import dev.spindle.servicefiles.Listing;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Folders that only Spindle writes to. */
public final class Scratch {
  private Scratch() {}

  /** Copies a folder's files, if it is there, over those of another. */
  public static void copy(Path from, Path to) throws IOException {
    for (Path child : Listing.of(from)) {
      Path target = Files.createDirectories(to).resolve(child.getFileName());
      if (Files.isDirectory(child)) {
        copy(child, target);
      } else {
        Files.copy(child, target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  /** Copies some of a folder's files to the same places in another. */
  public static void copy(Collection<Path> files, Path from, Path to) throws IOException {
    for (Path file : files) {
      Path copy = to.resolve(from.relativize(file));
      Files.createDirectories(copy.resolveSibling(""));
      Files.copy(file, copy);
    }
  }

  /** Packs a folder as a multi-release jar, and returns that. */
  public static Path jar(Path folder, Path jar, Optional<String> automaticModuleName)
      throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Multi-Release", "true");
    automaticModuleName.ifPresent(
        name -> manifest.getMainAttributes().putValue("Automatic-Module-Name", name));
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Path file : FileTree.of(folder).keySet()) {
        if (!file.endsWith(JarFile.MANIFEST_NAME)) {
          out.putNextEntry(
              new ZipEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
          Files.copy(file, out);
        }
      }
    }
    return jar;
  }

  /** Deletes as much as it can; what is left does no harm. */
  public static void delete(Path path) {
    if (!Files.isSymbolicLink(path)) {
      Listing.of(path).forEach(Scratch::delete);
    }
    path.toFile().delete();
  }
}
