/** What the site may do to a foundation. */
@NullMarked
package io.pilebook.methods.analyses.site;

import org.jspecify.annotations.NullMarked;
