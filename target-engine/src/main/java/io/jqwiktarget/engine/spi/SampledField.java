package io.jqwiktarget.engine.spi;

/**
 * A place in a generated parameter whose values a {@link Filler} supplies.
 *
 * @param path the way to it, such as {@code order.lines[].price}
 * @param reason why it cannot be enumerated, as the end of a sentence
 */
public record SampledField(String path, WrittenType type, String reason) {}
