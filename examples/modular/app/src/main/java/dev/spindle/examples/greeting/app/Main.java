package dev.spindle.examples.greeting.app;

import dev.spindle.examples.greeting.api.Greeter;
import dev.spindle.examples.greeting.api.GreeterLoader;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    for (Greeter greeter : GreeterLoader.load()) {
      System.out.println(greeter.language() + ": " + greeter.greet("world"));
    }
  }
}
