package io.pilebook.editor;

/** The file is no longer the one that the page showed, so nothing was written. */
final class ChangedElsewhereException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
