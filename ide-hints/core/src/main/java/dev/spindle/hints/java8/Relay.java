package dev.spindle.hints.java8;

import dev.spindle.project.BuildOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Scanner;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/**
 * Stands in for the generator in a javac that is too old for it, and passes on what the generator
 * has produced under a newer one. The sources go through the Filer, so that a build tool treats
 * them as it does the generator's. This class is copied alone, and can have no nested one.
 */
public final class Relay extends AbstractProcessor {
  /** A resource. Each line has a kind, the classes that it comes from, and a text, with tabs. */
  public static final String ORDERS = "META-INF/spindle/relay.tsv";

  /** The text of a line of this kind names a class, whose source is a resource in SOURCES. */
  public static final String SOURCE = "source";

  public static final String SOURCES = "META-INF/spindle/sources/";

  /** A resource, with a line for each top-level class that the generator has seen. */
  public static final String SEEN = "META-INF/spindle/seen.txt";

  /** A note if the checks follow, and otherwise an error. */
  public static final String FLAW = "flaw";

  public static final String ERROR = "error";

  private final List<String[]> waiting = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Collections.singleton("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return new HashSet<>(Arrays.asList(BuildOptions.CHECKS_FOLLOW, BuildOptions.MARKS_FLAWS));
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    seen.addAll(Arrays.asList(resource(SEEN).split("\n", -1)));
    for (String line : resource(ORDERS).split("\n", -1)) {
      if (!line.isEmpty()) {
        waiting.add(line.split("\t", 3));
      }
    }
  }

  /** An incremental compilation has only some classes, and gets only what comes from those. */
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Set<String> compiled = new HashSet<>();
    for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
      compiled.add(type.getQualifiedName().toString());
    }
    for (Iterator<String[]> orders = waiting.iterator(); orders.hasNext(); ) {
      String[] order = orders.next();
      List<String> origins = Arrays.asList(order[1].split(",", -1));
      boolean followsOrigin = order[0].equals(SOURCE) || (order[0].equals(FLAW) && checksFollow());
      if (followsOrigin ? !Collections.disjoint(origins, compiled) : round.processingOver()) {
        orders.remove();
        if (order[0].equals(SOURCE) && compiled.contains(order[2])) {
          requireCurrent(order[2]);
        } else {
          carryOut(order[0], typesNamed(origins), order[2]);
        }
      }
    }
    annotations.forEach(annotation -> requireSeen(annotation, round));
    return false;
  }

  /** Another processor may generate here what it did not generate beside the generator. */
  private void requireSeen(TypeElement annotation, RoundEnvironment round) {
    if (!annotation.toString().matches("dev\\.spindle\\.Service(Definition|Provider.*)")) {
      return;
    }
    for (Element annotated : round.getElementsAnnotatedWith(annotation)) {
      Element topLevel = annotated;
      for (Element outer = annotated;
          outer != null && outer.getKind() != ElementKind.PACKAGE;
          outer = outer.getEnclosingElement()) {
        topLevel = outer;
      }
      if (!seen.contains(topLevel.toString())) {
        print(
            Diagnostic.Kind.ERROR,
            "Spindle cannot generate for "
                + topLevel
                + ", which did not exist when its generator ran on the build tool's JDK",
            Collections.singletonList(annotated));
      }
    }
  }

  /** An old compiler plugin passes the last output back, and javac 8 crashes if it is written. */
  private void requireCurrent(String name) {
    String file = name.replace('.', '/') + ".java";
    try {
      CharSequence earlier =
          processingEnv
              .getFiler()
              .getResource(StandardLocation.SOURCE_OUTPUT, "", file)
              .getCharContent(true);
      if (!resource(SOURCES + name).contentEquals(earlier)) {
        throw new IOException("it was generated from other annotations. Delete it");
      }
    } catch (IOException e) {
      print(
          Diagnostic.Kind.ERROR,
          "Spindle cannot replace " + file + ": " + e.getMessage(),
          Collections.emptyList());
    }
  }

  private boolean checksFollow() {
    return Boolean.parseBoolean(processingEnv.getOptions().get(BuildOptions.CHECKS_FOLLOW));
  }

  private List<Element> typesNamed(List<String> names) {
    List<Element> types = new ArrayList<>();
    for (String name : names) {
      TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
      if (type != null) {
        types.add(type);
      }
    }
    return types;
  }

  private void carryOut(String kind, List<Element> origins, String text) {
    if (kind.equals(SOURCE)) {
      write(text, origins);
    } else {
      print(
          kind.equals(FLAW) && checksFollow() ? Diagnostic.Kind.NOTE : Diagnostic.Kind.ERROR,
          text,
          origins);
    }
  }

  private void write(String name, List<Element> origins) {
    try (Writer writer =
        processingEnv
            .getFiler()
            .createSourceFile(name, origins.toArray(new Element[0]))
            .openWriter()) {
      writer.write(resource(SOURCES + name));
    } catch (IOException e) {
      print(Diagnostic.Kind.ERROR, "Spindle could not write " + name + ": " + e, origins);
    }
  }

  private void print(Diagnostic.Kind kind, String text, List<Element> origins) {
    if (origins.isEmpty()) {
      processingEnv.getMessager().printMessage(kind, text);
    } else {
      processingEnv.getMessager().printMessage(kind, text, origins.get(0));
    }
  }

  private static String resource(String name) {
    InputStream in = Objects.requireNonNull(Relay.class.getResourceAsStream("/" + name), name);
    try (Scanner all = new Scanner(in, "UTF-8").useDelimiter("\\A")) {
      return all.hasNext() ? all.next() : "";
    }
  }
}
