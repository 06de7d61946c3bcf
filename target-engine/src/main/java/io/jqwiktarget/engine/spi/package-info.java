/**
 * For those who write a front end, as {@code jqwik-target} is one for jqwik. Tests have no need of
 * it.
 *
 * <p>A {@link io.jqwiktarget.engine.spi.ContractBuilder} turns declarations into a {@link
 * io.jqwiktarget.engine.spi.CompiledContract}. That gives a source of inputs, and the loop that
 * hands them out and says what they covered:
 *
 * <pre>{@code
 * ContractBuilder builder = Engine.newContract(List.of(), Map.of());
 * WrittenType type = builder.assemble(int.class, List.of(), List.of(), "n");
 * builder.generate("n", "n", type, List.of(new SpecText("n", "Nat")), Bounds.DEFAULT);
 * CompiledContract contract = builder.compile(List.of());
 *
 * try (TryLoop<Void> loop = contract.loop(new RunOptions(), Limits.NONE, SuppliedValues.none())) {
 *   Attempt<Void> attempt = loop.next(random);
 *   while (attempt != null) {
 *     boolean more = loop.record(holds(attempt.input().decode(0)) ? PASSED : FAILED);
 *     attempt = more ? loop.next(random) : null;
 *   }
 *   System.out.println(loop.coverage());
 * }
 * }</pre>
 *
 * <p>A front end implements {@code AnnotationReader}, {@code Filler} and {@code SuppliedValues}.
 * The engine implements the other interfaces, and may add methods to them.
 */
@NullMarked
package io.jqwiktarget.engine.spi;

import org.jspecify.annotations.NullMarked;
