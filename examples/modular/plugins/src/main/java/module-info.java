module dev.spindle.examples.greeting.plugins {
  requires static dev.spindle;
  requires static org.jspecify;
  requires dev.spindle.examples.greeting.api;

  provides dev.spindle.examples.greeting.api.Greeter with
      dev.spindle.examples.greeting.plugins.English,
      dev.spindle.examples.greeting.plugins.German;
}
