package dev.spindle.generator.source;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.spindle.model.Flaw;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.stream.Collectors;

/**
 * Writes the loader of a flawed definition: the public members of the real one, each of which
 * throws. Without it, javac would stop at "cannot find symbol" before any check could explain.
 */
record RefusingLoaderWriter(TypeName service, List<Flaw> flaws) {

  static CodeBlock refusal(List<Flaw> flaws) {
    return CodeBlock.of(
        "throw new $T($S);\n",
        ServiceConfigurationError.class,
        flaws.stream()
            .map(flaw -> "[" + flaw.check() + "] " + flaw.message())
            .collect(Collectors.joining("; ")));
  }

  /** The public face of a class, without modifiers. */
  TypeSpec.Builder write(TypeSpec real) {
    TypeSpec.Builder refusing =
        TypeSpec.classBuilder(real.name())
            .addJavadoc("Fails on every use: $L.\n", LoaderJavadoc.escape(flaws.get(0).message()));
    real.fieldSpecs().stream()
        .filter(field -> field.modifiers().contains(PUBLIC))
        .forEach(refusing::addField);
    if (real.methodSpecs().stream().noneMatch(m -> m.isConstructor() && isPublic(m))) {
      refusing.addMethod(
          MethodSpec.constructorBuilder()
              .addJavadoc("Fails.\n")
              .addModifiers(PUBLIC)
              .addCode(refusal(flaws))
              .build());
    }
    real.methodSpecs().stream()
        .filter(RefusingLoaderWriter::isPublic)
        .forEach(method -> refusing.addMethod(refuse(method)));
    real.typeSpecs().stream()
        .filter(type -> type.modifiers().contains(PUBLIC))
        .forEach(type -> refusing.addType(write(type).addModifiers(PUBLIC, STATIC).build()));
    return refusing;
  }

  private static boolean isPublic(MethodSpec method) {
    return method.modifiers().contains(PUBLIC);
  }

  private MethodSpec refuse(MethodSpec real) {
    MethodSpec.Builder method =
        real.isConstructor()
            ? MethodSpec.constructorBuilder()
            : MethodSpec.methodBuilder(real.name())
                .returns(real.returnType())
                .addTypeVariables(real.typeVariables());
    if (service instanceof TypeVariableName variable && !real.isConstructor()) {
      method.addTypeVariable(variable);
    }
    return method
        .addJavadoc(real.javadoc())
        .addModifiers(real.modifiers())
        .addParameters(real.parameters())
        .addCode(refusal(flaws))
        .build();
  }
}
