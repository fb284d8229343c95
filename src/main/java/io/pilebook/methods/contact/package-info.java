/** Where a pile meets the ground: its outline, its shaft and tip, and the N and stress there. */
@NullMarked
package io.pilebook.methods.contact;

import org.jspecify.annotations.NullMarked;
