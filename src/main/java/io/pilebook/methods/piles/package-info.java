/** What the analyses ask of a type of pile. Each type answers in a package of its own. */
@NullMarked
package io.pilebook.methods.piles;

import org.jspecify.annotations.NullMarked;
