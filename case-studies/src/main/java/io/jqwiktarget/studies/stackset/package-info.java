/** The state of a tiling window manager: windows on workspaces on screens. */
@NullMarked
package io.jqwiktarget.studies.stackset;

import org.jspecify.annotations.NullMarked;
