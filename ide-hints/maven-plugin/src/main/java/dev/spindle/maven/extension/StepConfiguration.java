package dev.spindle.maven.extension;

import dev.spindle.maven.project.CompilerExecution;
import dev.spindle.maven.project.Processors;
import java.util.Collections;
import java.util.List;
import org.apache.maven.plugin.MojoExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Changes a copy of the compiler's configuration, and leaves the pom's own alone. */
final class StepConfiguration {
  private final Xpp3Dom dom;

  StepConfiguration(@Nullable Xpp3Dom original) {
    dom = original == null ? new Xpp3Dom("configuration") : new Xpp3Dom(original);
  }

  /** The copy takes the place of the step's configuration. */
  static StepConfiguration of(MojoExecution step) {
    StepConfiguration copy = new StepConfiguration(step.getConfiguration());
    step.setConfiguration(copy.dom);
    return copy;
  }

  Xpp3Dom dom() {
    return dom;
  }

  /** The parameter is as if it had no value and no default. */
  void remove(String name) {
    for (int i = dom.getChildCount() - 1; i >= 0; i--) {
      if (dom.getChild(i).getName().equals(name)) {
        dom.removeChild(i);
      }
    }
  }

  void setProcessors(List<String> names) {
    set("annotationProcessors", "annotationProcessor", names);
  }

  void setArguments(List<String> arguments) {
    set("compilerArgs", "arg", arguments);
  }

  /** Maven takes any name for the items of a list, and IntelliJ only the usual one. */
  private void set(String name, String item, List<String> values) {
    remove(name);
    values.forEach(value -> child(name).addChild(element(item, value)));
  }

  /** The compiler then gets exactly these. */
  void setCompilerArguments(List<String> arguments, CompilerExecution compilation) {
    // Up to 3.6 the plugin drops a repeated word from its list, so the older parameters stay if
    // they can.
    List<String> all = compilation.arguments();
    List<String> older =
        all.subList(0, all.size() - compilation.configuration().list("compilerArgs").size());
    boolean hasList = compilation.pluginIsAtLeast("3.1");
    int kept = hasList && Collections.indexOfSubList(arguments, older) == 0 ? older.size() : 0;
    if (kept == 0) {
      List.of(
              "compilerArgument",
              "compilerArguments",
              "testCompilerArgument",
              "testCompilerArguments")
          .forEach(this::remove);
    }
    if (hasList) {
      setArguments(arguments.subList(kept, arguments.size()));
      return;
    }
    for (int i = 0; i < arguments.size(); i++) {
      boolean hasValue = i + 1 < arguments.size() && !arguments.get(i + 1).startsWith("-");
      child("compilerArguments")
          .addChild(element(arguments.get(i), hasValue ? arguments.get(++i) : ""));
    }
  }

  void addProcessorPath(String group, String artifact, String version) {
    Xpp3Dom path = new Xpp3Dom("path");
    path.addChild(element("groupId", group));
    path.addChild(element("artifactId", artifact));
    path.addChild(element("version", version));
    child(Processors.PATHS).addChild(path);
  }

  private Xpp3Dom child(String name) {
    if (dom.getChild(name) == null || dom.getChild(name).getChildCount() == 0) {
      remove(name);
      dom.addChild(new Xpp3Dom(name));
    }
    return dom.getChild(name);
  }

  private static Xpp3Dom element(String name, String value) {
    Xpp3Dom element = new Xpp3Dom(name);
    element.setValue(value);
    return element;
  }
}
