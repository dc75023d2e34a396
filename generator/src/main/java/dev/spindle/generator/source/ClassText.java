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
  private final List<Constant> constants = new ArrayList<>();
  private final StringBuilder fields = new StringBuilder();
  private final List<Method> methods = new ArrayList<>();
  private final List<ClassText> members = new ArrayList<>();
  private final List<String> finishedMembers = new ArrayList<>();
  private final List<String> annotations = new ArrayList<>();
  private String javadoc = "";
  private String supertype = "";

  /** A public field, with its whole declaration. */
  record Constant(String javadoc, String declaration) {}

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

  List<Constant> constants() {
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
    annotations.add(annotation);
    return this;
  }

  /** {@code clause} starts with "extends" or "implements". */
  ClassText supertype(String clause) {
    supertype = " " + clause;
    return this;
  }

  ClassText constant(Constant constant) {
    constants.add(constant);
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
    SourceLines out = new SourceLines();
    writeTo(out);
    return out.text();
  }

  private void writeTo(SourceLines out) {
    out.startMember().javadoc(javadoc);
    for (String annotation : annotations) {
      out.add(annotation);
    }
    out.open(Syntax.modifiers(modifiers) + keyword + " " + name + supertype);
    for (Constant constant : constants) {
      out.startMember().javadoc(constant.javadoc()).add(constant.declaration());
    }
    if (!fields.isEmpty()) {
      out.startMember().add(fields.toString());
    }
    for (boolean constructors : new boolean[] {true, false}) {
      for (Method method : methods) {
        if (method.isConstructor() == constructors) {
          method.writeTo(out, name);
        }
      }
    }
    for (ClassText member : members) {
      member.writeTo(out);
    }
    for (String member : finishedMembers) {
      out.startMember().add(member);
    }
    out.close();
  }
}
