package dev.spindle.audit.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.Signer;
import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import dev.spindle.testing.Build;
import dev.spindle.testing.Command;
import dev.spindle.testing.Jdks;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Builds seeded paths, damages them, and holds the audit against what a real JVM does with them.
 */
class ServiceLoaderOracleTest extends WorkshopTest {
  private static final int CASES = Integer.getInteger("oracle.cases", 10);
  private static final List<String> JARS = List.of("app", "a", "b", "c");

  private final Set<String> outcomes = new TreeSet<>();
  private Zip signedApi;

  static Stream<Arguments> theAuditAgreesWithTheJvm() {
    return Jvms.releases()
        .flatMap(
            release ->
                Stream.of(false, true)
                    .filter(modulePath -> release > 8 || !modulePath)
                    .map(modulePath -> Arguments.of(release, modulePath)));
  }

  @ParameterizedTest(name = "release {0}, module path: {1}")
  @MethodSource
  void theAuditAgreesWithTheJvm(int release, boolean modulePath) throws IOException {
    String home = Jdks.homeOf(release);
    shop.jar("api.jar", RandomJar.api());

    for (int seed = 0; seed < Jvms.casesFor(release, CASES); seed++) {
      List<String> paths = build(new Random(seed * 7919L), modulePath);
      String options =
          "--release %d %s%s"
              .formatted(release, modulePath ? "--module-path " : "", String.join(" ", paths));
      try {
        Outcome services = shop.run("services --format json " + options);
        compare(
            launch(home, paths, modulePath),
            shop.run("check " + options),
            services,
            modulePath,
            release);
        if (!modulePath
            && paths.stream().allMatch(path -> path.matches("(?!none).*jar"))
            && !services.out().contains("\"d.")) {
          compareDistribution(paths, release, services);
        }
      } catch (AssertionError e) {
        throw new AssertionError("Seed " + seed + ": " + e.getMessage(), e);
      }
    }
    assertThat(outcomes).contains("sound", "throws").hasSize(modulePath ? 4 : 2);
  }

  private List<String> build(Random random, boolean modulePath) {
    int damage = List.of(8, 25, 80).get(random.nextInt(3)) * (modulePath ? 2 : 1);
    List<String> paths = new ArrayList<>();
    List<String> strangers = new ArrayList<>();
    for (String name : JARS) {
      // Only a module can say what it uses, and so have the others resolved.
      boolean modular =
          modulePath
              ? name.equals("app") || random.nextInt(3) > 0
              : !name.equals("app") && random.nextBoolean();
      Zip zip = new RandomJar(name, random, damage).build(modular, strangers);
      if (!modulePath && name.equals("app")) {
        shop.jar("app.jar", packageOwn(zip, random, damage, strangers));
        paths.add("app.jar");
      } else if (random.nextInt(4) == 0 && (modular || !modulePath)) {
        shop.folder(name, zip);
        paths.add(name);
      } else {
        shop.jar(name + ".jar", zip);
        paths.add(name + ".jar");
      }
    }
    if (!modulePath && random.nextInt(3) == 0) {
      // Another version of a jar, whose classes hide the first one's or are hidden by them.
      shop.jar("twin.jar", new RandomJar("b", random, damage).build(false, strangers));
      paths.add("twin.jar");
    }
    if (!modulePath && random.nextBoolean()) {
      Zip hidden = new RandomJar("boot", random, damage).build(false, new ArrayList<>());
      shop.jar(
          "none.jar",
          random.nextBoolean()
              ? new Zip()
              : new Zip().under("BOOT-INF/classes/", hidden).manifest("Start-Class: x"));
      paths.add("none.jar");
    }
    paths.add("api.jar");
    Collections.shuffle(paths.subList(1, paths.size()), random);
    return paths;
  }

  /**
   * It may get a Class-Path with an odd name in it, or the signature of a jar that was merged in.
   */
  private Zip packageOwn(Zip app, Random random, int damage, List<String> strangers) {
    if (random.nextInt(3) == 0) {
      String name = List.of("d[1].jar", "d.nar", "d+d").get(random.nextInt(3));
      shop.jar(name, new RandomJar("d", random, damage).build(false, strangers));
      app.manifest("Class-Path: " + name);
      return random.nextBoolean() ? app : app.move("META-INF/MANIFEST.MF", "meta-inf/manifest.mf");
    }
    if (random.nextInt(12) == 0) {
      signedApi = signedApi == null ? Signer.sign(shop, RandomJar.api()) : signedApi;
      return Zip.merged(app.manifest("Main-Class: app.Loads"), signedApi).without("module-info");
    }
    return app;
  }

