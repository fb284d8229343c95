/** The strengths and sizes of steel, bars and prestressed concrete. */
@NullMarked
package io.pilebook.methods.materials;

import org.jspecify.annotations.NullMarked;
