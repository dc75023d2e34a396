package dev.spindle.generator.source;

import static dev.spindle.generator.source.LoaderPlan.OBJECT;
import static dev.spindle.generator.source.LoaderPlan.field;
import static dev.spindle.generator.source.LoaderPlan.generic;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.spindle.model.Definition.Sorter;
import java.util.List;
import javax.lang.model.type.TypeMirror;

/** Writes a provider's sort keys as a class, so that a failing key is pinned on its provider. */
final class RankedWriter {
  private RankedWriter() {}

  static TypeSpec write(LoaderPlan plan) {
    ClassName name = plan.nested("Ranked");
    TypeSpec.Builder ranked =
        TypeSpec.classBuilder(name)
            .addModifiers(PRIVATE, STATIC, FINAL)
            .addSuperinterface(generic(Comparable.class, name))
            .addJavadoc("A provider and its sort keys, each read once.\n")
            .addField(field(plan.service, "provider", "The provider.", FINAL));
    Method constructor =
        plan.constructor("Reads the keys.")
            .param(plan.service, "provider", "their owner")
            .code("this.provider = provider;");
    MethodSpec.Builder compareTo =
        MethodSpec.methodBuilder("compareTo")
            .addAnnotation(Override.class)
            .addModifiers(PUBLIC)
            .returns(int.class)
            .addParameter(name, "other");
    List<Sorter> sorters = plan.definition.sorters();
    boolean comparesObjects = false;
    for (int i = 0; i < sorters.size(); i++) {
      Sorter sorter = sorters.get(i);
      String key = "key" + (i + 1);
      CharSequence method = sorter.method().getSimpleName();
      TypeMirror returned = sorter.method().getReturnType();
      boolean primitive = returned.getKind().isPrimitive();
      comparesObjects |= !primitive;
      TypeName type = primitive ? TypeName.get(returned) : OBJECT;
      ranked.addField(field(type, key, "Its " + LoaderJavadoc.code(sorter.method()) + ".", FINAL));
      constructor
          .codeIf(primitive, "this.$L = provider.$L();", key, method)
          .codeIf(
              !primitive,
              "this.$L = #Objects.requireNonNull(provider.$L(), $S);",
              key,
              method,
              method + "() returned null");
      String comparison =
          switch (returned.getKind()) {
            case INT -> "#Integer.compare";
            case LONG -> "#Long.compare";
            case DOUBLE -> "#Double.compare";
            default -> "compareKeys";
          };
      comparison += sorter.reverse() ? "(other.$L, $L)" : "($L, other.$L)";
      compareTo.addCode(
          plan.code(
              i == sorters.size() - 1
                  ? "return " + comparison + ";\n"
                  : (i == 0 ? "int " : "")
                      + "order = "
                      + comparison
                      + ";\nif (order != 0) {\n  return order;\n}\n",
              key,
              key));
    }
    ranked.addMethod(constructor.build()).addMethod(compareTo.build());
    if (comparesObjects) {
      ranked.addMethod(
          plan.method("compareKeys", "Compares two results of one sorter.")
              .unchecked()
              .modifiers(PRIVATE, STATIC)
              .param(OBJECT, "first", "a key")
              .param(OBJECT, "second", "another")
              .returns(TypeName.INT, "their natural order")
              .code("return ((#Comparable<#Object>) first).compareTo(second);")
              .build());
    }
    return ranked.build();
  }
}
