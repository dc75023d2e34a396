package dev.spindle.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.testing.Project;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wraps the environment as Gradle does, to see what it would be told about each file. */
class OriginatingElementsTest {
  @TempDir Path folder;

  private final Map<String, String> origins = new TreeMap<>();

  private interface Interceptor {
    Object call(String method, Object[] arguments, Callable<Object> real) throws Exception;
  }

  private static <T> T wrap(Class<T> type, T real, Interceptor interceptor) {
    return type.cast(
        Proxy.newProxyInstance(
            OriginatingElementsTest.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                interceptor.call(
                    method.getName(), arguments, () -> method.invoke(real, arguments))));
  }

  private Filer recording(Filer filer) {
    return wrap(
        Filer.class,
        filer,
        (method, arguments, real) -> {
          if (method.startsWith("create")) {
            origins.put(
                arguments[arguments.length - 2].toString(),
                Arrays.toString((Element[]) arguments[arguments.length - 1]));
          }
          return real.call();
        });
  }

  @Test
  void eachFileNamesTheClassesThatItComesFrom() throws IOException {
    Project project =
        new Project(folder)
            .declare(
                "public class Api { @ServiceDefinition public interface Foo {} }",
                "@ServiceProvider public class A implements Api.Foo {}",
                "public class B { static class In { @ServiceProvider static final Api.Foo ONE = null; } }",
                "@ServiceProvider public class C implements Cloneable {}");
    Processor processor =
        wrap(
            Processor.class,
            new SpindleProcessor(),
            (method, arguments, real) -> {
              if (method.equals("init")) {
                arguments[0] =
                    wrap(
                        ProcessingEnvironment.class,
                        (ProcessingEnvironment) arguments[0],
                        (name, unused, call) ->
                            name.equals("getFiler") ? recording((Filer) call.call()) : call.call());
              }
              return real.call();
            });
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              null,
              List.of("-d", project.folder("out")),
              null,
              files.getJavaFileObjectsFromPaths(project.sources()));
      task.setProcessors(List.of(processor));
      assertThat(task.call()).isTrue();
    }

    assertThat(origins)
        .isEqualTo(
            Map.of(
                "p.ApiLoader", "[p.Api]",
                "p.B_In_ONE_FooProvider", "[p.B]",
                "META-INF/services/p.Api$Foo", "[p.A, p.B]",
                "META-INF/services/java.lang.Cloneable", "[p.C]",
                "META-INF/spindle/entries.tsv", "[p.C, p.A, p.B]"));
  }

  @Test
  void everyProcessorIsDeclaredIncremental() {
    Project jar = new Project(Project.locationOf(SpindleProcessor.class.getName()));

    assertThat(jar.entriesOf("META-INF/gradle/incremental.annotation.processors"))
        .extracting(line -> line.replaceFirst(",(aggregating|isolating|dynamic)$", ""))
        .isEqualTo(jar.entriesOf("META-INF/services/javax.annotation.processing.Processor"));
  }
}
