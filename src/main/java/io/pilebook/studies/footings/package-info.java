/** Many footings in one design: their layouts, their checks, and the one report of them all. */
@NullMarked
package io.pilebook.studies.footings;

import org.jspecify.annotations.NullMarked;
