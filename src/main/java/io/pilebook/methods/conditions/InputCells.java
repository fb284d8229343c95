package io.pilebook.methods.conditions;

import static io.pilebook.calc.Cell.cell;
import static io.pilebook.text.Text.text;

import io.pilebook.calc.Cell;
import io.pilebook.model.BlowCount;
import io.pilebook.model.GroupKeys;
import io.pilebook.model.Pile;
import io.pilebook.model.keys.EitherType;
import io.pilebook.model.keys.Fields;
import io.pilebook.model.keys.Key;
import io.pilebook.units.Amount;
import java.util.List;
import java.util.Optional;

/** A given input as a table cell. */
final class InputCells {
  private InputCells() {}

  /** Nothing for a key that was not given, and for lists, which have tables of their own. */
  static Optional<Cell> of(Fields fields, Key<?> key) {
    return fields.given(key).filter(value -> !(value instanceof List)).map(value -> of(key, value));
  }

  private static Cell of(Key<?> key, Object value) {
    if (value instanceof EitherType.Value<?> either) {
      return either.amount().map(Cell::cell).orElseGet(() -> of(key, either.word().orElseThrow()));
    } else if (value instanceof Amount amount) {
      return cell(amount);
    } else if (value instanceof Integer count) {
      return cell(count);
    } else if (value instanceof BlowCount blows) {
      return cell(blows.logged());
    } else if (value instanceof Boolean contact && key.equals(GroupKeys.CAP_CONTACT)) {
      return cell(text(contact ? "conditions.pile.contact" : "conditions.pile.no_contact"));
    } else if (value instanceof Boolean flag) {
      return cell(text(flag ? "common.yes" : "common.no"));
    } else if (value instanceof Pile.Type type) {
      return cell(type.label());
    } else if (value instanceof Pile.Material material) {
      return cell(material.label());
    }
    return cell(key.choiceLabel(value));
  }
}
