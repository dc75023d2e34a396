package dev.spindle.generator.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** A generated class or interface, as the text of a {@link Template}. */
final class ClassText {
  private final String keyword;
  private final String name;
  private final Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
  private final List<String> constants = new ArrayList<>();
  private final StringBuilder fields = new StringBuilder();
  private final List<Method> methods = new ArrayList<>();
  private final List<ClassText> members = new ArrayList<>();
  private final List<String> finishedMembers = new ArrayList<>();
  private String javadoc = "";
  private String annotations = "";
  private String supertype = "";

  private ClassText(String keyword, String name) {
    this.keyword = keyword;
    this.name = name;
  }

  static ClassText ofClass(String name, Modifier... modifiers) {
    return new ClassText("class", name).modifiers(modifiers);
  }

  static ClassText ofInterface(String name) {
    return new ClassText("interface", name).modifiers(Modifier.PUBLIC);
  }

  String name() {
    return name;
  }

  boolean isPublic() {
    return modifiers.contains(Modifier.PUBLIC);
  }

  List<String> constants() {
    return constants;
  }

  List<Method> methods() {
    return methods;
  }

  List<ClassText> members() {
    return members;
  }

  ClassText modifiers(Modifier... added) {
    Collections.addAll(modifiers, added);
    return this;
  }

  ClassText javadoc(String text) {
    javadoc = text;
    return this;
  }

  ClassText annotate(String annotation) {
    annotations += Syntax.line(annotation);
    return this;
  }

  /** {@code clause} starts with "extends" or "implements". */
  ClassText supertype(String clause) {
    supertype = " " + clause;
    return this;
  }

  /** Adds the whole declaration of a public field. */
  ClassText constant(String declaration) {
    constants.add(Syntax.line(declaration));
    return this;
  }

  /** Adds a private field, given as what follows "private". */
  ClassText field(String declaration) {
    fields.append("private ").append(declaration).append(";\n");
    return this;
  }

  ClassText add(Method method) {
    methods.add(method);
    return this;
  }

  ClassText add(ClassText member) {
    members.add(member);
    return this;
  }

  /** Adds a member class that a template of its own has expanded. */
  void addExpanded(String source) {
    finishedMembers.add(source.replace("#", "##"));
  }

  String text() {
    List<String> parts = new ArrayList<>(constants);
    if (!fields.isEmpty()) {
      parts.add(fields.toString());
    }
    for (boolean constructors : new boolean[] {true, false}) {
      for (Method method : methods) {
        if (method.isConstructor() == constructors) {
          parts.add(method.text(name));
        }
      }
    }
    members.forEach(member -> parts.add(member.text()));
    parts.addAll(finishedMembers);
    return Syntax.javadoc(javadoc)
        + annotations
        + Syntax.block(
            Syntax.modifiers(modifiers) + keyword + " " + name + supertype,
            String.join("\n", parts));
  }
}
