package dev.spindle.audit.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.logging.Logger;
import java.util.regex.Pattern;

/** Asks the JDK's own verifier about a signed jar. */
public final class Signatures {
  private static final Pattern FILE = Pattern.compile("(?i)META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

  private Signatures() {}

  public static boolean isSignatureFile(String entry) {
    return entry.regionMatches(true, 0, "META-INF/", 0, "META-INF/".length())
        && FILE.matcher(entry).matches();
  }

  /** What the SecurityException would say that the JVM throws on one of these entries. */
  public static Optional<String> failureIn(
      Archive archive, Collection<String> signatureFiles, List<String> entries) throws IOException {
    // The verifier holds them all in memory.
    Limit.SIGNATURES.check(
        signatureFiles.stream().mapToLong(archive::sizeOf).sum(), archive.place("META-INF"));
    if (ModuleLayer.boot().findModule("java.logging").isEmpty()) {
      return archive.asFile(file -> failureIn(file, entries));
    }
    // The JDK would log a manifest's repeated names to the terminal as they are.
    Logger manifestWarnings = Logger.getLogger("java.util.jar");
    java.util.logging.Level before = manifestWarnings.getLevel();
    manifestWarnings.setLevel(java.util.logging.Level.OFF);
    try {
      return archive.asFile(file -> failureIn(file, entries));
    } finally {
      manifestWarnings.setLevel(before);
    }
  }

  private static Optional<String> failureIn(Path file, List<String> entries) throws IOException {
    Map<String, Set<CodeSigner>> byFolder = new HashMap<>();
    try (JarFile jar = new JarFile(file.toFile(), true)) {
      for (String name : entries) {
        JarEntry entry = jar.getJarEntry(name);
        try (InputStream in = jar.getInputStream(entry)) {
          // The verifier judges an entry once it has been read to its end.
          in.readNBytes((int) entry.getSize() + 1);
        }
        Set<CodeSigner> signers =
            entry.getCodeSigners() == null ? Set.of() : Set.copyOf(List.of(entry.getCodeSigners()));
        if (name.endsWith(".class")
            && !byFolder
                .computeIfAbsent(name.substring(0, name.lastIndexOf('/') + 1), unused -> signers)
                .equals(signers)) {
          return Optional.of(
              "the signers of %s are not those of the other classes of its package"
                  .formatted(name));
        }
      }
      return Optional.empty();
    } catch (SecurityException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
