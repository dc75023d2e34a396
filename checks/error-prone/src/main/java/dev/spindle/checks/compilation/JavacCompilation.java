package dev.spindle.checks.compilation;

import com.google.errorprone.VisitorState;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ModuleSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.model.JavacElements;
import com.sun.tools.javac.model.JavacTypes;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Name;
import dev.spindle.audit.evidence.ReadBy;
import dev.spindle.checks.text.SourceText;
import dev.spindle.model.Definition;
import dev.spindle.model.DefinitionReader;
import dev.spindle.model.ProviderReader;
import dev.spindle.model.Registration;
import dev.spindle.project.BuildOptions;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaFileManager;

/** One run of javac. Error Prone shows a check one file at a time; this shows it the others. */
public final class JavacCompilation {
  private final Context context;
  private final Optional<Listener> listener;
  private final ErrorProneFlags flags;
  private final ReadBy readBy;
  private final Elements elements;
  private final Symtab symbols;
  private final boolean canReport;
  private final Name spindlePackage;
  private final Map<ModuleSymbol, ModuleSources> modules = new HashMap<>();
  private final Map<TypeElement, Optional<Definition>> definitions = new HashMap<>();
  private final Map<TypeElement, List<Registration>> registrations = new HashMap<>();
  private final Map<Object, Object> shared = new HashMap<>();
  private final Set<CompilationUnitTree> units = new LinkedHashSet<>();
  private final SourceAccess sources;
  private boolean metSpindle;

  /** Put one into javac's context under this class. */
  public interface Listener {
    /** Called when the first check runs, which it never does if javac has errors of its own. */
    void started(JavacCompilation compilation);

    /** Called whenever a check looks at a file. */
    void scanning(CompilationUnitTree unit);

    /** The file that the user's build would read, where javac reads a copy. */
    Path usersFile(Path file);
  }

  private JavacCompilation(VisitorState state) {
    this.context = state.context;
    this.elements = JavacElements.instance(context);
    this.symbols = Symtab.instance(context);
    this.canReport = OldErrorProne.check(context);
    this.spindlePackage = (Name) elements.getName("dev.spindle");
    this.listener = Optional.ofNullable(context.get(Listener.class));
    this.flags = new ErrorProneFlags(state.errorProneOptions(), listener);
    this.readBy = readByOf(flags, context);
    // javac has them in an order of chance, and a message may name the first file that fits.
    StreamSupport.stream(Enter.instance(context).getEnvs().spliterator(), false)
        .map(env -> env.toplevel)
        .distinct()
        .sorted(Comparator.comparing(unit -> unit.getSourceFile().getName()))
        .forEachOrdered(units::add);
    this.sources =
        new SourceAccess(
            units,
            JavacTrees.instance(context).getSourcePositions(),
            Objects.requireNonNullElse(context.get(SourceObserver.class), new SourceObserver() {}));
  }

  private static ReadBy readByOf(ErrorProneFlags flags, Context context) {
    try {
      return ReadBy.parse(flags.list(BuildOptions.READ_BY));
    } catch (IllegalArgumentException e) {
      Log.instance(context)
          .error(
              new JCDiagnostic.Error(
                  "compiler",
                  "proc.messager",
                  "-XepOpt:" + BuildOptions.READ_BY + ": " + e.getMessage()));
      return ReadBy.NONE;
    }
  }

  public static JavacCompilation of(VisitorState state) {
    JavacCompilation compilation = state.context.get(JavacCompilation.class);
    if (compilation == null) {
      compilation = new JavacCompilation(state);
      state.context.put(JavacCompilation.class, compilation);
      if (compilation.listener.isPresent()) {
        compilation.listener.get().started(compilation);
      }
    }
    if (compilation.listener.isPresent()) {
      compilation.listener.get().scanning(state.getPath().getCompilationUnit());
    }
    return compilation;
  }

  /** The one instance of a class that this compilation has, made on first use. */
  public <T> T shared(Class<T> type, Supplier<T> maker) {
    return sharedAs(type, type, maker);
  }

  /** The one instance of a class that a module has, made on first use. */
  public <T> T sharedIn(ModuleSources module, Class<T> type, Supplier<T> maker) {
    return sharedAs(List.of(module, type), type, maker);
  }

  private <T> T sharedAs(Object key, Class<T> type, Supplier<T> maker) {
    if (!shared.containsKey(key)) {
      shared.put(key, maker.get());
    }
    return type.cast(Objects.requireNonNull(shared.get(key)));
  }

  /** The file that the user's build would read, where javac reads a copy. */
  Path usersFile(Path file) {
    return listener.map(it -> it.usersFile(file)).orElse(file);
  }

