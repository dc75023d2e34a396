package dev.spindle.examples.shaded;

import dev.spindle.examples.greeting.api.GreeterLoader;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    GreeterLoader.load().forEach(greeter -> System.out.println(greeter.greet("world")));
  }
}
