package io.pilebook.prose.markdown;

import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.ast.OrderedListItem;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts a new list where the typed numbers skip or go back, since other text may refer to them.
 */
final class TypedNumbers {
  private TypedNumbers() {}

  static void keep(Document document) {
    List<OrderedList> lists = new ArrayList<>();
    for (Node node : document.getDescendants()) {
      if (node instanceof OrderedList list) {
        lists.add(list);
      }
    }
    lists.forEach(TypedNumbers::split);
  }

  private static void split(OrderedList whole) {
    List<Node> items = new ArrayList<>();
    whole.getChildren().forEach(items::add);
    OrderedList part = whole;
    int above = whole.getStartNumber();
    for (Node item : items) {
      int typed = item instanceof OrderedListItem numbered ? number(numbered) : above;
      // Repeating a number is Markdown's way of asking for the items to be counted.
      if (typed != above && typed != above + 1) {
        OrderedList next = new OrderedList(item.getChars());
        next.setStartNumber(typed);
        next.setTight(whole.isTight());
        part.insertAfter(next);
        part = next;
      }
      part.appendChild(item);
      above = typed;
    }
  }

  private static int number(OrderedListItem item) {
    return Integer.parseInt(item.getOpeningMarker().toString().replaceAll("\\D", ""));
  }
}
