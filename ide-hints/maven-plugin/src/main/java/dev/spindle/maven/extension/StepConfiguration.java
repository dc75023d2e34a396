package dev.spindle.maven.extension;

import dev.spindle.maven.project.Artifacts;
import java.util.List;
import org.apache.maven.plugin.MojoExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Changes the configuration of a step that is about to run, and leaves the pom's own alone. */
final class StepConfiguration {
  private final Xpp3Dom dom;

  StepConfiguration(MojoExecution step) {
    dom =
        step.getConfiguration() == null
            ? new Xpp3Dom("configuration")
            : new Xpp3Dom(step.getConfiguration());
    step.setConfiguration(dom);
  }

  /** The parameter is as if it had no value and no default. */
  void remove(String name) {
    for (int i = dom.getChildCount() - 1; i >= 0; i--) {
      if (dom.getChild(i).getName().equals(name)) {
        dom.removeChild(i);
      }
    }
  }

  void set(String name, String value) {
    remove(name);
    dom.addChild(element(name, value));
  }

  void set(String name, List<String> values) {
    remove(name);
    values.forEach(value -> append(name, element("value", value)));
  }

  void append(String name, Xpp3Dom element) {
    Xpp3Dom list = dom.getChild(name);
    if (list == null || list.getChildCount() == 0) {
      remove(name);
      list = new Xpp3Dom(name);
      dom.addChild(list);
    }
    list.addChild(element);
  }

  static Xpp3Dom element(String name, String value) {
    Xpp3Dom element = new Xpp3Dom(name);
    element.setValue(value);
    return element;
  }

  static Xpp3Dom artifactOfSpindle(String name, String artifact) {
    Xpp3Dom element = new Xpp3Dom(name);
    element.addChild(element("groupId", Artifacts.GROUP));
    element.addChild(element("artifactId", artifact));
    return element;
  }
}
