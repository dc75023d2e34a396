package dev.spindle.audit.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.application.Jdk;
import dev.spindle.audit.testing.Outcome;
import dev.spindle.audit.testing.WorkshopTest;
import dev.spindle.audit.testing.Zip;
import dev.spindle.testing.Command;
import dev.spindle.testing.Jdks;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;

/** What differs between releases, with the JVM of each as the judge. */
class ReleaseOracleTest extends WorkshopTest {
  private static final String SERVICE = "api.One";

  private static Zip loading(String service) {
    Shape loads = new Shape("app.Loads");
    loads.loads = List.of(service);
    Shape api = Shape.anInterface(SERVICE);
    return new Zip().put(loads.file(), loads.bytes()).put(api.file(), api.bytes());
  }

  private static Shape provider(Consumer<Shape> change) {
    Shape provider = new Shape("app.P");
    provider.interfaces.add(SERVICE);
    change.accept(provider);
    return provider;
  }

  private void assertVerdict(int release, boolean sound, Consumer<Shape> change) {
    Shape provider = provider(change);
    assertVerdict(
        release,
        sound,
        SERVICE,
        loading(SERVICE).put(provider.file(), provider.bytes()).service(SERVICE, provider.name));
  }

  /** The audit is judged first, so that a machine without that JVM tests something too. */
  private void assertVerdict(int release, boolean sound, String service, Zip app) {
    Outcome check =
        shop.jar("app.jar", app).run("check --application --release " + release + " app.jar");
    assertThat(check.status()).as(check.out() + check.err()).isEqualTo(sound ? 0 : 1);
    String jvm =
        Command.run(
                shop.path(""),
                Map.of(),
                List.of(
                    Path.of(Jdks.homeOf(release), "bin", "java").toString(),
                    "-cp",
                    "app.jar" + File.pathSeparator + Jvms.probeIn(shop),
                    Jvms.PROBE,
                    service))
            .assertSucceeded()
            .output();
    assertThat(!jvm.contains("!")).as(jvm).isEqualTo(sound);
  }

  @ParameterizedTest
  @CsvSource({
    "8, false, java.util.concurrent.SubmissionPublisher",
    "11, true, java.util.concurrent.SubmissionPublisher",
    "8, true, jdk.nashorn.api.scripting.AbstractJSObject",
    "11, true, jdk.nashorn.api.scripting.AbstractJSObject",
    "21, false, jdk.nashorn.api.scripting.AbstractJSObject",
    "8, true, javax.xml.bind.annotation.adapters.XmlAdapter",
    "11, false, javax.xml.bind.annotation.adapters.XmlAdapter",
    "8, true, com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl",
    "8, false, javax.servlet.GenericServlet",
    "8, false, com.sun.jna.Structure",
    "11, false, com.sun.tools.xjc.Plugin"
  })
  void aSupertype(int release, boolean sound, String superclass) {
    assertVerdict(release, sound, provider -> provider.superclass = superclass);
  }

  @ParameterizedTest
  @CsvSource({"8, false", "11, true"})
  void aConstructorThatIsNotPublic(int release, boolean sound) {
    assertVerdict(release, sound, provider -> provider.privateConstructor = "(Lgone/Type;)V");
  }

  @ParameterizedTest
  @CsvSource({"8, false", "11, true"})
  void aClassOfTheJdkInASignature(int release, boolean sound) {
    assertVerdict(
        release, sound, provider -> provider.secondConstructor = "(Ljava/net/http/HttpClient;)V");
  }

  @ParameterizedTest
  @CsvSource({"8, false", "11, false", "21, true"})
  void theFolderOfVersion8(int release, boolean sound) {
    Shape provider = provider(unchanged -> {});
    assertVerdict(
        release,
        sound,
        SERVICE,
        loading(SERVICE)
            .put("META-INF/versions/8/" + provider.file(), provider.bytes())
            .service(SERVICE, provider.name)
            .manifest("Multi-Release: true"));
  }

