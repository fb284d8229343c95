package io.pilebook.editor;

import io.pilebook.editor.source.DesignText;
import io.pilebook.editor.source.Value;
import java.util.function.UnaryOperator;

/** A request says what the whole text, or the inputs and the body, should now be. */
final class Changes {
  private Changes() {}

  static UnaryOperator<DesignText> of(Value.Entries request) {
    return before -> {
      DesignText after = before;
      if (request.get("text").isPresent()) {
        after = after.withText(request.text("text"));
      }
      if (request.get("inputs").orElse(null) instanceof Value.Entries inputs) {
        after = after.withInputs((Value.Entries) inputs.cleaned());
      }
      return request.get("body").isPresent() ? after.withBody(request.text("body")) : after;
    };
  }
}
