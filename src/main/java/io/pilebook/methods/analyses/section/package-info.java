/**
 * The pile's cross-section and materials, which the lateral, body, head and settlement analyses
 * share.
 */
@NullMarked
package io.pilebook.methods.analyses.section;

import org.jspecify.annotations.NullMarked;
