package dev.spindle.examples.shaded;

import dev.spindle.ServiceProvider;
import dev.spindle.examples.greeting.api.Greeter;

@ServiceProvider(position = 1)
enum French implements Greeter {
  INSTANCE;

  @Override
  public String language() {
    return "fr";
  }

  @Override
  public String greet(String name) {
    return "Bonjour, " + name;
  }
}
