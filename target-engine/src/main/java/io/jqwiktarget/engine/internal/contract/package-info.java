/** From the declarations of a front end to a compiled contract, by way of annotation readers. */
@NullMarked
package io.jqwiktarget.engine.internal.contract;

import org.jspecify.annotations.NullMarked;
