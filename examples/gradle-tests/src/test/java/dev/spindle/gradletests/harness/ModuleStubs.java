package dev.spindle.gradletests.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.testing.Project;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.gradle.internal.compiler.java.IncrementalCompileTask;

/**
 * Gradle looks for a jar of the right name for each of its modules and libraries. Its API jar holds
 * the classes of all of them, so empty jars do.
 */
final class ModuleStubs {
  private static final String MODULE = "-classpath.properties";

  private ModuleStubs() {}

  /** Returns the jars, which go at the end of the class path. */
  static List<Path> write(List<Path> classPath, Path folder) throws IOException {
    Path api =
        classPath.stream()
            .filter(jar -> nameOf(jar).startsWith("gradle-api-"))
            .findFirst()
            .orElseThrow();
    String suffix = nameOf(api).substring("gradle-api".length());
    Set<String> modules = new TreeSet<>();
    Set<String> libraries = new TreeSet<>();
    try (ZipFile zip = new ZipFile(api.toFile())) {
      for (String name :
          zip.stream().map(ZipEntry::getName).filter(one -> one.endsWith(MODULE)).toList()) {
        modules.add(name.replace(MODULE, ""));
        libraries.addAll(listIn(zip, name, "runtime"));
      }
      modules.addAll(listIn(zip, "gradle-plugins.properties", "plugins"));
      modules.addAll(listIn(zip, "gradle-implementation-plugins.properties", "plugins"));
    }
    classPath.forEach(jar -> libraries.remove(nameOf(jar)));
    Files.createDirectories(folder);
    // A worker process gets only some of the stubs, and needs the classes behind them.
    byte[] manifest = manifestWith(classPath);
    List<Path> stubs = new ArrayList<>();
    for (String module : modules) {
      Map<String, byte[]> entries =
          new TreeMap<>(Map.of(module + MODULE, "projects=\nruntime=\n".getBytes(UTF_8)));
      entries.put(JarFile.MANIFEST_NAME, manifest);
      // Gradle loads this module by itself, beside javac.
      if (module.equals("gradle-java-compiler-plugin")) {
        entries.putAll(standIn());
      }
      stubs.add(jar(folder.resolve(module + suffix), entries));
    }
    for (String library : libraries) {
      stubs.add(jar(folder.resolve(library), Map.of(JarFile.MANIFEST_NAME, manifest)));
    }
    return stubs;
  }

  private static List<String> listIn(ZipFile zip, String file, String key) throws IOException {
    Properties properties = new Properties();
    properties.load(zip.getInputStream(zip.getEntry(file)));
    return Stream.of(properties.getProperty(key, "").split(",", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static byte[] manifestWith(List<Path> classPath) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest
        .getMainAttributes()
        .putValue(
            "Class-Path",
            classPath.stream().map(jar -> jar.toUri().toString()).collect(Collectors.joining(" ")));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    manifest.write(bytes);
    return bytes.toByteArray();
  }

  private static Map<String, byte[]> standIn() {
    Map<String, byte[]> classes = new TreeMap<>();
    new Project(Project.locationOf(IncrementalCompileTask.class.getName()))
        .snapshot("org")
        .forEach((name, content) -> classes.put("org/" + name, content.getBytes(ISO_8859_1)));
    return classes;
  }

  private static Path jar(Path file, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> content : entries.entrySet()) {
        ZipEntry entry = new ZipEntry(content.getKey());
        // The same bytes each time, for Gradle's caches.
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(content.getValue());
      }
    }
    return file;
  }

  private static String nameOf(Path jar) {
    return String.valueOf(jar.getFileName());
  }
}
