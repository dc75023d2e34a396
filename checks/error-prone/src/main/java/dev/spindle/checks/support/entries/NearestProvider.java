package dev.spindle.checks.support.entries;

import dev.spindle.audit.classfile.Names;
import dev.spindle.checks.compilation.JavacCompilation;
import dev.spindle.checks.compilation.ListedClass;
import dev.spindle.checks.compilation.ModuleSources;
import dev.spindle.checks.compilation.NameSearch;
import dev.spindle.checks.compilation.ServiceFileContent;
import dev.spindle.checks.compilation.SwitchedOff;
import dev.spindle.model.Declarations;
import dev.spindle.model.Hierarchy;
import dev.spindle.servicefiles.Renaming;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.Spelling;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Finds the class that a faulty entry was meant to name. */
record NearestProvider(
    JavacCompilation compilation,
    ModuleSources module,
    ServiceFileContent file,
    TypeElement service) {
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "IBM850",
          "x-MacRoman",
          "GBK",
          "Shift_JIS",
          "EUC-KR",
          "Big5");
  private static final int MAX_EDITS = 3;

  boolean isProvider(String binaryName) {
    return module.findClass(binaryName).filter(this::canProvide).isPresent();
  }

  private boolean canProvide(TypeElement type) {
    return Hierarchy.isSubtype(type, service) && ListedClass.flawsOf(type).isEmpty();
  }

  /** The entry without its debris, or else the class that was moved, misspelt or renamed. */
  Optional<String> to(String entry) {
    String cleaned = withoutDebris(entry);
    List<String> unlisted = unlisted();
    return Stream.of(cleaned, Normalizer.normalize(cleaned, Normalizer.Form.NFC))
        .filter(this::isProvider)
        .findFirst()
        .or(() -> namesakeOf(cleaned))
        .or(() -> Spelling.nearest(cleaned, unlisted, MAX_EDITS))
        .or(() -> only(unlisted).filter(unused -> ServiceFileFormat.isClassName(entry)));
  }

  private static String withoutDebris(String entry) {
    return entry
        .replaceAll("\\s*(//|--|;).*", "")
        .replaceAll("[\\p{Cf}\\p{Z}\\p{Cc}\"'\u201C\u201D,]|\\.(class|java)$", "")
        .replace('/', '.');
  }

  /**
   * Whether an entry is a slip for the class, or its name before a move among the module's
   * packages. Any other may name a class of the run time, or have been spoilt on purpose.
   */
  boolean isPlainlyMeant(String right, String entry) {
    String written = Normalizer.normalize(withoutDebris(entry), Normalizer.Form.NFC);
    if (written.equals(right) || written.contains("\uFFFD")) {
      return true;
    }
    if (written.isEmpty()
        || Renaming.between(written, right) != Renaming.SLIP
        || isMadeByCode(right)) {
      return false;
    }
    boolean isOurs =
        !written.contains(".")
            || module.types().stream()
                .anyMatch(type -> Declarations.packageOf(type).equals(Names.packageOf(written)));
    if (simpleName(written).equals(simpleName(right))) {
      return isOurs || (isSlip(written, right) && Names.packageOf(right).length() > 2 * MAX_EDITS);
    }
    return isOurs && isSlip(written, right);
  }

  /** Sha1 is no slip for Sha2, nor InsecureStore for SecureStore. */
  private static boolean isSlip(String written, String right) {
    return Spelling.nearest(written, List.of(right), MAX_EDITS - 1).isPresent()
        && digitsOf(written).equals(digitsOf(right))
        && !simpleName(right).matches("(?i)..+" + Pattern.quote(simpleName(written)));
  }

  private static Set<Integer> digitsOf(String name) {
    return name.chars().filter(Character::isDigit).boxed().collect(Collectors.toSet());
  }

  private boolean isMadeByCode(String binaryName) {
    return module
        .findClass(binaryName)
        .filter(new NameSearch(compilation, module)::takeUp)
        .isPresent();
  }

  /** The only unlisted provider with the entry's simple name. */
  Optional<String> namesakeOf(String entry) {
    return only(
        unlisted().stream().filter(name -> simpleName(name).equals(simpleName(entry))).toList());
  }

  Optional<String> inLegacyCodePage(ServiceFileFormat.Line line) {
    return CODE_PAGES.stream()
        .filter(Charset::isSupported)
        .flatMap(
            name ->
                ServiceFileFormat.parse(new String(file.bytes(), Charset.forName(name))).stream())
        .filter(other -> other.number() == line.number())
        .map(ServiceFileFormat.Line::entry)
        .filter(this::isProvider)
        .findFirst()
        .or(() -> to(line.entry()));
  }

  private List<String> unlisted() {
    Set<String> listed =
        module.providers().of(service).stream()
            .filter(module.providers()::isOnClassPath)
            .map(registered -> registered.provider().binaryName())
            .collect(Collectors.toSet());
    return module.types().stream()
        .filter(type -> !type.equals(service) && canProvide(type))
        .filter(type -> !SwitchedOff.in(module, compilation).has(type))
        .map(compilation::binaryName)
        .filter(name -> !listed.contains(name))
        .toList();
  }

  private static String simpleName(String binaryName) {
    return binaryName.substring(
        Math.max(binaryName.lastIndexOf('.'), binaryName.lastIndexOf('$')) + 1);
  }

  private static Optional<String> only(List<String> names) {
    return names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty();
  }
}
