/** Knows other libraries' classes by name, and needs none of those libraries. */
@NullMarked
package io.jqwiktarget.engine.internal.model.library;

import org.jspecify.annotations.NullMarked;
