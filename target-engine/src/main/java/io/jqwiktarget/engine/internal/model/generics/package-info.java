/** Reads declared types, and binds their type variables. */
@NullMarked
package io.jqwiktarget.engine.internal.model.generics;

import org.jspecify.annotations.NullMarked;
