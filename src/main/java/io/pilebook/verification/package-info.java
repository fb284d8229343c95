/** Published examples, run as design files and compared with their printed figures. */
@NullMarked
package io.pilebook.verification;

import org.jspecify.annotations.NullMarked;
