/** Results as JSON, and errors as a terminal shows them. */
@NullMarked
package io.pilebook.results;

import org.jspecify.annotations.NullMarked;
