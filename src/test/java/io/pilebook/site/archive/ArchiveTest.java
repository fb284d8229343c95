package io.pilebook.site.archive;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.files.Folders;
import io.pilebook.site.ScratchProject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  private static ScratchProject project;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    project = SampleArchive.build(folder);
  }

  @Test
  void theIndexGroupsByProjectAndFolderWithTheGoverningRatio() throws IOException {
    Document index = project.page("index.html");
    assertThat(index.select("tr.group").eachText()).containsExactly("하천교 교량/", "기타");
    assertThat(index.select("tr.entry").eachAttr("data-verdict"))
        .containsExactly("ng", "ok", "ok", "error");
    // 300 kN of 529.4 kN.
    assertThat(index.select("tr[data-source='교량/교대 A1.md']").text())
        .contains("016", "O.K", "0.567", "극한 I", "1.10", "2026-03-02");
    assertThat(index.select(".pages .title").eachText()).containsExactly("메모", "합본");
  }

  @Test
  void aTagsPageListsWhatCarriesIt() throws IOException {
    assertThat(project.page("tags/교량.html").select(".title").eachText())
        .containsExactly("교각 P2", "교대 A1", "메모");
    assertThat(ScratchProject.hashes(project.path("site/tags"))).hasSize(4);
  }

  @Test
  void everyDrawingHasANameOrIsHiddenFromAScreenReader() throws IOException {
    Document page = project.page("교량/교대 A1/index.html");

    assertThat(page.select("svg[aria-hidden]")).isNotEmpty();
    assertThat(page.select("svg:not([aria-hidden])"))
        .isNotEmpty()
        .allMatch(svg -> !svg.attr("aria-label").isBlank());
  }

  @Test
  void anInputThatIsAChoiceCanBeSearchedFor(@TempDir Path folder) throws IOException {
    ScratchProject graded =
        new ScratchProject(folder)
            .write(
                "content/a.md",
                ScratchProject.design("A", 450)
                    .replace("thickness: 9 mm", "thickness: 9 mm, grade: STP355"));
    graded.build("--no-pdf");

    assertThat(graded.read("site/assets/search.js").lines().findFirst().orElseThrow())
        .contains("STP355");
  }

  @Test
  void aTitleStaysText() throws IOException {
    Document index = project.page("index.html");
    assertThat(index.select(".title").eachText()).contains(SampleArchive.AWKWARD);
    assertThat(index.select("script:not([src])")).isEmpty();
  }

  @Test
  void excelReadsTheSummaryAsKoreanAndRunsNothing() throws IOException {
    String text = project.read("site/summary.csv");
    assertThat(text).startsWith("\uFEFF사업명,").contains("\r\n");
    Map<String, CSVRecord> rows = new HashMap<>();
    CSVParser.parse(text, CSVFormat.EXCEL).forEach(row -> rows.put(row.get(1), row));
    assertThat(rows).hasSize(5);
    assertThat(rows.get("awkward.md").get(2)).isEqualTo("'" + SampleArchive.AWKWARD);
    assertThat(rows.get("교량/교대 A1.md").toList()).contains("'016", "'1.10", "O.K", "0.567");
  }

  @Test
  void everyLinkIsRelativeAndLeadsToAFileAndAnAnchor() throws IOException {
    Path site = project.path("site");
    Map<Path, Document> pages = new HashMap<>();
    for (Path file : Folders.filesIn(site)) {
      if (file.toString().endsWith(".html")) {
        pages.put(file, Jsoup.parse(file));
      }
    }
    assertThat(pages).hasSize(11);
    pages.forEach(
        (file, page) -> {
          for (Element element : page.select("[href], [src]").not("link[rel=icon]")) {
            URI link =
                URI.create(element.hasAttr("href") ? element.attr("href") : element.attr("src"));
            assertThat(link.isAbsolute() || link.getPath().startsWith("/"))
                .as("%s in %s", link, file)
                .isFalse();
            Path target =
                link.getPath().isEmpty() ? file : file.resolveSibling(link.getPath()).normalize();
            assertThat(target).as("%s in %s", link, file).startsWith(site).isRegularFile();
            if (link.getFragment() != null) {
              assertThat(pages.get(target).getElementById(link.getFragment()))
                  .as("%s in %s", link, file)
                  .isNotNull();
            }
          }
        });
  }
}
