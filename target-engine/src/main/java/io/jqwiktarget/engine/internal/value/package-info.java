/** Immutable snapshots of Java values, in the form that specs speak of. */
@NullMarked
package io.jqwiktarget.engine.internal.value;

import org.jspecify.annotations.NullMarked;
