/**
 * The live preview: watches the project, rebuilds, and serves the output to this computer alone.
 */
@NullMarked
package io.pilebook.serve;

import org.jspecify.annotations.NullMarked;
