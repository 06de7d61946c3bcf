/** One contract in one scope: the door through which every front end runs the engine. */
@NullMarked
package io.jqwiktarget.engine.internal.run;

import org.jspecify.annotations.NullMarked;
