/** Finds the fields of a record or a plain class, and how to make its objects. */
@NullMarked
package io.jqwiktarget.engine.internal.model.classes;

import org.jspecify.annotations.NullMarked;
