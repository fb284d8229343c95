package io.pilebook.model.keys;

import io.pilebook.text.Text;

/** The type of a key that only the program sets, to carry a value along with a design's inputs. */
public record Untyped<T>() implements ValueType<T> {
  @Override
  public T parse(String typed) {
    throw invalid(typed);
  }

  @Override
  public Text expected() {
    return Text.EMPTY;
  }
}
