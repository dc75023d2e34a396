package dev.spindle.checks.support.loads;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.spindle.audit.evidence.Libraries;
import dev.spindle.audit.evidence.Lookups;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.model.Declarations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/**
 * Finds the services that a module hands to a helper of another module, which does not declare
 * them.
 */
public record HelperLoads(JavacCompilation compilation, ModuleSources module) {
  /**
   * One such service.
   *
   * @param place where the sources name it
   * @param helper the class that calls ServiceLoader
   */
  public record Undeclared(
      TypeElement service, TreePath place, String helper, String helpersModule) {}

  public List<Undeclared> in(CompilationUnitTree unit) {
    List<Undeclared> found = new ArrayList<>();
    for (LibraryCall call : LibraryCall.maybeOfHelpersIn(unit, compilation)) {
      ModuleSources home = compilation.moduleOf(call.method());
      if (home.isNamed() && !home.equals(module)) {
        call.literals().stream()
            .filter(literal -> mayBeService(literal.type()))
            .forEach(
                literal ->
                    module
                        .dependencies()
                        .ask(all -> judge(call, literal, all))
                        .ifPresent(found::add));
      }
    }
    compilation.sharedIn(module, InSources.class, this::inOtherModules).all().stream()
        .filter(load -> load.place().getCompilationUnit().equals(unit))
        .forEach(found::add);
    return found;
  }

  /** Most classes go to loggers and mappers, whose jars are then not worth reading. */
  private boolean mayBeService(TypeElement type) {
    return (Declarations.isAbstract(type) && !Declarations.packageOf(type).equals("java.util"))
        || module.declaresUses(type);
  }

  private Optional<Undeclared> judge(
      LibraryCall call, ClassLiterals.Literal literal, Libraries all) {
    String service = compilation.binaryName(literal.type());
    Lookups lookups = all.near(call.owner()).lookups();
    return call.among(lookups.helpers())
        .filter(sink -> !lookups.addUses(sink, service))
        .flatMap(
            sink ->
                all.moduleOf(sink.caller())
                    .filter(home -> !home.uses().contains(service))
                    .map(
                        home ->
                            new Undeclared(
                                literal.type(), call.argument(), sink.caller(), home.name())));
  }

  private record InSources(List<Undeclared> all) {}

  /** One run of javac can compile several modules. */
  private InSources inOtherModules() {
    List<Undeclared> found = new ArrayList<>();
    for (CompilationUnitTree unit : compilation.sources().codeWith(LoadCall.WORD)) {
      ModuleSources home = compilation.moduleOf(unit);
      if (home.equals(module) || !home.isNamed()) {
        continue;
      }
      for (TreePath call : LoadCall.allIn(unit)) {
        for (ClassLiterals.Literal literal : LoadCall.literalsOf(call, compilation)) {
          ModuleLoads.Load load = new ModuleLoads.Load(literal.type(), List.of(call), "");
          if (!home.declaresUses(literal.type())
              && !new ModuleLoads(compilation, home).isAddedAtRunTime(load)) {
            found.add(
                new Undeclared(
                    literal.type(),
                    literal.place(),
                    ModuleLoads.nameOf(unit),
                    home.element().getQualifiedName().toString()));
          }
        }
      }
    }
    return new InSources(found);
  }
}
