package dev.spindle.audit;

import com.google.errorprone.annotations.MustBeClosed;
import dev.spindle.audit.application.Application;
import dev.spindle.audit.application.Coverage;
import dev.spindle.audit.application.Image;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.Jdk;
import dev.spindle.audit.application.LeastRelease;
import dev.spindle.audit.application.Progress;
import dev.spindle.audit.application.Role;
import dev.spindle.audit.application.Scanner;
import dev.spindle.audit.application.Told;
import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.path.Gap;
import dev.spindle.audit.path.Scope;
import dev.spindle.audit.path.SearchPath;
import dev.spindle.audit.report.Ignore;
import dev.spindle.audit.report.Judgement;
import dev.spindle.audit.report.Report;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** An application that has been read. Its archives stay open until this is closed. */
public final class Audit implements AutoCloseable {
  private final Settings settings;
  private final Optional<Image> image;
  private final int release;
  private final boolean modulePath;
  private final SearchPath path;
  private final SearchPath inputPath;
  private final Jdk jdk;
  private final List<Jar> jars;

  /** What the user's own was built from. */
  private final List<Jar> inputs;

  private final Coverage coverage;

  /** Throws a BadInputException for what cannot be read at all. */
  @MustBeClosed
  public Audit(Settings settings, Progress progress) {
    this.settings = settings;
    this.image = Image.at(settings.paths().first());
    int opening =
        settings
            .release()
            .orElseGet(
                () ->
                    image
                        .map(Image::release)
                        .orElseGet(
                            () ->
                                Math.max(
                                    Jdk.RELEASE, LeastRelease.ofStart(settings.paths().first()))));
    this.modulePath = settings.modulePath() || image.isPresent();
    this.path = new SearchPath(opening, modulePath);
    this.inputPath = new SearchPath(opening, modulePath);
    try {
      // Opening the archives leaves the other processors idle.
      CompletableFuture<Jdk> system =
          CompletableFuture.supplyAsync(() -> Jdk.of(opening, module -> true));
      open();
      Scanner scanner = new Scanner(progress);
      this.inputs = scanner.scan(inputPath.roots());
      this.jars = image.isPresent() ? linked(image.get()) : scanner.scan(path.roots());
      this.release = settings.release().orElse(Math.max(opening, LeastRelease.ofShipped(jars)));
      this.jdk = release == opening ? system.join() : Jdk.of(release, module -> true);
      this.coverage =
          Coverage.of(
              jars,
              path.rootsOfOwn(),
              Stream.of(
                      path.gaps().stream(),
                      inputPath.gaps().stream(),
                      Stream.concat(jars.stream(), inputs.stream())
                          .distinct()
                          .flatMap(jar -> jar.gaps().stream()))
                  .flatMap(gaps -> gaps)
                  .toList());
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  private void open() {
    boolean hasInputs = settings.builtFrom().size() > 0;
    if (image.isPresent() && (!hasInputs || settings.paths().size() > 1)) {
      throw new BadInputException(
          image.get().place(),
          "is a run-time image. Name it alone, and the jars of jlink's module path with --built-from");
    }
    if (hasInputs) {
      inputPath.addAll(settings.builtFrom(), Optional.empty());
    }
    if (image.isEmpty()) {
      path.addAll(settings.paths(), inputPath.roots().stream().findFirst());
    }
  }

  private List<Jar> linked(Image linked) {
    if (!linked.holds(inputs.get(0))) {
      throw new BadInputException(
          linked.place(),
          "does not hold the module of %s. Name your own module first in --built-from"
              .formatted(inputs.get(0).name()));
    }
    return inputs.stream().filter(linked::holds).toList();
  }

  public Report check() {
    // The launches are made one by one, since a distribution can hold many applications.
    Stream<Launch> launches =
        jars.stream().map(Jar::scope).distinct().map(scope -> launchOf(scope, seenBy(scope)));
    return Judgement.of(
        image.isPresent() ? Stream.of(launch()) : launches, coverage(), settings.ignores());
  }

  private List<Jar> seenBy(Scope scope) {
    return jars.stream()
        .filter(jar -> scope.sees(jar.scope()))
        .sorted(Comparator.comparing(jar -> !jar.scope().equals(scope)))
        .toList();
  }

  /** All jars on one path, even those of several applications in one archive. */
  public Launch launch() {
    if (image.isEmpty()) {
      return launchOf(path.scope(), jars);
    }
    Role role = settings.role().or(Role.APPLICATION);
    Jdk linked = Jdk.of(release, image.get().modules()::contains);
    return new Launch(
        new Application(
            jars, inputPath.scope(), linked, release, role, image, settings.told().ofOthers()),
        true,
        Optional.of(before(inputs, inputPath.scope(), role)));
  }

  private Launch launchOf(Scope scope, List<Jar> visible) {
    Role role = settings.role().or(Role.of(visible.get(0), scope.packaging()));
    boolean built =
        !inputs.isEmpty() && scope.equals(path.scope()) && visible.stream().anyMatch(Jar::isOwn);
    Optional<Launch> before = Optional.empty();
    if (built) {
      List<Jar> beside = jars.subList(path.rootsOfOwn(), jars.size());
      before =
          Optional.of(
              before(Stream.concat(inputs.stream(), beside.stream()).toList(), scope, role));
    }
    Told told =
        scope.equals(path.scope()) && visible.stream().anyMatch(Jar::isOwn)
            ? settings.told()
            : settings.told().ofOthers();
    return new Launch(
        new Application(visible, scope, jdk, release, role, Optional.empty(), told),
        modulePath && !scope.packaging().isApplication(),
        before);
  }

  private Launch before(List<Jar> all, Scope scope, Role role) {
    return new Launch(
        new Application(
            all, scope, jdk, release, role, Optional.empty(), settings.told().ofOthers()),
        modulePath,
        Optional.empty());
  }

  /** Without the unread parts that the user has accepted. */
  public Coverage coverage() {
    return coverage.with(
        Ignore.remaining(coverage.gaps(), settings.ignores()),
        Ignore.remaining(
            Stream.concat(coverage.unread().stream(), caveat().stream()).toList(),
            settings.ignores()));
  }

  private Optional<Gap> caveat() {
    return jdk.caveat().map(text -> new Gap(List.of("JDK"), text));
  }

  @Override
  public void close() {
    path.close();
    inputPath.close();
  }
}
