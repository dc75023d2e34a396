package dev.spindle.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PluginFixIT extends UserBuild {

  @Test
  void anEntryForAClassOfAnotherCompilerIsKept() {
    pom(
        Pom.withPlugin("user")
            .step(
                "<groupId>org.codehaus.gmavenplus</groupId><artifactId>gmavenplus-plugin</artifactId><version>4.2.1</version>",
                "compile",
                "compile",
                "<sources><source><directory>${project.basedir}/scripts</directory></source></sources>"));
    declare("public interface Codec {}", "public class Json implements Codec {}");
    project
        .write("src/main/groovy/p/Bson.java", "package p; public class Bson implements Codec {}")
        .write("scripts/All.groovy", "package p\nclass Gson implements Codec {}")
        .write(SERVICES + "p.Codec", "p.Bson\np.Gson\n");
    maven.run("spindle:fix").assertSucceeded().assertSays("Changed no file");

    project.delete("scripts/All.groovy");
    maven.run("spindle:fix").assertSucceeded();
    assertThat(project.read(SERVICES + "p.Codec")).isEqualTo("p.Bson\np.Json\n");
  }

  @Test
  void mendsServiceFilesAndKeepsEveryOtherByte() {
    pom(Pom.withPlugin("user").compiler("<encoding>ISO-8859-1</encoding>"));
    for (String name : List.of("Entry", "Name", "Folder", "Bom", "Wide", "Taken", "Latin")) {
      declare(
          "public interface %s {}".formatted(name),
          "public class My%s implements %1$s {}".formatted(name));
    }
    String latin =
        "package p;\r\n// Grüße\r\n" + PROVIDER + "\r\n%sclass MyLatin implements Latin {}\r\n";
    project
        .write("src/main/java/p/MyLatin.java", latin.formatted("").getBytes(ISO_8859_1))
        .write(SERVICES + "p.Entry", "# ours\r\np.MyEntyr\r\n")
        .write(SERVICES + "p.Name.txt", "p.MyName\n")
        .write("src/main/resources/META-INF/service/p.Folder", "p.MyFolder\n")
        .write(SERVICES + "p.Bom", "\uFEFFp.MyBom\n")
        .write(SERVICES + "p.Wide", "p.MyWide\r\n".getBytes(StandardCharsets.UTF_16))
        .write(SERVICES + "p.Taken", "# first\n")
        .write(SERVICES + "p.Taken.txt", "p.MyTaken\n");
    maven.run("compile").assertFailed();
    Map<String, String> before = sources();

    maven
        .run("spindle:fix -Dspindle.dryRun")
        .assertSucceeded()
        .assertSays("-p.MyEntyr", "+p.MyEntry", "rename to " + SERVICES + "p.Name");
    assertThat(sources()).isEqualTo(before);

    maven
        .run("spindle:fix")
        .assertSucceeded()
        .assertSays("Changed 6 files", "Left for a person")
        .assertFindings("ServiceFileName");
    assertThat(project.snapshot("src/main/resources/META-INF"))
        .isEqualTo(
            Map.of(
                "services/p.Entry", "# ours\r\np.MyEntry\r\n",
                "services/p.Name", "p.MyName\n",
                "services/p.Folder", "p.MyFolder\n",
                "services/p.Bom", "p.MyBom\n",
                "services/p.Wide", "p.MyWide\r\n",
                "services/p.Taken", "# first\n",
                "services/p.Taken.txt", "p.MyTaken\n"));
    assertThat(project.path("src/main/java/p/MyLatin.java"))
        .hasBinaryContent(latin.formatted("public ").getBytes(ISO_8859_1));

    Map<String, String> fixed = sources();
    maven.run("spindle:fix").assertSucceeded().assertSays("Changed no file");
    assertThat(sources()).isEqualTo(fixed);

    project.delete(SERVICES + "p.Taken.txt");
    maven.run("compile").assertSucceeded().assertSays("p.Name.txt is stale");
    maven.run("clean verify").assertClean();
    assertThat(project.snapshot("target/classes/META-INF"))
        .containsOnlyKeys(
            Stream.of("Entry", "Name", "Folder", "Bom", "Wide", "Taken", "Latin")
                .map(name -> "services/p." + name)
                .toList());
  }

  @Test
  void dropsAProvidesOfADeletedClassThoughItsClassFileIsLeft() {
    pom(Pom.withPlugin("user"));
    declare(
        "public interface Codec {}",
        mainFor("Codec"),
        PROVIDER + "public class Gzip implements Codec {}",
        PROVIDER + "public class Zstd implements Codec {}");
    String module =
        "module m {\n  requires static dev.spindle;\n  uses p.Codec;\n  provides p.Codec with %s;\n}\n";
    project.write("src/main/java/module-info.java", module.formatted("p.Gzip, p.Zstd"));
    maven.run("compile").assertClean();

    project.delete("src/main/java/p/Gzip.java");
    maven.run("spindle:fix compile").assertClean();
    assertThat(project.read("src/main/java/module-info.java"))
        .isEqualTo(module.formatted("p.Zstd"));
    maven.java("-p", "target/classes", "-m", "m/p.Main").assertSays("[Zstd]");
    runMain().assertSays("[Zstd]");
  }

  @Test
  void changesNothingWhereJavacCannotTellWhatIsThere() {
    pom(Pom.withPlugin("user"));
    declare("public interface Codec {}", "public class Gzip implements Codec { int missing = ; }");
    project.write(SERVICES + "p.Codec", "p.Gzip\n");
    Map<String, String> before = sources();
    maven
        .run("spindle:fix")
        .assertSays("Changed no file", "javac has an error of its own", "Gzip.java:2");
    assertThat(sources()).isEqualTo(before);
  }

  @Test
  void aMultiReleaseJarWithAFileAmongItsCode() {
    pom(
        Pom.withPlugin("user")
            .plugin(
                Pom.COMPILER
                    + """
      <executions>
        <execution><id>default-compile</id><configuration><release>8</release></configuration></execution>
        <execution><id>later</id><goals><goal>compile</goal></goals><configuration>
          <compileSourceRoots><root>${project.basedir}/src/main/java17</root></compileSourceRoots><multiReleaseOutput>true</multiReleaseOutput>
        </configuration></execution>
      </executions>""")
            .plugin(
                "<artifactId>maven-jar-plugin</artifactId><version>3.4.2</version><configuration><archive><manifestEntries><Multi-Release>true</Multi-Release></manifestEntries></archive></configuration>"));
    declare(
        "@dev.spindle.ServiceDefinition(quantifier = dev.spindle.Quantifier.MULTIPLE) public interface Codec {}",
        PROVIDER + "public class Gzip implements Codec {}",
        "public class Zstd implements Codec {}",
        "public class Main { public static void main(String[] args) { System.out.println(CodecLoader.load().size() + \" found\"); } }");
    project
        .write("src/main/java17/module-info.java", "module m {\n}\n")
        .write("src/main/java/META-INF/services/p.Codec", "p.Zstd\n");

    maven
        .run("compile")
        .assertFailed()
        .assertFindings("ServiceFileName", "ModuleMissingUses", "ModulePathMismatch");
    maven.run("spindle:fix verify").assertClean();
    maven.java("-p", "target/user-1.jar", "-m", "m/p.Main").assertSays("2 found");
    maven.java("-cp", "target/user-1.jar", "p.Main").assertSays("2 found");
  }
}
