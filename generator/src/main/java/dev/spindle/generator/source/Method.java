package dev.spindle.generator.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Builds a method, and for a public one its Javadoc. */
final class Method {
  private final Template template;
  private final MethodSpec.Builder spec;
  private final CodeBlock.Builder tags = CodeBlock.builder();

  Method(Template template, MethodSpec.Builder spec) {
    this.template = template;
    this.spec = spec;
  }

  Method modifiers(Modifier... modifiers) {
    spec.addModifiers(modifiers);
    return this;
  }

  Method modifierIf(boolean condition, Modifier modifier) {
    return condition ? modifiers(modifier) : this;
  }

  Method unchecked() {
    spec.addAnnotation(GeneratedFile.suppress(List.of("unchecked")));
    return this;
  }

  Method typeVariable(TypeVariableName variable, String doc) {
    spec.addTypeVariable(variable);
    tags.add("@param <$L> $L\n", variable.name(), doc);
    return this;
  }

  Method param(TypeName type, String name, String doc) {
    spec.addParameter(type, name);
    tags.add("@param $L $L\n", name, doc);
    return this;
  }

  Method param(TypeName type, String name) {
    spec.addParameter(type, name);
    return this;
  }

  Method typeVariable(TypeVariableName variable) {
    spec.addTypeVariable(variable);
    return this;
  }

  Method returns(TypeName type, String doc) {
    spec.returns(type);
    tags.add("@return $L\n", doc);
    return this;
  }

  /** Documents an unchecked exception. */
  Method fails(Class<? extends Throwable> exception, String doc) {
    tags.add("@throws $T $L\n", exception, doc);
    return this;
  }

  /** Appends lines to the body. */
  Method code(String text, Object... arguments) {
    spec.addCode(template.code(text.endsWith("\n") ? text : text + "\n", arguments));
    return this;
  }

  Method add(CodeBlock lines) {
    spec.addCode(lines);
    return this;
  }

  Method codeIf(boolean condition, String text, Object... arguments) {
    return condition ? code(text, arguments) : this;
  }

  MethodSpec build() {
    if (!tags.isEmpty()) {
      spec.addJavadoc(tags.build());
    }
    return spec.build();
  }
}
