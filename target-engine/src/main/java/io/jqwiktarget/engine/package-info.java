/**
 * The programmatic API, which needs no jqwik. It starts at {@link io.jqwiktarget.engine.Target}.
 */
@NullMarked
package io.jqwiktarget.engine;

import org.jspecify.annotations.NullMarked;
