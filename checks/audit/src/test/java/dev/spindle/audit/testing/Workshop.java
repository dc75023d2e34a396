package dev.spindle.audit.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.spindle.audit.cli.Main;
import dev.spindle.testing.Project;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** A folder in which a test compiles and packs jars, and audits them by their plain names. */
public final class Workshop {
  private static final String IMPORTS =
      "import dev.spindle.*;\nimport java.util.*;\nimport com.google.auto.service.AutoService;\n";

  private final Project root;
  private final List<Path> compiled = new ArrayList<>();
  private final Map<String, Path> modules = new LinkedHashMap<>();

  public Workshop(Path folder) {
    root = new Project(folder);
  }

  public Path path(String name) {
    return root.path(name);
  }

  /** Compiles declarations into a package, against all that was compiled before. */
  public Zip compile(String packageName, String... declarations) {
    return compile(packageName, "", declarations);
  }

  /** The same, with Spindle's generator. */
  public Zip generate(String packageName, String... declarations) {
    return compile(packageName, Project.SPINDLE, declarations);
  }

  private Zip compile(String packageName, String processors, String[] declarations) {
    Project project = new Project(root.path("build/" + compiled.size())).processors(processors);
    Optional<String> module =
        Stream.of(declarations).filter(text -> text.startsWith("module ")).findFirst();
    for (String text : declarations) {
      String imports = module.isPresent() ? "import java.util.*;\n" : IMPORTS;
      project.source(
          text.startsWith("module ") || text.startsWith("package ")
              ? text
              : "package %s;\n%s%s".formatted(packageName, imports, text));
    }
    if (module.isPresent()) {
      modules.values().forEach(project::library);
      modules.put(module.get().split("[ {]", -1)[1], project.path("out"));
    } else {
      compiled.forEach(project::library);
      project.library(Project.locationOf("com.google.auto.service.AutoService"));
    }
    project.compile().assertSucceeded();
    compiled.add(0, project.path("out"));
    Zip zip = new Zip();
    project.snapshot("out").forEach((name, content) -> zip.put(name, content.getBytes(ISO_8859_1)));
    return zip;
  }

  public Workshop jar(String name, Zip zip) {
    return file(name, zip.bytes());
  }

  public Workshop file(String name, byte[] content) {
    root.write(name, content);
    return this;
  }

  public Workshop folder(String name, Zip zip) {
    root.delete(name).folder(name);
    zip.files().forEach((file, content) -> root.write(name + "/" + file, content));
    return this;
  }

  /** Audits one jar, which is written as app.jar. */
  public Outcome check(Zip app) {
    return jar("app.jar", app).run("check app.jar");
  }

  /** Runs a command line, in which each word that names a file is taken from this folder. */
  public Outcome run(String commandLine) {
    List<String> words = new ArrayList<>();
    for (String word : commandLine.split(" ", -1)) {
      boolean isValue =
          words.isEmpty()
              || words.get(words.size() - 1).matches("--(ignore|format|release|read-by)");
      words.add(
          isValue || word.startsWith("-") || word.isEmpty()
              ? word
              : Project.join(Stream.of(word.split(":")).map(root::path).toList()));
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
    String prefix = root.path("") + File.separator;
    return new Outcome(
        status, out.toString().replace(prefix, ""), err.toString().replace(prefix, ""));
  }

  /** What a real ServiceLoader throws when it makes the providers of app.Codec from these jars. */
  public Optional<Throwable> failureOfLoading(String... jars) {
    try (URLClassLoader loader = Project.classLoader(Stream.of(jars).map(root::path).toList())) {
      ServiceLoader.load(loader.loadClass("app.Codec"), loader).forEach(Objects::requireNonNull);
      return Optional.empty();
    } catch (ServiceConfigurationError | LinkageError | SecurityException e) {
      return Optional.of(e);
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
