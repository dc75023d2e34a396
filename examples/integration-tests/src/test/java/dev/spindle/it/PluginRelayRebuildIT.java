package dev.spindle.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The generator runs before an old javac, and has to see just what that will see. */
class PluginRelayRebuildIT extends UserBuild {
  private static final String BUILD = "package -Dspindle.skipChecks";
  private static final String OUTPUT = "target/classes/META-INF/services";
  private static final String MAKER =
      """
      import javax.annotation.processing.*;
      @SupportedAnnotationTypes("*") public class Maker extends AbstractProcessor {
        boolean done;
        public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> all, RoundEnvironment round) {
          if (!done && processingEnv.getElementUtils().getTypeElement("Made") == null) {
            try (java.io.Writer out = processingEnv.getFiler().createSourceFile("Made").openWriter()) {
              out.write("@dev.spindle.ServiceProvider public class Made implements Cloneable {}");
            } catch (java.io.IOException e) { throw new IllegalStateException(e); }
          }
          done = true;
          return false;
        }
      }""";

  private void writeMakerAndApp(String maker) {
    OldJdk.offerTo(project, 8);
    pom(
        Pom.withoutLevel("parent")
            .compiler(OldJdk.compiling(8))
            .spindle("")
            .modules("maker", "app"));
    project
        .write("maker/pom.xml", Pom.module("maker").compiler("<proc>none</proc>").text())
        .write("maker/" + SERVICES + "javax.annotation.processing.Processor", "m.Maker\n")
        .write("app/pom.xml", Pom.module("app").annotations().provided("user:maker:1").text());
    declareIn("maker/src/main/java", "m", maker);
    declareIn("app/src/main/java", "p", PROVIDER + "public class A implements Cloneable {}");
  }

  @Test
  void aServiceThatHasMovedIsNotFoundInTheLastBuildsClasses() {
    OldJdk.offerTo(project, 8);
    pom(Pom.withoutLevel("user").compiler(OldJdk.compiling(8)).spindle("").annotations());
    declareIn("src/main/java", "api", "public class Other {}");
    declare(
        "public interface Codec {}",
        "import api.*; " + PROVIDER + "public class A implements Codec {}");
    maven.run(BUILD).assertClean();

    project.delete("src/main/java/p/Codec.java");
    declareIn("src/main/java", "api", "public interface Codec {}");
    maven.run(BUILD).assertClean();

    assertThat(project.snapshot(OUTPUT)).containsOnlyKeys("api.Codec");
  }

  @Tag("exhaustive")
  @Test
  void aProcessorThatSparesExistingClassesAndThenChanges() {
    writeMakerAndApp(MAKER);
    String path = "<arg>-processorpath</arg><arg>../maker/target/classes</arg>";
    project.write(
        "app/pom.xml",
        Pom.module("app")
            .annotations()
            .compiler("<compilerArgs>" + path + "</compilerArgs>")
            .text());
    maven.run(BUILD).assertSucceeded();

    declareIn("app/src/main/java", "p", "class Unrelated {}");
    maven.run(BUILD).assertSucceeded();
    assertThat(project.entriesOf("app/" + OUTPUT + "/java.lang.Cloneable"))
        .containsExactly("Made", "p.A");

    project.edit("maker/src/main/java/m/Maker.java", "Cloneable", "java.io.Serializable");
    maven.run(BUILD + " -pl maker").assertSucceeded();
    project.delete("app/target/classes");
    maven.run(BUILD + " -pl app").assertSucceeded();
    assertThat(project.entriesOf("app/" + OUTPUT + "/java.lang.Cloneable")).containsExactly("p.A");
    assertThat(project.entriesOf("app/" + OUTPUT + "/java.io.Serializable"))
        .containsExactly("Made");
  }

  @Tag("exhaustive")
  @Test
  void aProviderThatAProcessorGeneratesIsRegisteredOrFailsTheBuild() {
    writeMakerAndApp(
        """
        import javax.annotation.processing.*;
        @SupportedAnnotationTypes("*") public class Maker extends AbstractProcessor {
          boolean done;
          public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> all, RoundEnvironment round) {
            Filer filer = processingEnv.getFiler();
            try {
              String name = filer.getResource(javax.tools.StandardLocation.CLASS_OUTPUT, "", "name.txt").getCharContent(true).toString();
              if (!done && (name.equals("Made") || System.getProperty("java.version").startsWith("1."))) {
                try (java.io.Writer out = filer.createSourceFile(name).openWriter()) {
                  out.write("@dev.spindle.ServiceProvider public class " + name + " implements Cloneable {}");
                }
              }
            } catch (java.io.IOException absent) {}
            done = true;
            return false;
          }
        }""");
    project.write("app/src/main/resources/name.txt", "Made");

    maven.run("package").assertSucceeded();
    assertThat(project.entriesOf("app/target/classes/META-INF/services/java.lang.Cloneable"))
        .containsExactly("Made", "p.A");

    project.write("app/src/main/resources/name.txt", "OnlyOn8").delete("app/target");
    maven.run("package").assertFailed().assertSays("Spindle cannot generate for OnlyOn8");
  }

  /** JDK 8 was the last to have JAXB without a flag. */
  @Tag("exhaustive")
  @Test
  void aProcessorThatTheNewJdkCannotLinkIsLeftOut() {
    writeMakerAndApp(
        """
        import javax.annotation.processing.*;
        @SupportedAnnotationTypes("*") public class Maker extends AbstractProcessor {
          public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> all, RoundEnvironment round) {
            try { return javax.xml.bind.JAXBContext.newInstance(String.class) == null; }
            catch (javax.xml.bind.JAXBException e) { return false; }
          }
        }""");

    maven.run(BUILD).assertSucceeded();

    assertThat(project.entriesOf("app/" + OUTPUT + "/java.lang.Cloneable")).containsExactly("p.A");
  }

  @Tag("exhaustive")
  @Test
  void anOlderCompilerPluginShowsJavacWhatOthersHaveGenerated() {
    OldJdk.offerTo(project, 8);
    pom(Pom.withoutLevel("user").compiler("3.8.1", OldJdk.compiling(8)).spindle("").annotations());
    declareIn(
        "target/generated-sources/annotations", "p", "public class Base implements Cloneable {}");
    declare(PROVIDER + "(Cloneable.class) public class A extends Base {}");

    maven.run(BUILD).assertSucceeded();

    assertThat(project.entriesOf(OUTPUT + "/java.lang.Cloneable")).containsExactly("p.A");
  }
}
