package dev.spindle.hints.relay;

import dev.spindle.generator.GenerationObserver;
import dev.spindle.generator.source.GeneratedFile;
import dev.spindle.hints.java8.Relay;
import dev.spindle.hints.output.RelayFolder;
import dev.spindle.model.Declarations;
import dev.spindle.model.Flaw;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Watches one run of the generator, and keeps what the {@link Relay} is to pass on. */
final class RelayOrders extends AbstractProcessor implements GenerationObserver {
  private final Set<String> orders = new TreeSet<>();
  private final Map<String, String> sources = new TreeMap<>();
  private final Set<String> topLevels = new TreeSet<>();
  private final Set<String> unresolved = new TreeSet<>();
  private final Optional<String> handicap;
  private boolean ranToTheEnd;

  /** {@code handicap} tells why some of the project's processors do not take part. */
  RelayOrders(Optional<String> handicap) {
    this.handicap = handicap;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements())
        .forEach(type -> topLevels.add(type.getQualifiedName().toString()));
    ranToTheEnd = round.processingOver();
    return false;
  }

  @Override
  public void wrote(GeneratedFile file) {
    String name = file.name().canonicalName();
    sources.put(name, file.text());
    add(
        Relay.SOURCE,
        file.origins().stream().map(Element::toString).collect(Collectors.joining(",")),
        name);
  }

  /** One that a missing processor may have caused is an error, since no check would report it. */
  @Override
  public void metFlaw(Flaw flaw) {
    String message = flaw.asNote();
    add(
        handicap.isPresent() ? Relay.ERROR : Relay.FLAW,
        Declarations.topLevelOf(flaw.site()).getQualifiedName().toString(),
        handicap
            .map(cause -> "%s. No check can confirm that: %s".formatted(message, cause))
            .orElse(message));
  }

  @Override
  public void couldNotResolve(String topLevel) {
    unresolved.add(topLevel);
  }

  @Override
  public void failed(String message) {
    add(Relay.ERROR, "", message);
  }

  boolean hasErrors() {
    return orders.stream().anyMatch(order -> order.startsWith(Relay.ERROR));
  }

  private void add(String kind, String origins, String text) {
    orders.add(String.join("\t", kind, origins, text.replaceAll("\\s+", " ")));
  }

  /**
   * What the generator has missed is an error of the old compiler's run. So a mistake in the
   * sources is still reported by the compiler that the project has chosen.
   */
  void saveTo(RelayFolder folder, Optional<String> javacsError) throws IOException {
    String cause =
        handicap.orElse(
            "its generator runs on JDK %d, whose javac says: %s"
                .formatted(Runtime.version().feature(), javacsError.orElse("a type is missing")));
    for (String type : unresolved) {
      add(
          Relay.ERROR,
          type,
          "Spindle cannot resolve a type that %s needs: %s".formatted(type, cause));
    }
    if (!ranToTheEnd) {
      failed("Spindle cannot generate for these sources: " + cause);
    }
    folder.complete(orders, sources, topLevels);
  }
}
