package dev.spindle.examples.greeting.plugins;

import dev.spindle.ServiceProvider;
import dev.spindle.examples.greeting.api.Greeter;

@ServiceProvider
public final class German implements Greeter {
  @Override
  public String language() {
    return "de";
  }

  @Override
  public String greet(String name) {
    return "Hallo, " + name;
  }
}
