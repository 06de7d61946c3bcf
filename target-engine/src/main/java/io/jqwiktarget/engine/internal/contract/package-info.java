/** The way from spec text and Java declarations to a typed contract. */
@NullMarked
package io.jqwiktarget.engine.internal.contract;

import org.jspecify.annotations.NullMarked;
