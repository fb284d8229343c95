package io.pilebook.prose.markdown;

import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.ParagraphParser;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Keeps a line that starts with a Korean date, such as 2026. 3. 9. or 3. 9., from being a list. So
 * too any number above 99, for which a list's margin has no room.
 */
final class DatedLines extends Unordered implements CustomBlockParserFactory {
  private static final int CODE_INDENT = 4;
  private static final Pattern DATE =
      Pattern.compile("\\d{3,9}[.)](?:\\s|$)|\\d\\d?\\.\\s++\\d\\d?\\.(?:\\d\\d?\\.|(?!\\d))");

  @Override
  public BlockParserFactory apply(DataHolder options) {
    return (state, matched) ->
        state.getIndent() < CODE_INDENT
                && isDated(state.getLine().subSequence(state.getNextNonSpaceIndex()))
                && !continuesSentence(state, matched.getParagraphLines())
            ? BlockStart.of(new ParagraphParser()).atIndex(state.getNextNonSpaceIndex())
            : BlockStart.none();
  }

  /** Under plain text a date is where a sentence was wrapped; under another it is a new entry. */
  private static boolean continuesSentence(ParserState state, List<BasedSequence> above) {
    return above != null
        && !above.isEmpty()
        && !isDated(above.get(0))
        && !state.getLine().trimStart().startsWith("1. ")
        && !(state.getActiveBlockParser().getBlock().getParent() instanceof ListItem);
  }

  private static boolean isDated(BasedSequence line) {
    return DATE.matcher(line.trimStart()).lookingAt();
  }
}
