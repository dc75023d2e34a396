module dev.spindle.examples.greeting.api {
  requires static dev.spindle;
  requires static org.jspecify;

  exports dev.spindle.examples.greeting.api;

  uses dev.spindle.examples.greeting.api.Greeter;
}
