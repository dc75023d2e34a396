package dev.spindle.generator.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** A generated method or constructor, as the text of a {@link Template}. */
final class Method {
  private static final int WIDTH = 120;

  /** Empty for a constructor. */
  private final String name;

  private final Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
  private final List<String> typeVariables = new ArrayList<>();
  private final List<String> parameters = new ArrayList<>();
  private final List<String> thrown = new ArrayList<>();
  private final StringBuilder javadoc = new StringBuilder();
  private final List<String> body = new ArrayList<>();
  private String annotations = "";
  private String result = "void";
  private boolean isAbstract;

  private Method(String name) {
    this.name = name;
  }

  static Method named(String name, String result) {
    Method method = new Method(name);
    method.result = result;
    return method;
  }

  static Method constructor() {
    return new Method("");
  }

  /** A public one, which its Javadoc sums up so. */
  static Method documented(String name, String summary) {
    return new Method(name).summary(summary).modifiers(Modifier.PUBLIC);
  }

  static Method ofInstance(String name, String result) {
    return named(name, result).modifiers(Modifier.PRIVATE);
  }

  static Method helper(String name, String result) {
    return named(name, result).modifiers(Modifier.PRIVATE, Modifier.STATIC);
  }

  static Method override(String name, String result, Modifier access) {
    Method method = named(name, result).modifiers(access);
    method.annotations = "@#Override\n";
    return method;
  }

  boolean isConstructor() {
    return name.isEmpty();
  }

  boolean isPublic() {
    return modifiers.contains(Modifier.PUBLIC);
  }

  Method summary(String text) {
    javadoc.append(text).append('\n');
    return this;
  }

  Method modifiers(Modifier... added) {
    Collections.addAll(modifiers, added);
    return this;
  }

  Method modifierIf(boolean condition, Modifier modifier) {
    return condition ? modifiers(modifier) : this;
  }

  /** For a method of an interface. */
  Method withoutBody() {
    modifiers.clear();
    isAbstract = true;
    return this;
  }

  Method unchecked() {
    annotations = Syntax.suppress(List.of("unchecked"));
    return this;
  }

  Method typeVariable(String declaration) {
    typeVariables.add(declaration);
    return this;
  }

  Method typeVariable(String variable, String doc) {
    return typeVariable(variable).summary("@param <" + variable + "> " + doc);
  }

  Method param(String type, String parameter) {
    parameters.add(type + " " + parameter);
    return this;
  }

  Method param(String type, String parameter, String doc) {
    return param(type, parameter).summary("@param " + parameter + " " + doc);
  }

  Method returns(String type, String doc) {
    result = type;
    return summary("@return " + doc);
  }

  Method declares(String exception) {
    thrown.add(exception);
    return this;
  }

  /** Documents an exception. */
  Method fails(String exception, String doc) {
    return summary("@throws " + exception + " " + doc);
  }

  /** Appends lines to the body. */
  Method code(String lines) {
    body.add(lines);
    return this;
  }

  Method codeIf(boolean condition, String lines) {
    return condition ? code(lines) : this;
  }

  /** Keeps the signature and the Javadoc. */
  Method replaceBody(String lines) {
    annotations = "";
    body.clear();
    return code(lines);
  }

  void writeTo(SourceLines out, String className) {
    out.startMember().javadoc(javadoc.toString()).add(annotations);
    if (isAbstract) {
      out.add(head(className) + ";");
      return;
    }
    out.open(head(className));
    for (String lines : body) {
      out.add(lines);
    }
    out.close();
  }

  private String head(String className) {
    StringBuilder head = new StringBuilder(Syntax.modifiers(modifiers));
    if (!typeVariables.isEmpty()) {
      head.append('<').append(String.join(", ", typeVariables)).append("> ");
    }
    head.append(isConstructor() ? className : result + " " + name).append('(');
    for (int i = 0; i < parameters.size(); i++) {
      if (i > 0) {
        int column = head.length() - head.lastIndexOf("\n") + parameters.get(i).length();
        head.append(column > WIDTH ? ",\n    " : ", ");
      }
      head.append(parameters.get(i));
    }
    return head.append(thrown.isEmpty() ? ")" : ") throws " + String.join(", ", thrown)).toString();
  }
}
