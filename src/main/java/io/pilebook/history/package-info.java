/** What git knows of a project, read through JGit and never written to. */
@NullMarked
package io.pilebook.history;

import org.jspecify.annotations.NullMarked;
