/** The pages of {@code docs/} as a site of their own, in each language. */
@NullMarked
package io.pilebook.site.manual;

import org.jspecify.annotations.NullMarked;