  /** False under an Error Prone that is too old, of which the user has been told. */
  public boolean canReport() {
    return canReport;
  }

  public ErrorProneFlags flags() {
    return flags;
  }

  public ReadBy readBy() {
    return readBy;
  }

  public Elements elements() {
    return elements;
  }

  public Types types() {
    return JavacTypes.instance(context);
  }

  public Trees trees() {
    return JavacTrees.instance(context);
  }

  public Context context() {
    return context;
  }

  public JavaFileManager fileManager() {
    return context.get(JavaFileManager.class);
  }

  public SourceAccess sources() {
    return sources;
  }

  public ModuleSources moduleOf(CompilationUnitTree unit) {
    return module(((JCCompilationUnit) unit).modle);
  }

  public ModuleSources moduleOf(Element element) {
    return module(
        element instanceof ModuleSymbol module
            ? module
            : ((Symbol.PackageSymbol) elements().getPackageOf(element)).modle);
  }

  private ModuleSources module(ModuleSymbol symbol) {
    ModuleSources module = modules.get(symbol);
    if (module == null) {
      List<CompilationUnitTree> own =
          units.stream().filter(unit -> symbol.equals(((JCCompilationUnit) unit).modle)).toList();
      module = new ModuleSources(this, symbol, own);
      modules.put(symbol, module);
    }
    return module;
  }

  /** Whether javac has come across Spindle's annotations. Most compilations are spared a search. */
  public boolean hasMetSpindle() {
    metSpindle = metSpindle || symbols.getPackagesForName(spindlePackage).iterator().hasNext();
    return metSpindle;
  }

  /** The definition of a service, whether that is in the sources or on the class path. */
  public Optional<Definition> definitionOf(TypeElement service) {

    // Only an editor runs the checks on code that does not compile. Its flaws would be guesses.
    return definitions.computeIfAbsent(
        service, type -> definitionReader().read(type).filter(found -> !found.unresolved()));
  }

  public DefinitionReader definitionReader() {
    return new DefinitionReader(elements(), types());
  }

  /** The registrations on a class and on its fields and methods. */
  public List<Registration> registrationsIn(TypeElement type) {
    List<Registration> all = allRegistrationsIn(type);
    for (Registration registration : all) {
      if (registration.unresolved()) {
        return all.stream().filter(found -> !found.unresolved()).toList();
      }
    }
    return all;
  }

  /** The same, with those that need a type which cannot be found. */
  public List<Registration> allRegistrationsIn(TypeElement type) {
    return hasMetSpindle()
        ? registrations.computeIfAbsent(type, owner -> providerReader().readWithMembers(owner))
        : List.of();
  }

  public ProviderReader providerReader() {
    return new ProviderReader(elements(), types());
  }

  public String binaryName(TypeElement type) {
    return elements().getBinaryName(type).toString();
  }

  /** Where an element is declared, if that is in the sources. */
  public Optional<TreePath> path(Element element) {
    return Optional.ofNullable(trees().getPath(element));
  }

  /** As {@link #path}, but only if the declaration's code can be read. */
  public Optional<TreePath> code(Element element) {
    return path(element).filter(path -> sources.open(path.getCompilationUnit()));
  }

  /** Says that a finding, or the lack of one, rests on more of a declaration than its header. */
  public void relyOn(Element element) {
    Env<AttrContext> declared =
        element instanceof Symbol symbol && symbol.enclClass() != null
            ? Enter.instance(context).getEnv(symbol.enclClass())
            : null;
    if (declared != null) {
      sources.observer().reliesOnText(declared.toplevel);
    }
  }

  /** As {@link #path}, but only in a file that is hand-written and that Error Prone scans. */
  public Optional<TreePath> editablePath(Element element) {
    Optional<TreePath> found = path(element).filter(path -> isEditable(path.getCompilationUnit()));
    found.ifPresent(path -> sources.observer().reliesOnText(path.getCompilationUnit()));
    return found;
  }

  public boolean isEditable(CompilationUnitTree unit) {
    return !flags.excludes(unit) && !moduleOf(unit).folders().isGenerated(unit) && !isOurs(unit);
  }

  /** Whether Spindle generated the file. */
  public boolean isOurs(CompilationUnitTree unit) {
    return sources.isOurs(unit);
  }

  public SourceText textOf(CompilationUnitTree unit) {
    sources.observer().needs(unit);
    return sources.textOf(unit);
  }

  public SourceText textOf(TreePath path) {
    return textOf(path.getCompilationUnit());
  }
}
