/** What a run covered and what it left out, as records that put themselves into words. */
@NullMarked
package io.jqwiktarget.engine.report;

import org.jspecify.annotations.NullMarked;
