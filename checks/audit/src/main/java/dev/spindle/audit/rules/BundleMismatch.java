package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.application.Bundle;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.diagnosis.Cures;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.evidence.Evidence;
import dev.spindle.audit.lookup.Launch;
import java.util.Set;
import java.util.function.Consumer;

@ServiceProvider
public final class BundleMismatch implements Rule {
  @Override
  public Level level() {
    return Level.WARNING;
  }

  @Override
  public String summary() {
    return "An OSGi bundle's capabilities and its service files disagree, so other bundles miss providers";
  }

  @Override
  public void check(Launch launch, Consumer<Fault> faults) {
    Jar jar = launch.application().own();
    Bundle bundle = new Bundle(jar.root());
    Set<String> offered = bundle.offered();
    // One that offers none has not opted in.
    if (offered.isEmpty()) {
      return;
    }
    jar.serviceFiles()
        .forEach(
            (service, file) -> {
              if (!offered.contains(service) && isForOtherBundles(launch, jar, bundle, service)) {
                faults.accept(
                    new Fault(
                        jar,
                        file.place(),
                        service,
                        "",
                        "The bundle offers other services in Provide-Capability, but not %s, so under OSGi other bundles will not find its providers"
                            .formatted(service),
                        "Add osgi.serviceloader;osgi.serviceloader=\"%s\" to Provide-Capability"
                            .formatted(service)));
              }
            });
    for (String service : offered) {
      if (!jar.serviceFiles().containsKey(service)
          && jar.root().attribute("Bundle-ClassPath").isEmpty()) {
        faults.accept(
            new Fault(
                jar,
                jar.root().archive().place("META-INF/MANIFEST.MF"),
                service,
                "",
                "The bundle offers %s in Provide-Capability, but has no service file for it, so under OSGi no provider will be found"
                    .formatted(service),
                "List the providers in %s, or remove the capability"
                    .formatted(Cures.fileOf(service))));
      }
    }
  }

  /**
   * Not a service that only the bundle can see, one that only javac loads, or one with a reader of
   * its own.
   */
  private static boolean isForOtherBundles(Launch launch, Jar jar, Bundle bundle, String service) {
    return launch.search(service).providers().stream()
            .anyMatch(
                provider ->
                    provider.registration().filter(at -> at.jar().equals(jar)).isPresent()
                        && launch.classes().isSubtype(provider.name(), service))
        && !(jar.root().hasClass(service) && bundle.hides(Names.packageOf(service)))
        && !service.equals("javax.annotation.processing.Processor")
        && launch.readership().of(service) != Evidence.OWN_READER;
  }
}
