package io.pilebook.prose.markdown;

import com.vladsch.flexmark.ext.footnotes.FootnoteExtension;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.html.renderer.NodeRenderingHandler;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.util.List;
import java.util.Set;

/** The Markdown dialect of a design's body. It has no strikethrough, so 10~20 stays a range. */
public final class Markdown {
  private static final DataHolder OPTIONS =
      new MutableDataSet()
          .set(Parser.EXTENSIONS, List.of(TablesExtension.create(), FootnoteExtension.create()))
          // A raw block would swallow the Markdown after a line such as <BH-1>; tags are inline
          // only.
          .set(Parser.HTML_BLOCK_PARSER, false)
          .set(Parser.SPACE_IN_LINK_URLS, true)
          .set(Parser.ASTERISK_DELIMITER_PROCESSOR, false)
          .set(TablesExtension.MIN_SEPARATOR_DASHES, 1)
          .set(TablesExtension.APPEND_MISSING_COLUMNS, true)
          .set(TablesExtension.COLUMN_SPANS, false)
          .set(HtmlRenderer.RENDER_HEADER_ID, true)
          .toImmutable();

  private static final Parser PARSER =
      Parser.builder(OPTIONS)
          .customDelimiterProcessor(new KoreanEmphasis())
          .customInlineParserExtensionFactory(new InlineSnippets())
          .customBlockParserFactory(new BlockSnippets())
          .customBlockParserFactory(new TableUnderText())
          .customBlockParserFactory(new DatedLines())
          .build();

  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder(OPTIONS)
          .nodeRendererFactory(
              options ->
                  () ->
                      Set.of(
                          new NodeRenderingHandler<>(
                              ReadyHtml.class, (node, context, html) -> html.raw(node.html()))))
          .build();

  private Markdown() {}

  public static Document parse(String text) {
    Document document = PARSER.parse(text);
    UnusedDefinitions.keep(document);
    TypedNumbers.keep(document);
    return document;
  }

  /** Not yet sanitised. */
  public static String render(Document document) {
    return RENDERER.render(document);
  }
}
