package dev.spindle.checks.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.checks.Checked;
import dev.spindle.testing.Project;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class ServiceFileEntryTest {
  private static final String CHECK = "ServiceFileEntry";
  private static final String FILE = "META-INF/services/p.Foo";

  @TempDir Path folder;
  private Project project;

  @BeforeEach
  void declare() {
    project =
        new Project(folder)
            .declare(
                "public interface Foo {}",
                "public class Gzip implements Foo { public static class Fast implements Foo {} }",
                "public class Größe implements Foo {}",
                "public class Factory implements Foo { private Factory() {} public static Foo provider() { return null; } }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p.Gzpi           | There is no class "p.Gzpi"              | Write "p.Gzip"
          old.name.Gzip    | There is no class                       | Write "p.Gzip"
          p.Gzip.Fast      | is a nested class                       | Write "p.Gzip$Fast"
          p.Gzip,p.Größe   | names several classes on one line       | Write "p.Gzip" and "p.Größe", each on its own line
          codec=p.Gzip     | is a key and a value                    | Write "p.Gzip"
          p/Gzip.class     | is not a class name                     | Write "p.Gzip"
          p.Gzip // best   | is not a class name                     | Write "p.Gzip"
          p.Gzip\u200B     | There is no class "p.Gzip\\u200B"       | Write "p.Gzip"
          java.lang.String | is not a subtype of p.Foo       | will never return it
          p.Foo            | Foo is an interface                     | will throw
          p.Factory        | constructor of Factory is not public    | a service file cannot use provider()
          """)
  void givesFileLineCauseAndRightText(String entry, String cause, String advice) {
    project.write("out/" + FILE, "# first\r\n\r\n" + entry + "\r\n");

    Checked.compile(project).assertFindings(CHECK).assertSays(FILE + ":3: ", cause, advice);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, \uFEFF, byte-order mark",
    "UTF-16, '', is UTF-16",
    "UTF-16LE, \uFEFF, is UTF-16",
    "UTF-16LE, '', is UTF-16",
    "windows-1252, '', legacy code page",
    "IBM850, '', legacy code page"
  })
  void namesTheEncodingAlsoBesideGeneratedEntries(String charset, String mark, String cause) {
    project.write("out/" + FILE, (mark + "p.Größe\r\n").getBytes(Charset.forName(charset)));
    Checked.compile(project).assertFindings(CHECK).assertSays(FILE + ":1: ", cause, "\"p.Größe\"");

    project.declare("@ServiceProvider public class Annotated implements Foo {}");
    Checked.compile(project).assertFindings(CHECK).assertSays(FILE + ":3: ", cause, "\"p.Größe\"");
  }

  /** Kotlin compiles a constructor that is deprecated at the level HIDDEN so. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSyntheticConstructorCountsIfItIsPublic(boolean isPublic) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(
        Opcodes.V1_8,
        Opcodes.ACC_PUBLIC,
        "p/Hidden",
        null,
        "java/lang/Object",
        new String[] {"p/Foo"});
    MethodVisitor constructor =
        type.visitMethod(
            Opcodes.ACC_SYNTHETIC | (isPublic ? Opcodes.ACC_PUBLIC : 0),
            "<init>",
            "()V",
            null,
            null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    project
        .write("out/p/Hidden.class", type.toByteArray())
        .write("out/" + FILE, "p.Hidden\np.Gzip\np.Größe\n");

    if (isPublic) {
      Checked.compile(project).assertClean();
      assertThat(project.run("return ServiceLoader.load(Foo.class).iterator().next().getClass();"))
          .isEqualTo("class p.Hidden");
    } else {
      Checked.compile(project).assertFindings(CHECK);
    }
  }

  @Test
  void acceptsWhatServiceLoaderAcceptsAndOtherConventions() {
    project
        .write("out/" + FILE, "\r\n\t p.Gzip\t# fine\r\n#p.Gone\rp.Gzip\np.Gzip$Fast\np.Größe")
        .write(
            "out/META-INF/services/java.lang.Runnable",
            "# \u00a9 in a legacy code page\n".getBytes(ISO_8859_1))
        .options("--release", "11")
        .write(
            "out/META-INF/services/javax.xml.parsers.SAXParserFactory",
            "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl\n")
        .write("out/META-INF/services/absent.Service", "no.such.Provider\n")
        .write("out/META-INF/services/settings", "key=value\n")
        .write("out/META-INF/services/org/apache/camel/component/x", "class=p.Gzip\n");

    Checked.compile(project).assertClean();
  }

  @Test
  void pointsAtTheSourceTreeAndNotAgainAtItsCopy() {
    project
        .copy(project.path("src"), "src/main/java")
        .delete("src/p")
        .write("src/main/resources/" + FILE, "${filled.in}\np.Gone\np.Kotlin\n")
        .write("out/" + FILE, "p.Gzip\np.Gone\np.Kotlin\n")
        .write("src/main/kotlin/p/Codecs.kt", "package p\nclass Kotlin : Foo\n");

    Checked.compile(project)
        .assertFindings(CHECK)
        .assertSays("src/main/resources/" + FILE + ":2: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "src/main/groovy/p/Bson.java|package p; public class Bson {}",
        "src/main/kotlin/All.kt|package p; class Bson : Foo",
        "src/main/java/p/All.scala|package p; class Bson extends Foo",
        "src/main/java-templates/p/Bson.java|package p; public class Bson {}",
        "src/main/clojure/bson.clj|(gen-class :name p.Bson)",
        "elsewhere/Bson.groovy|package p; println 'a script'"
      })
  void aClassWhoseSourceAnotherStepCompilesIsNotAbsent(String file, String text) {
    String roots = "-XepOpt:Spindle:OtherRoots=" + project.path("elsewhere");
    project
        .copy(project.path("src"), "src/main/java")
        .delete("src/p")
        .write("src/main/resources/" + FILE, "p.Gzip\np.Bson\n")
        .write("src/main/groovy/p/User.groovy", "package p; class User { Bson gone }");
    List<Path> sources = project.sources();
    Checked.compile(project, sources, roots).assertFindings(CHECK);
    Checked.compile(project.write(file, text), sources, roots).assertClean();
  }

  @Test
  void whatIsNotBuiltYetMayHoldAnyClass() {
    project.write("out/" + FILE, "p.Gzip\nq.Late\n");
    Checked.compile(project, "-XepOpt:Spindle:Unbuilt=late.jar").assertClean();
    Checked.compile(project).assertFindings(CHECK);
  }

  @Test
  void reportsOnceWhenNeitherProviderNorServiceIsAmongTheSources() {
    Checked.compile(project).assertClean();
    Project other =
        new Project(folder.resolve("other"))
            .library(project.path("out"))
            .source("package q; class B {}", "package q; class A {}")
            .write("out/" + FILE, "p.Gzip\np.Factory\n");

    Checked.compile(other)
        .assertFindings(CHECK, "ForeignProvider")
        .assertSays("A.java", FILE + ":2: ");
  }

  @Test
  void aNestedClassThatIsGoneFromItsFileIsMissing() {
    Checked.compile(project.write("out/" + FILE, "p.Gzip$Slow\n")).assertFindings(CHECK);
  }

  @Test
  void refusesAFileOverOneMegabyte() {
    project.write("out/" + FILE, "p.Gzip\n".repeat(150_000));

    Checked.compile(project)
        .assertFindings(CHECK)
        .assertSays("has 1050000 bytes, and a service file over 1 MB is refused");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      class A implements Foo {}                              | p.A       | A is not public, so
      class A implements Foo { A() {} }                      | p.A       | A is not public, so
      public class A implements Foo { private A() {} }       | p.A       | The no-argument constructor of A is not public, so
      public class A { private class In implements Foo {} }  | p.A$In    | is not public; In is an inner class, so
      """)
  void mendsAListedClass(String declaration, String entry, String cause) {
    Project small =
        new Project(folder.resolve("small"))
            .declare("public interface Foo {}", declaration)
            .write("out/" + FILE, entry + "\n");

    Checked.compile(small).assertFindings(CHECK).assertSays(cause);
    Checked.assertFixed(small, CHECK, "public ");
    assertThat(
            small.run(
                "return ServiceLoader.load(Foo.class).iterator().next().getClass().getName();"))
        .isEqualTo(entry);
  }
}
