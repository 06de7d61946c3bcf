/** Makes objects through their builders. */
@NullMarked
package io.jqwiktarget.engine.internal.model.builder;

import org.jspecify.annotations.NullMarked;
