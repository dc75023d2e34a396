package dev.spindle.hints.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.java8.AnnotationSign;
import dev.spindle.model.OtherTool;
import dev.spindle.servicefiles.Listing;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.ServiceFolders;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The signs of services in some sources. Those without any need neither generator nor checks.
 *
 * @param annotated the files whose code names Spindle's annotations or their module
 * @param services whether any check that is on by default could have a finding. This errs on the
 *     side of a trace: a word in a comment counts
 */
public record ServiceTraces(List<Path> annotated, boolean services) {
  public static ServiceTraces in(Collection<Path> sources, Charset encoding) throws IOException {
    List<Path> annotated = new ArrayList<>();
    boolean services = false;
    for (Path source : sources) {
      byte[] content = Files.readAllBytes(source);
      String text = asciiIn(content, encoding);
      if (isAnnotated(content, text, encoding)) {
        annotated.add(source);
      }
      services |=
          hasLoadOrRegistration(text)
              || (source.endsWith("module-info.java")
                  && (text.contains("provides") || text.contains("uses")))
              || (text.contains("java.sql") && text.contains("Driver"));
    }
    return new ServiceTraces(annotated, services || !annotated.isEmpty());
  }

  /** Whether the code of any source names Spindle's annotations. It reads no more than it must. */
  public static boolean anyIsAnnotated(Collection<Path> sources, Charset encoding)
      throws IOException {
    for (Path source : sources) {
      byte[] content = Files.readAllBytes(source);
      if (isAnnotated(content, asciiIn(content, encoding), encoding)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAnnotated(byte[] content, String ascii, Charset encoding) {
    return ascii.contains("spindle") && AnnotationSign.isIn(new String(content, encoding));
  }

  /** A text in which to look for ASCII words. Nearly every encoding can be read in the quickest. */
  public static String asciiIn(byte[] content, Charset encoding) {
    return new String(
        content, new String("dev".getBytes(UTF_8), encoding).equals("dev") ? ISO_8859_1 : encoding);
  }

  /** Whether a source names ServiceLoader, or another tool's annotation for providers. */
  public static boolean hasLoadOrRegistration(String text) {
    return text.contains("ServiceLoader") || OtherTool.mayBeUsedIn(text);
  }

  /** The files that are or may be meant as service files, among resources and beside the code. */
  public static List<Path> serviceFilesIn(List<Path> resourceRoots, List<Path> sourceRoots) {
    List<Path> files = new ArrayList<>();
    resourceRoots.forEach(root -> files.addAll(ServiceFolders.filesUnder(root)));
    for (Path root : sourceRoots) {
      files.addAll(Listing.of(root.resolve(ServiceFileFormat.FOLDER)));
      files.addAll(Listing.of(root.resolveSibling(ServiceFileFormat.FOLDER)));
    }
    files.removeIf(file -> file.toString().endsWith(".class") || file.toString().endsWith(".java"));
    return files;
  }

  /** Whether a class in a folder has one of Spindle's annotations. */
  public static boolean areInClasses(Path folder) throws IOException {
    for (Path file : FileTree.classesIn(folder)) {
      if (Files.readString(file, ISO_8859_1).contains("Ldev/spindle/")) {
        return true;
      }
    }
    return false;
  }

  public boolean annotations() {
    return !annotated.isEmpty();
  }
}
