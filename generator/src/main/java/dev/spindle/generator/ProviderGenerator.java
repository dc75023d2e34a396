package dev.spindle.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.generator.registry.Entry;
import dev.spindle.generator.registry.MavenRecompile;
import dev.spindle.generator.registry.OutputFolder;
import dev.spindle.generator.registry.Registry;
import dev.spindle.generator.source.ForwarderWriter;
import dev.spindle.generator.source.Surroundings;
import dev.spindle.model.Declarations;
import dev.spindle.model.Flaw;
import dev.spindle.model.Forwarder;
import dev.spindle.model.Provider;
import dev.spindle.model.ProviderReader;
import dev.spindle.model.Registration;
import dev.spindle.project.BuildOptions;
import dev.spindle.project.SourcePaths;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.VersionedOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** Generates the forwarding classes and service files of one module. */
final class ProviderGenerator {
  private final CompilerAccess compiler;
  private final SourceOutput output;
  private final Registry registry;
  private final SourcePaths paths = new SourcePaths();
  private final Optional<VersionedOutput> versioned;
  private final Set<String> packagesSeen = new HashSet<>();

  /** The member that each written forwarding class stands for. */
  private final Map<String, String> forwarded = new HashMap<>();

  ProviderGenerator(CompilerAccess compiler, SourceOutput output) {
    this.compiler = compiler;
    this.output = output;
    this.registry = new Registry(compiler.handWritten());
    this.versioned =
        compiler.folder(StandardLocation.CLASS_OUTPUT, false).root().flatMap(VersionedOutput::of);
  }

  void noteCompiled(List<TypeElement> topLevels) {
    for (TypeElement type : topLevels) {
      registry.noteCompiled(type.getQualifiedName().toString());
      String packageName = Declarations.packageOf(type);
      if (packagesSeen.add(packageName)) {
        sourceOf(type).ifPresent(source -> registry.noteSource(source, packageName));
      }
    }
  }

  /** Generates what it can for top-level classes, and returns those that must wait. */
  List<TypeElement> generate(
      List<TypeElement> topLevels, Predicate<TypeElement> awaitsLombok, boolean last) {
    ProviderReader reader =
        new ProviderReader(compiler.elements(), compiler.environment.getTypeUtils());
    Surroundings surroundings = output.surroundings();
    List<TypeElement> waiting = new ArrayList<>();
    for (TypeElement topLevel : topLevels) {
      List<Registration> registrations = new ArrayList<>();
      boolean mustWait = false;
      for (TypeElement type : Declarations.withMemberTypes(topLevel)) {
        for (Registration registration : reader.readWithMembers(type)) {
          registrations.add(registration);
          mustWait |= registration.unresolved() || awaitsLombok.test(type);
        }
      }
      if (mustWait && !last) {
        waiting.add(topLevel);
      } else {
        registrations.forEach(registration -> register(registration, topLevel, surroundings));
      }
    }
    return waiting;
  }

  private void register(Registration registration, TypeElement topLevel, Surroundings around) {
    String origin = topLevel.getQualifiedName().toString();
    if (registration.unresolved()) {
      // javac is about to fail with its own error, and the last build's entries stay till then.
      registry.noteUnreadable(origin);
      compiler.observer.couldNotResolve(origin);
      return;
    }
    registration.flaws().forEach(compiler::report);
    for (Provider provider : registration.providers()) {
      if (provider.forwarder().isEmpty()
          || writeForwarder(provider.forwarder().get(), registration, around)) {
        String service =
            compiler.elements().getBinaryName(registration.service().orElseThrow()).toString();
        versioned.ifPresent(found -> requireListedInBase(found, registration, service, provider));
        registry.add(
            new Entry(
                service, provider.binaryName(), provider.position(), origin, sourceOf(topLevel)),
            compiler.takesResourceOrigins ? List.of(topLevel) : List.of());
      }
    }
  }

  private void requireListedInBase(
      VersionedOutput output, Registration registration, String service, Provider provider) {
    Path file = output.base().resolve(ServiceFileFormat.FOLDER).resolve(service);
    try {
      if (!Files.exists(file)
          || ServiceFileFormat.parse(new String(Files.readAllBytes(file), UTF_8)).stream()
              .noneMatch(line -> line.entry().equals(provider.binaryName()))) {
        Element site = registration.element();
        compiler.report(
            new Flaw(
                Flaw.PROVIDER_UNREGISTERED,
                Flaw.Cause.OTHER,
                site,
                "",
                List.of(),
                output.explain(Declarations.describe(site), service, provider.binaryName())));
      }
    } catch (IOException e) {
      compiler.fail("Spindle could not read %s: %s".formatted(file, e));
    }
  }

  private boolean writeForwarder(Forwarder forwarder, Registration registration, Surroundings at) {
    Element member = forwarder.member();
    String identity = Declarations.classOf(member).getQualifiedName() + "#" + member;
    String earlier = forwarded.putIfAbsent(forwarder.name().canonicalName(), identity);
    boolean written =
        earlier == null
            ? output.write(ForwarderWriter.write(forwarder, registration.flaws(), at))
            : earlier.equals(identity);
    if (!written) {
      compiler.report(forwarder.nameTaken(registration.element()));
    }
    return written;
  }

  /** With {@code shared}, another processor is likely to write service files too. */
  void writeServiceFiles(boolean shared) {
    if (versioned.isPresent()) {
      return;
    }
    // Only a file that went through the Filer is known to Gradle, and removed when it is stale.
    boolean othersFollow = shared && compiler.javac.isEmpty();
    OutputFolder classes = compiler.folder(StandardLocation.CLASS_OUTPUT, othersFollow);
    OutputFolder sources = compiler.folder(StandardLocation.SOURCE_OUTPUT, othersFollow);
    Runnable update =
        () -> {
          try {
            registry.update(classes, sources, shared);
          } catch (IOException e) {
            compiler.fail("Spindle could not update META-INF/services: " + e.getMessage());
          }
        };
    // The others drop comments and order, and with them positions, so the last word must be ours.
    if (shared && compiler.javac.isPresent()) {
      compiler.javac.get().afterRound(update);
    } else {
      update.run();
    }
    if (compiler.javac.isPresent() && !compiler.isSet(BuildOptions.MERGES_RESOURCES)) {
      compiler
          .javac
          .get()
          .afterCompilation(() -> MavenRecompile.request(classes, registry.entriesBesideOthers()));
    }
  }

  private Optional<Path> sourceOf(TypeElement type) {
    return compiler.javac.flatMap(javac -> javac.sourceOf(type)).flatMap(paths::of);
  }
}
