/** One run of a refined property: its tries, their shrinking, and the report. */
@NullMarked
package io.jqwiktarget.internal.run;

import org.jspecify.annotations.NullMarked;
