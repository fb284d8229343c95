package io.pilebook.editor.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pilebook.input.BadFileException;
import io.pilebook.input.decoding.SourceText;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How a file's characters are stored. {@code marked} is whether it has a byte-order mark. */
record Encoding(Charset charset, boolean marked) {
  static final Encoding PLAIN = new Encoding(UTF_8, false);
  private static final String MARK = "\uFEFF";

  /**
   * The encoding that gives the lines that the reader found, and the same bytes again.
   *
   * @throws BadFileException if the bytes are no text
   */
  static Encoding of(Path file, byte[] bytes) {
    List<String> lines = SourceText.decode(file, bytes).lines();
    return Stream.concat(
            Stream.of(UTF_8, UTF_16LE, UTF_16BE),
            Stream.of("UTF-32LE", "UTF-32BE", "x-windows-949").map(Charset::forName))
        .flatMap(charset -> Stream.of(new Encoding(charset, true), new Encoding(charset, false)))
        .filter(encoding -> encoding.explains(file, bytes, lines))
        .findFirst()
        .orElse(PLAIN);
  }

  String decode(byte[] bytes) {
    int skipped = Math.min(bytes.length, encode("").length);
    return new String(bytes, skipped, bytes.length - skipped, charset);
  }

  byte[] encode(String text) {
    return ((marked ? MARK : "") + text).getBytes(charset);
  }

  /** Whether the text would be read back as it is. CP949 lacks most of Unicode. */
  boolean holds(Path file, String text) {
    return equals(PLAIN) || linesOf(file, encode(text)).equals(linesOf(file, PLAIN.encode(text)));
  }

  private boolean explains(Path file, byte[] bytes, List<String> lines) {
    String text = decode(bytes);
    return Arrays.equals(encode(text), bytes)
        && linesOf(file, PLAIN.encode(text)).equals(Optional.of(lines));
  }

  private static Optional<List<String>> linesOf(Path file, byte[] bytes) {
    try {
      return Optional.of(SourceText.decode(file, bytes).lines());
    } catch (BadFileException noText) {
      return Optional.empty();
    }
  }
}
