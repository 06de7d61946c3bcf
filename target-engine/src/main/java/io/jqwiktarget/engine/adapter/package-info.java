/** Adapters for types that cannot be derived by reflection. */
@NullMarked
package io.jqwiktarget.engine.adapter;

import org.jspecify.annotations.NullMarked;
