/**
 * Granular piles, alone or in a square group under a rigid mat, after Kim, Hwang, Kang and Yi
 * (1998).
 */
@NullMarked
package io.pilebook.methods.piles.granular;

import org.jspecify.annotations.NullMarked;
