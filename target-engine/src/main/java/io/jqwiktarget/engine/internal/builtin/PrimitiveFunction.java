package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.ConcreteMeaning;
import io.jqwiktarget.engine.internal.scope.FlowMeaning;
import io.jqwiktarget.engine.internal.symbolic.SymbolicMeaning;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;

/**
 * A built-in function with meanings of its own. The concrete one checks values and the symbolic one
 * generates them. They must share no code, so that the tests can hold each against the other.
 *
 * <p>A function that can be written with what there is needs only to be a {@link BuiltIn}.
 */
interface PrimitiveFunction extends BuiltIn, ConcreteMeaning, SymbolicMeaning, FlowMeaning {}
