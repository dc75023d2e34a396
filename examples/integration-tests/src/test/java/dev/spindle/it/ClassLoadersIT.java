package dev.spindle.it;

import dev.spindle.testing.Project;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What docs/class-loaders.md says, in Spring Boot's launcher and in Tomcat. */
class ClassLoadersIT extends UserBuild {
  private static final String SHARED =
      "@dev.spindle.ServiceDefinition(quantifier = dev.spindle.Quantifier.MULTIPLE%s) public interface %s {}";

  /** Waiting on the task itself could run it on the thread that waits. */
  private static final String POOL =
      """
      public class Pool {
        public static <T> T call(java.util.function.Supplier<T> task) {
          var result = new java.util.concurrent.LinkedBlockingQueue<T>();
          java.util.concurrent.ForkJoinPool.commonPool().execute(() -> result.add(task.get()));
          try { return result.poll(1, java.util.concurrent.TimeUnit.MINUTES); } catch (InterruptedException e) { throw new Error(e); }
        }
      }
      """;

  @Test
  void aSingletonThatIsFirstAskedOnTheCommonPoolOfABootJar() {
    pom(
        Pom.withPlugin("user")
            .packager(
                "<groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId><version>3.5.16</version>",
                "repackage",
                ""));
    declare(
        POOL,
        SHARED.formatted(", singleton = true", "Once"),
        SHARED.formatted("", "Each"),
        PROVIDER
            + "(Once.class) "
            + PROVIDER
            + "(Each.class) public record A() implements Once, Each {}",
        """
        public class Main {
          public static void main(String[] args) {
            System.out.println("jdk " + Pool.call(() -> java.util.ServiceLoader.load(Each.class).stream().count()));
            System.out.println("ours " + Pool.call(OnceLoader::get) + Pool.call(EachLoader::load) + OnceLoader.get());
          }
        }
        """);
    maven.run("package").assertClean();
    maven.java("-jar", "target/user-1.jar").assertSays("jdk 0", "ours [A[]][A[]][A[]]");
  }

  @Test
  void twoWebApplicationsInTomcat() {
    List<Path> tomcat = maven.resolve("org.apache.tomcat.embed:tomcat-embed-core:11.0.29");
    Project server =
        new Project(folder.resolve("server"))
            .declare(
                POOL,
                SHARED.formatted("", "Shared"),
                SHARED.formatted(", singleton = true", "Once"),
                """
        public class Main {
          public static final List<Supplier<Object>> LOADS = new ArrayList<>();
          public static void main(String[] args) throws Exception {
            var tomcat = new org.apache.catalina.startup.Tomcat();
            tomcat.setAddDefaultWebXmlToWebapp(false);
            for (String name : args) {
              tomcat.addWebapp("/" + name, new java.io.File("../" + name).getAbsolutePath());
              // Without a connector, it listens nowhere.
              if (name.equals(args[0])) { tomcat.start(); }
            }
            tomcat.stop();
          }
        }
        """);
    tomcat.forEach(server::library);
    server.compile().assertSucceeded();
    for (String name : List.of("One", "Two")) {
      Project app =
          new Project(folder.resolve(name))
              .library(server.path("out"))
              .declare(
                  SHARED.formatted("", "Own"),
                  "@ServiceProvider(Own.class) @ServiceProvider(Shared.class) @ServiceProvider(Once.class) public record %s() implements Own, Shared, Once {}"
                      .formatted(name),
                  """
          @ServiceProvider public class Start implements jakarta.servlet.ServletContainerInitializer {
            public void onStartup(Set<Class<?>> types, jakarta.servlet.ServletContext context) {
              Main.LOADS.add(OwnLoader::load);
              System.out.println("%s: own " + OwnLoader.load() + Pool.call(OwnLoader::load) + " first's " + Main.LOADS.get(0).get()
                  + " shared " + SharedLoader.load() + Pool.call(SharedLoader::load) + " once " + OnceLoader.get());
            }
          }
          """
                      .formatted(name));
      tomcat.forEach(app::library);
      app.compile().assertSucceeded();
      app.copy(app.path("out"), "WEB-INF/classes");
    }
    Toolchain.OLDEST
        .run(
            server,
            "java",
            "-cp",
            "out" + File.pathSeparator + Project.join(tomcat),
            "p.Main",
            "One",
            "Two")
        .assertSucceeded()
        .assertSays(
            "One: own [One[]][One[]] first's [One[]] shared [One[]][] once [One[]]",
            "Two: own [Two[]][Two[]] first's [One[]] shared [Two[]][] once [One[]]");
  }
}
