package io.jqwiktarget.engine.internal.shape;

/**
 * A shape that was drawn at random.
 *
 * @param odds the chance of drawing it was about one in this
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record DrawnShape(int[] choices, int size, double odds) {}
