/** What a method tells about itself: its keys, its clauses and its published examples. */
@NullMarked
package io.pilebook.methods.catalogue;

import org.jspecify.annotations.NullMarked;