  /** The same jars in a distribution give the same providers. */
  private void compareDistribution(List<String> paths, int release, Outcome services)
      throws IOException {
    Zip distribution = new Zip();
    for (String path : paths) {
      distribution.put(
          "dist/lib/%d.jar".formatted(paths.indexOf(path)), Files.readAllBytes(shop.path(path)));
    }
    Outcome nested =
        shop.jar("dist.zip", distribution)
            .run("services --format json --release %d dist.zip".formatted(release));
    for (String service : RandomJar.SERVICES) {
      assertThat(nested.providersOf(service))
          .as(nested.out())
          .isEqualTo(services.providersOf(service));
    }
  }

  private Build launch(String home, List<String> paths, boolean modulePath) {
    String path = String.join(File.pathSeparator, paths);
    String probe = Jvms.probeIn(shop);
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(home, "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
    command.addAll(
        modulePath
            ? List.of("-p", path, "--add-modules", "app", "-cp", probe)
            : List.of("-cp", path + File.pathSeparator + probe));
    command.add(Jvms.PROBE);
    command.addAll(RandomJar.SERVICES);
    return Command.run(shop.path(""), Map.of(), command);
  }

  private void compare(
      Build jvm, Outcome check, Outcome services, boolean modulePath, int release) {
    String both = jvm.output() + check.out() + check.err();
    assertThat(check.status()).as(both).isLessThan(2);
    boolean refused = jvm.output().contains("SecurityException");
    assertThat(check.findings().contains("error SignatureBroken")).as(both).isEqualTo(refused);
    // JDK 11 itself crashes on a module with a class that is only in the folder of version 8.
    if (refused || (release == 11 && jvm.output().contains("NullPointerException"))) {
      return;
    }
    assertThat(check.out().contains("JVM will not start")).as(both).isEqualTo(!jvm.succeeded());
    if (!jvm.succeeded()) {
      assertThat(jvm.output()).contains("boot layer");
      outcomes.add("does not start");
      return;
    }
    assertThat(jvm.output().lines()).hasSameSizeAs(RandomJar.SERVICES);
    for (String line : jvm.output().lines().toList()) {
      List<String> words = List.of(line.split(" "));
      String service = words.get(0);
      assertThat(check.out().contains("app.Loads loads " + service))
          .as(both)
          .isEqualTo(words.contains("undeclared"));
      if (words.contains("undeclared")) {
        outcomes.add("undeclared");
        continue;
      }
      List<String> real = words.stream().skip(1).filter(word -> !word.equals("!")).toList();
      assertThat(ordered(known(services.providersOf(service), release), modulePath))
          .as(both)
          .isEqualTo(ordered(known(real, release), modulePath));

      List<String> alarms =
          check
              .out()
              .lines()
              .filter(
                  finding ->
                      finding.matches(
                          ".*\\[Provider(Missing|Unusable)].* when it loads " + service + ".*"))
              .filter(finding -> !finding.endsWith("(on the class path)"))
              .toList();
      assertThat(!alarms.isEmpty()).as("%s in:%n%s", service, both).isEqualTo(words.contains("!"));
      assertThat(alarms)
          .as(both)
          .allMatch(finding -> finding.startsWith("app") == finding.contains(": error: "));
      outcomes.add(alarms.isEmpty() ? "sound" : "throws");
    }
  }

  /** Nothing tells the audit what JDK 8 called its own providers. */
  private static List<String> known(List<String> providers, int release) {
    return providers.stream()
        .filter(name -> release > 8 || !name.matches("(jdk|com\\.sun)\\..*"))
        .toList();
  }

  /** The JVM keeps the order within a module, but none between modules. */
  private static List<String> ordered(List<String> providers, boolean modulePath) {
    return modulePath
        ? providers.stream()
            .sorted(
                Comparator.comparing(
                    name -> name.startsWith("jdk.") ? "z" : name.substring(0, name.indexOf('.'))))
            .toList()
        : providers;
  }
}
