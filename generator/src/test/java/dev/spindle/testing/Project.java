package dev.spindle.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A project on disk, with the folders src, gen and out, compiled by javac in this JVM. */
public final class Project {
  public static final String SPINDLE =
      "dev.spindle.generator.SpindleProcessor,dev.spindle.generator.AnnotationClaimer";
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([^;]+);");
  private static final Pattern TYPE =
      Pattern.compile("(?<![.\\w])(?:class|interface|enum|record) ([\\p{L}\\w$]+)");

  private final Path root;
  private final List<String> options = new ArrayList<>();
  private final List<Path> libraries = new ArrayList<>();
  private String processors = SPINDLE;

  public Project(Path root) {
    this.root = root;
  }

  /** The jar or folder that a class of the test's own class path comes from. */
  public static Path locationOf(String className) {
    try {
      Class<?> type = Class.forName(className, false, Project.class.getClassLoader());
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  public static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  public Path path(String relative) {
    return root.resolve(relative);
  }

  public Project options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  public Project library(Path library) {
    libraries.add(library);
    return this;
  }

  /** Sets the processors to run, separated by commas; "" runs none. */
  public Project processors(String classNames) {
    processors = classNames;
    return this;
  }

  /** Adds each text under src, named after its package and first type. */
  public Project source(String... texts) {
    for (String text : texts) {
      write("src/" + fileNameOf(text), text);
    }
    return this;
  }

  /** Adds each declaration as a file of package p that imports Spindle and the usual JDK types. */
  public Project declare(String... declarations) {
    for (String declaration : declarations) {
      source(
          "package p;\n\nimport dev.spindle.*;\nimport java.util.*;\nimport java.util.function.*;\n"
              + "import java.util.stream.*;\n\n"
              + declaration);
    }
    return this;
  }

  public static String fileNameOf(String source) {
    if (Pattern.compile("(?m)^(open )?module ").matcher(source).find()) {
      return "module-info.java";
    }
    Matcher packageName = PACKAGE.matcher(source);
    Matcher type = TYPE.matcher(source.replaceAll("(?s)/\\*.*?\\*/|//[^\n]*", ""));
    return (packageName.find() ? packageName.group(1).replace('.', '/') + "/" : "")
        + (type.find() ? type.group(1) : "package-info")
        + ".java";
  }

  public Project write(String relative, String text) {
    return write(relative, text.getBytes(UTF_8));
  }

  public Project write(String relative, byte[] content) {
    try {
      Files.createDirectories(path(relative).getParent());
      Files.write(path(relative), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String relative) {
    try {
      return new String(Files.readAllBytes(path(relative)), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Project edit(String relative, String from, String to) {
    String text = read(relative);
    if (!text.contains(from)) {
      throw new AssertionError(relative + " lacks " + from);
    }
    return write(relative, text.replace(from, to));
  }

  /** Deletes files, or folders with all that is in them. */
  public Project delete(String... relatives) {
    for (String relative : relatives) {
      walk(path(relative)).stream()
          .sorted(Comparator.reverseOrder())
          .forEach(path -> path.toFile().delete());
    }
    return this;
  }

  /** Copies a folder's files into the project. */
  public Project copy(Path from, String relative) {
    for (Path file : walk(from)) {
      if (Files.isRegularFile(file)) {
        try {
          write(path(relative).resolve(from.relativize(file)).toString(), Files.readAllBytes(file));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return this;
  }

  /** The files under a folder by relative name, one character a byte. */
  public Map<String, String> snapshot(String relative) {
    Map<String, String> files = new TreeMap<>();
    for (Path file : walk(path(relative))) {
      if (Files.isRegularFile(file)) {
        try {
          files.put(
              path(relative).relativize(file).toString(),
              Files.readString(file, StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return files;
  }

  /** The entries of a service file in out; none if there is no file. */
  public List<String> entries(String service) {
    return entriesOf("out/META-INF/services/" + service);
  }

  public List<String> entriesOf(String file) {
    return Files.exists(path(file))
        ? read(file)
            .lines()
            .map(line -> line.replaceFirst("#.*", "").trim())
            .filter(line -> !line.isEmpty())
            .toList()
        : List.of();
  }

  /** Packs out into a jar. */
  public Path jar() {
    Path jar = path("out.jar");
    int status =
        java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cfM", jar.toString(), "-C", folder("out"), ".");
    if (status != 0) {
      throw new AssertionError("jar exited with " + status);
    }
    return jar;
  }

  public List<Path> sources() {
    return walk(path("src")).stream().filter(file -> file.toString().endsWith(".java")).toList();
  }

  public Build compile(String... extraOptions) {
    return compile(sources(), extraOptions);
  }

  /** Compiles some files, named from src, against the rest of out. */
  public Build recompile(String... files) {
    return compile(Arrays.stream(files).map(file -> path("src/" + file)).toList());
  }

  public Build compile(List<Path> files, String... extraOptions) {
    List<Path> dependencies = new ArrayList<>(libraries);
    dependencies.add(locationOf("dev.spindle.ServiceProvider"));
    List<String> all = new ArrayList<>(List.of("-encoding", "UTF-8"));
    all.addAll(List.of("-d", folder("out"), "-s", folder("gen")));
    if (sources().stream().anyMatch(file -> file.endsWith("module-info.java"))) {
      all.addAll(List.of("--module-path", join(dependencies), "-classpath", folder("none")));
    } else {
      dependencies.add(path("out"));
      all.addAll(List.of("-classpath", join(dependencies)));
    }
    all.addAll(processors.isEmpty() ? List.of("-proc:none") : List.of("-processor", processors));
    all.addAll(options);
    all.addAll(List.of(extraOptions));
    return javac(files, all);
  }

  /**
   * Runs statements, as the body of a method in package p, against out and the libraries alone.
   * Returns their result as text, and throws what they throw.
   */
  public String run(String statements) {
    write(
        "probe/p/Probe.java",
        """
        package p;
        import java.util.*;
        import java.util.function.*;
        import java.util.stream.*;
        public class Probe { public static Object run() throws Throwable { %s } }
        """
            .formatted(statements));
    List<Path> classPath = new ArrayList<>(List.of(path("out"), path("probe")));
    classPath.addAll(libraries);
    javac(
            List.of(path("probe/p/Probe.java")),
            List.of("-proc:none", "-encoding", "UTF-8", "-classpath", join(classPath)))
        .assertSucceeded();
    return call(classPath, "p.Probe");
  }

  /** Calls the static method run() of a class in a class loader of its own. */
  public static String call(List<Path> classPath, String className) {
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = classLoader(classPath)) {
      Thread.currentThread().setContextClassLoader(loader);
      return String.valueOf(loader.loadClass(className).getMethod("run").invoke(null));
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException | IOException e) {
      throw new IllegalStateException(e);
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }

  public static URLClassLoader classLoader(List<Path> classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  public static Build javac(List<Path> files, List<String> options) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, UTF_8)) {
      boolean succeeded =
          compiler
              .getTask(
                  output,
                  manager,
                  diagnostics,
                  options,
                  null,
                  manager.getJavaFileObjectsFromPaths(files))
              .call();
      return Build.of(succeeded, diagnostics.getDiagnostics(), output.toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Creates a folder, and returns its path as text. */
  public String folder(String relative) {
    path(relative).toFile().mkdirs();
    return path(relative).toString();
  }

  private static List<Path> walk(Path start) {
    if (!Files.exists(start)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(start)) {
      return paths.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
