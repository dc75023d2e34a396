package dev.spindle.checks.compilation;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ModuleSymbol;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.spindle.model.AnnotationUse;
import dev.spindle.model.Declarations;
import dev.spindle.model.Definition;
import dev.spindle.model.Flaw;
import dev.spindle.model.GeneratedName;
import dev.spindle.model.NameClashes;
import dev.spindle.model.Registration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The part of a compilation that belongs to one module, or to none. */
public final class ModuleSources {
  private final JavacCompilation compilation;
  private final ModuleSymbol symbol;
  private final List<CompilationUnitTree> units;
  private final Folders folders;
  private @Nullable List<TypeElement> types;
  private @Nullable List<Registration> registrations;
  private @Nullable Map<Definition, List<Flaw>> definitions;
  private @Nullable List<Definition> flawed;
  private @Nullable EarlierClasses earlierClasses;
  private @Nullable Dependencies dependencies;
  private @Nullable ServiceFiles serviceFiles;
  private @Nullable ProviderIndex providers;

  ModuleSources(
      JavacCompilation compilation, ModuleSymbol symbol, List<CompilationUnitTree> units) {
    this.compilation = compilation;
    this.symbol = symbol;
    this.units = units;
    this.folders = new Folders(compilation, symbol, units);
  }

  public ModuleElement element() {
    return symbol;
  }

  public List<CompilationUnitTree> units() {
    return units;
  }

  public Folders folders() {
    return folders;
  }

  public boolean isNamed() {
    return !symbol.isUnnamed() && !symbol.isNoModule();
  }

  /** The module declaration, if it is among the sources. */
  public Optional<TreePath> declaration() {
    return isNamed() ? compilation.path(symbol) : Optional.empty();
  }

  /** The same, if it is this very file, which is when a check can patch it. */
  public Optional<TreePath> declarationIn(CompilationUnitTree unit) {
    return declaration().filter(path -> path.getCompilationUnit().equals(unit));
  }

  /** The text of a module declaration that a partial rebuild leaves out. */
  public Optional<String> uncompiledDeclaration() {
    return isNamed() && declaration().isEmpty()
        ? folders.readSource("module-info.java")
        : Optional.empty();
  }

  /**
   * Whether the module declaration speaks for the file. Tests are patched into a module whose
   * declaration they cannot change, and mostly run on the class path.
   */
  public boolean isGovernedByDeclaration(CompilationUnitTree unit) {
    return isNamed()
        && (symbol.patchLocation == null
            || folders.versionedOutput().isPresent()
            || declaration()
                .filter(at -> Folders.rootOf(at.getCompilationUnit()).equals(Folders.rootOf(unit)))
                .isPresent());
  }

  /** The files of this module whose text has a word. */
  public List<CompilationUnitTree> unitsWith(String word) {
    return compilation.sources().with(word).stream()
        .filter(unit -> compilation.moduleOf(unit).equals(this))
        .toList();
  }

  /** The top-level and member classes of those files. */
  public List<TypeElement> typesWith(String word) {
    List<TypeElement> found = new ArrayList<>();
    unitsWith(word).forEach(unit -> collectTypes(unit.getTypeDecls(), found));
    return found;
  }

  /** All top-level and member classes, by name. Once a check has asked, any edit may matter. */
  public List<TypeElement> types() {
    compilation.sources().observer().wentThroughAll();
    return declaredTypes();
  }

  /** The same, for those who need only their names. */
  List<TypeElement> declaredTypes() {
    if (types == null) {
      List<TypeElement> found = new ArrayList<>();
      units.forEach(unit -> collectTypes(unit.getTypeDecls(), found));
      found.sort(Comparator.comparing(type -> type.getQualifiedName().toString()));
      types = found;
    }
    return types;
  }

  private List<TypeElement> typesThatMayBeAnnotated() {
    return compilation.hasMetSpindle() ? declaredTypes() : List.of();
  }

  private static void collectTypes(List<? extends Tree> trees, List<TypeElement> found) {
    for (Tree tree : trees) {
      if (tree instanceof JCClassDecl type && type.sym != null) {
        found.add(type.sym);
        // javac drops the members of a class that it has written.
        collectTypes(Objects.requireNonNullElse(type.getMembers(), List.of()), found);
      }
    }
  }

