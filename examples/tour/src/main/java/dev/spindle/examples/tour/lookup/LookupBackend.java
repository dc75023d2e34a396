package dev.spindle.examples.tour.lookup;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openide.util.Lookup;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;
import org.openide.util.lookup.ProxyLookup;

/** Finds what the service files name, and what the application has added while it runs. */
@SuppressWarnings("overloads") // Function and Consumer each have an andThen.
public final class LookupBackend implements Function<Class<?>, Iterable<?>>, Consumer<Iterable<?>> {
  public static final InstanceContent ADDED = new InstanceContent();

  private static final Lookup LOOKUP =
      new ProxyLookup(Lookup.getDefault(), new AbstractLookup(ADDED));

  @Override
  public Iterable<?> apply(Class<?> service) {
    return new Snapshot(LOOKUP.lookupResult(service));
  }

  @Override
  public void accept(Iterable<?> found) {
    ((Snapshot) found).refresh();
  }

  private static final class Snapshot implements Iterable<Object> {
    private final Lookup.Result<?> result;
    private List<Object> instances = List.of();

    Snapshot(Lookup.Result<?> result) {
      this.result = result;
      refresh();
    }

    void refresh() {
      instances = List.copyOf(result.allInstances());
    }

    @Override
    public Iterator<Object> iterator() {
      return instances.iterator();
    }
  }
}
