/** Carries values between jqwik's arbitraries and the engine, both ways. */
@NullMarked
package io.jqwiktarget.internal.values;

import org.jspecify.annotations.NullMarked;
