package dev.spindle.generator.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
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
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * JavaPoet's format strings, with {@code #Name} for a type. The text then reads like the code that
 * it yields, while JavaPoet still keeps each name clear of the user's.
 */
final class Template {
  private static final Pattern PLACEHOLDER = Pattern.compile("#([A-Z]\\w*)|\\$[LST]");
  private static final List<Class<?>> JDK_TYPES =
      List.of(
          ArrayList.class,
          Arrays.class,
          Class.class,
          ClassLoader.class,
          ClassNotFoundException.class,
          Collections.class,
          Comparable.class,
          Error.class,
          HashMap.class,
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
          Pattern.class,
          ServiceConfigurationError.class,
          ServiceLoader.class,
          Spliterator.class,
          Spliterators.class,
          Stream.class,
          StreamSupport.class,
          String.class,
          Thread.class,
          Throwable.class,
          UnaryOperator.class,
          VirtualMachineError.class);

  private static final Map<String, TypeName> JDK_NAMES =
      JDK_TYPES.stream().collect(Collectors.toMap(Class::getSimpleName, ClassName::get));

  private final Map<String, TypeName> types = new HashMap<>(JDK_NAMES);

  void define(String name, TypeName type) {
    types.put(name, type);
  }

  CodeBlock code(String text, Object... arguments) {
    Iterator<Object> positional = List.of(arguments).iterator();
    List<Object> merged = new ArrayList<>();
    StringBuilder format = new StringBuilder();
    Matcher placeholder = PLACEHOLDER.matcher(text);
    while (placeholder.find()) {
      String name = placeholder.group(1);
      merged.add(name == null ? positional.next() : Objects.requireNonNull(types.get(name), name));
      placeholder.appendReplacement(format, name == null ? "$0" : "\\$T");
    }
    return CodeBlock.of(placeholder.appendTail(format).toString(), merged.toArray());
  }
}
