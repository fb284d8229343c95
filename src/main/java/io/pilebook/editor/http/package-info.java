/** Requests and replies, and who may make them. */
@NullMarked
package io.pilebook.editor.http;

import org.jspecify.annotations.NullMarked;
