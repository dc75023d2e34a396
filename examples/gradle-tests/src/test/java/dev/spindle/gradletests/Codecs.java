package dev.spindle.gradletests;

import java.util.Locale;

/** Sources that many tests use. */
final class Codecs {
  /** As a program, it prints the id of each provider. */
  static final String SERVICE =
      """
      @ServiceDefinition(quantifier = Quantifier.MULTIPLE)
      public interface Codec {
        @ServiceId(pattern = ServiceId.SCREAMING_KEBAB_CASE) String id();
        @SuppressWarnings("ServiceLoaderBypass")
        static void main(String[] args) {
          System.out.println(ServiceLoader.load(Codec.class).stream().map(one -> one.get().id()).collect(java.util.stream.Collectors.toList()));
        }
      }
      """;

  private Codecs() {}

  /** Its id is its name in capitals. */
  static String plain(String name) {
    return "public class %s implements Codec { @Override public String id() { return \"%s\"; } }"
        .formatted(name, name.toUpperCase(Locale.ROOT));
  }

  static String annotated(String name) {
    return "@ServiceProvider " + plain(name);
  }

  static String withWrongId(String name) {
    return annotated(name).replace(name.toUpperCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
  }
}
