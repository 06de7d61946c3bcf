/** Arrays, strings, lists, sets and maps. */
@NullMarked
package io.jqwiktarget.engine.internal.model.container;

import org.jspecify.annotations.NullMarked;
