package dev.spindle.examples.tour.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.ServiceProvider;
import java.util.stream.Stream;

@ServiceProvider
public final class ByteCodecBridge implements Codec.Batch {
  @Override
  public Stream<Codec> codecs() {
    return ByteCodecLoader.load().stream().map(old -> text -> old.encode(text.getBytes(UTF_8)));
  }
}