  @ParameterizedTest
  @CsvSource({
    "8, true, javax.script.ScriptEngineFactory, jdk.nashorn.api.scripting.NashornScriptEngineFactory",
    "11, true, javax.script.ScriptEngineFactory, jdk.nashorn.api.scripting.NashornScriptEngineFactory",
    "21, false, javax.script.ScriptEngineFactory, jdk.nashorn.api.scripting.NashornScriptEngineFactory",
    "8, false, java.lang.Runnable, java.lang.String",
    "11, true, java.lang.Runnable, java.lang.String"
  })
  void anEntryForAClassOfTheJdk(int release, boolean sound, String service, String entry) {
    assertVerdict(release, sound, service, loading(service).service(service, entry));
  }

  @ParameterizedTest
  @CsvSource({"8, true", "11, false"})
  void onlyJdk8ReturnsAListedClassOfItsOwn(int release, boolean returned) {
    String service = "javax.xml.parsers.SAXParserFactory";
    String entry = "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl";
    shop.jar("app.jar", loading(service).service(service, entry));
    assertThat(
            shop.run("services --format json --release " + release + " app.jar")
                .providersOf(service))
        .isEqualTo(returned ? List.of(entry) : List.of());
    assertVerdict(release, true, service, loading(service).service(service, entry));
  }

  @Test
  void aLaterReleaseIsNotPassedOffAsKnown() {
    shop.jar("app.jar", app());
    shop.run("check --release 99 app.jar").assertSays("cannot tell which classes JDK 99 has");
    assertThat(shop.run("check --release 11 app.jar").out()).doesNotContain("cannot tell");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {8, 11})
  void noPublicClassOfARealJdkIsTakenForAbsent(int release) throws IOException {
    Path home = Path.of(Jdks.homeOf(release));
    Jdk jdk = Jdk.of(release, module -> true);
    List<String> names = new ArrayList<>();
    if (release == 8) {
      for (String jar : List.of("jre/lib/rt.jar", "lib/tools.jar")) {
        addPublicClasses(FileSystems.newFileSystem(home.resolve(jar)), "/", names);
      }
    } else {
      addPublicClasses(
          FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", home.toString())),
          "/modules",
          names);
    }
    List<String> absent = new ArrayList<>();
    for (String name : names) {
      // Vendors add packages, tools.jar holds a library, and Graal's module is not resolved.
      if (!name.matches("(com\\.azul|org\\.(graalvm|relaxng))\\..*")
          && jdk.readClass(name).isEmpty()
          && !jdk.mayHaveUnseen(name)) {
        absent.add(name);
      }
    }
    assertThat(names).hasSizeGreaterThan(5000);
    assertThat(absent).isEmpty();
  }

  private static void addPublicClasses(FileSystem classes, String top, List<String> names)
      throws IOException {
    try (classes;
        Stream<Path> files = Files.walk(classes.getPath(top))) {
      for (Path file : files.filter(one -> one.toString().matches("[^$]*\\.class")).toList()) {
        ClassReader reader = new ClassReader(Files.readAllBytes(file));
        if ((reader.getAccess() & Opcodes.ACC_PUBLIC) != 0) {
          names.add(reader.getClassName().replace('/', '.'));
        }
      }
    }
  }

  @Test
  void aModuleMayUseWhatOnlyItsReleaseExports() {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V11, Opcodes.ACC_MODULE, "module-info", null, null, null);
    ModuleVisitor module = writer.visitModule("app", 0, null);
    module.visitRequire("java.base", Opcodes.ACC_MANDATED, null);
    module.visitUse("java/security/acl/Group");
    shop.jar("app.jar", new Zip().put("module-info.class", writer.toByteArray()));

    shop.run("check --module-path --release 11 app.jar").assertClean();
    shop.run("check --module-path app.jar").assertSays("JVM will not start");
  }
}
