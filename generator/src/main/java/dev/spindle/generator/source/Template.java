package dev.spindle.generator.source;

import dev.spindle.model.GeneratedName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.lang.model.element.TypeElement;

/**
 * Source text in which {@code #Name} stands for a class. It reads like the code that it yields,
 * while {@link FileImports} keeps each name clear of the user's. Only what is expanded is imported.
 */
final class Template {
  private static final Map<String, Class<?>> JDK =
      Stream.of(
              ArrayList.class,
              Arrays.class,
              CharSequence.class,
              Class.class,
              ClassLoader.class,
              ClassNotFoundException.class,
              Collections.class,
              Comparable.class,
              Consumer.class,
              Enum.class,
              Error.class,
              Function.class,
              HashMap.class,
              IdentityHashMap.class,
              IllegalStateException.class,
              Iterable.class,
              Iterator.class,
              LinkageError.class,
              List.class,
              Map.class,
              NoSuchElementException.class,
              Object.class,
              Objects.class,
              Optional.class,
              Override.class,
              Pattern.class,
              Predicate.class,
              ServiceConfigurationError.class,
              ServiceLoader.class,
              Spliterator.class,
              Spliterators.class,
              Stream.class,
              StreamSupport.class,
              String.class,
              SuppressWarnings.class,
              Thread.class,
              Throwable.class,
              UnaryOperator.class,
              VirtualMachineError.class)
          .collect(Collectors.toMap(Class::getSimpleName, type -> type));

  private final List<Function<FileImports, String>> references = new ArrayList<>();
  private final Map<String, String> aliases = new HashMap<>();

  /** The text that stands for a class. */
  String refer(TypeElement type) {
    return refer(imports -> imports.name(type));
  }

  String refer(GeneratedName type) {
    return refer(imports -> imports.name(type));
  }

  private String refer(Function<FileImports, String> spelling) {
    references.add(spelling);
    return "#_" + (references.size() - 1);
  }

  /** Has {@code #name} stand for more text. */
  void define(String name, String text) {
    aliases.put(name, text);
  }

  /** A string literal for any text. */
  static String literal(String value) {
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      switch (c) {
        case '"', '\\' -> text.append('\\').append(c);
        case '#' -> text.append("##");
        case '\n' -> text.append("\\n");
        case '\r' -> text.append("\\r");
        case '\t' -> text.append("\\t");
        default -> {
          if (c < ' ' || c == 0x7f) {
            text.append('\\').append(Integer.toOctalString(0x200 | c), 1, 4);
          } else {
            text.append(c);
          }
        }
      }
    }
    return text.append('"').toString();
  }

  /** {@code ##} is a hash sign, and so is that of an HTML character reference. */
  String expand(String text, FileImports imports) {
    StringBuilder source = new StringBuilder(text.length() + text.length() / 8);
    Map<String, String> spelled = new HashMap<>(Map.of("#", "#"));
    Function<String, String> spell = name -> spell(name, imports);
    int done = 0;
    for (int hash = text.indexOf('#'); hash >= 0; hash = text.indexOf('#', done)) {
      int end = endOfName(text, hash + 1);
      String name = text.substring(hash + 1, end);
      source.append(text.substring(done, hash)).append(spelled.computeIfAbsent(name, spell));
      done = end;
    }
    return source.append(text.substring(done)).toString();
  }

  private static int endOfName(String text, int start) {
    int end = start + 1;
    if (text.charAt(start) != '#') {
      while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
        end++;
      }
    }
    return end;
  }

  private String spell(String name, FileImports imports) {
    if (Character.isDigit(name.charAt(0))) {
      return "#" + name;
    }
    if (name.startsWith("_")) {
      return references.get(Integer.parseInt(name.substring(1))).apply(imports);
    }
    String alias = aliases.get(name);
    return alias != null
        ? expand(alias, imports)
        : imports.name(Objects.requireNonNull(JDK.get(name), name));
  }
}
