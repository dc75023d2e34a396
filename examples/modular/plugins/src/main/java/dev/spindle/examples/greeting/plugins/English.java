package dev.spindle.examples.greeting.plugins;

import dev.spindle.ServiceProvider;
import dev.spindle.examples.greeting.api.Greeter;

@ServiceProvider
public final class English implements Greeter {
  @Override
  public String language() {
    return "en";
  }

  @Override
  public String greet(String name) {
    return "Hello, " + name;
  }
}