  public List<Registration> registrations() {
    if (registrations == null) {
      registrations = new ArrayList<>();
      for (TypeElement type : typesThatMayBeAnnotated()) {
        registrations.addAll(compilation.registrationsIn(type));
      }
    }
    return registrations;
  }

  public Set<Definition> definitions() {
    return flawsByDefinition().keySet();
  }

  public List<Definition> flawedDefinitions() {
    if (flawed == null) {
      flawed = definitions().stream().filter(found -> !flawsOf(found).isEmpty()).toList();
    }
    return flawed;
  }

  /** A definition's own flaws, and those that come from its neighbours. */
  public List<Flaw> flawsOf(Definition definition) {
    return flawsByDefinition().getOrDefault(definition, definition.flaws());
  }

  private Map<Definition, List<Flaw>> flawsByDefinition() {
    if (definitions == null) {
      List<Definition> all = new ArrayList<>();
      for (TypeElement type : typesThatMayBeAnnotated()) {
        compilation.definitionOf(type).ifPresent(all::add);
      }
      NameClashes clashes = new NameClashes(all);
      definitions = new LinkedHashMap<>();
      for (Definition definition : all) {
        List<Flaw> flaws = new ArrayList<>(definition.flaws());
        flaws.addAll(clashes.of(definition));
        definition.generatedNames().stream()
            .filter(this::isHandWritten)
            .forEach(name -> flaws.add(NameClashes.taken(definition, name)));
        definitions.put(definition, flaws);
      }
    }
    return definitions;
  }

  /** Whether a class in the sources, which Spindle did not generate, has the name. */
  public boolean isHandWritten(GeneratedName name) {
    return findClass(name.topLevel().binaryName())
        .flatMap(compilation::path)
        .filter(path -> !compilation.isOurs(path.getCompilationUnit()))
        .isPresent();
  }

  /** Finds a class as {@code Class.forName} would, by its binary name. */
  public Optional<TypeElement> findClass(String binaryName) {
    int end = binaryName.lastIndexOf('.') + 1;
    while (end >= 0) {
      end = binaryName.indexOf('$', end + 1);
      Optional<TypeElement> found =
          findByCanonicalName(end < 0 ? binaryName : binaryName.substring(0, end)).stream()
              .flatMap(outer -> Declarations.withMemberTypes(outer).stream())
              .filter(type -> compilation.binaryName(type).equals(binaryName))
              .findFirst();
      if (found.isPresent()) {
        compilation.sources().observer().lookedUp(found.get());
        return found;
      }
    }
    return Optional.empty();
  }

  public Optional<TypeElement> findByCanonicalName(String name) {
    Elements elements = compilation.elements();
    Optional<TypeElement> found =
        Optional.ofNullable(
            symbol.isNoModule()
                ? elements.getTypeElement(name)
                : elements.getTypeElement(symbol, name));
    found.ifPresent(compilation.sources().observer()::lookedUp);
    return found;
  }

  /** Whether the module reads the class's module, and that exports its package. */
  public boolean canSee(TypeElement type) {
    Symbol.PackageSymbol home = (Symbol.PackageSymbol) compilation.elements().getPackageOf(type);
    return symbol.isNoModule()
        || home.modle.equals(symbol)
        || home.equals(symbol.visiblePackages.get(home.fullname))
        || (home.modle.isUnnamed() && symbol.readModules.contains(home.modle));
  }

  /** Whether its code can have {@code @ServiceProvider}. */
  public boolean seesSpindle() {
    return findClass(AnnotationUse.PROVIDER).filter(this::canSee).isPresent();
  }

  public boolean declaresUses(TypeElement service) {
    return isNamed()
        && ElementFilter.usesIn(element().getDirectives()).stream()
            .anyMatch(uses -> uses.getService().equals(service));
  }

  public EarlierClasses earlierClasses() {
    if (earlierClasses == null) {
      earlierClasses = new EarlierClasses(this, compilation.fileManager(), symbol.patchLocation);
    }
    return earlierClasses;
  }

  public Dependencies dependencies() {
    if (dependencies == null) {
      dependencies = new Dependencies(compilation.fileManager(), this);
    }
    return dependencies;
  }

  public ServiceFiles serviceFiles() {
    if (serviceFiles == null) {
      serviceFiles = new ServiceFiles(folders, earlierClasses().folders());
    }
    return serviceFiles;
  }

  public ProviderIndex providers() {
    if (providers == null) {
      providers = new ProviderIndex(compilation, this);
    }
    return providers;
  }
}
