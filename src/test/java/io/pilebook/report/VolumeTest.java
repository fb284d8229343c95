package io.pilebook.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilebook.calc.Verification;
import io.pilebook.model.DocumentKeys;
import io.pilebook.model.keys.Fields;
import io.pilebook.verification.Verifications;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class VolumeTest {
  private static Printed pdf;

  @BeforeAll
  static void bindTwoDesigns() {
    List<Verification> examples =
        Verifications.all().stream()
            .filter(example -> example.title().key().endsWith(".micropile"))
            .toList();
    Report first =
        Reports.of("document: {status: draft}\n" + Reports.MICROPILE + Reports.load("400 kN"), "");
    Report second = Reports.of(Reports.MICROPILE + Reports.load("600 kN"), "");
    List<Report> reports =
        List.of(
            Reports.verified(Reports.titled(first, "교대A1"), examples),
            Reports.verified(Reports.titled(second, "교각P1"), examples));
    Fields cover = Fields.builder().set(DocumentKeys.TITLE, "기초합본").build();
    pdf =
        Printed.read(
            Reports.RENDERER.volume(
                new Volume(cover, Reports.PROVENANCE, Optional.empty(), reports)));
  }

  private static int start(String bookmark) {
    return pdf.bookmarks().stream()
        .filter(entry -> entry.getKey().equals(bookmark))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  @Test
  void thereIsOneCoverOneContentsAndOneAppendix() {
    assertThat(pdf.pagesWith("책임기술자")).containsExactly(1);
    assertThat(pdf.pagesWith("목차")).containsExactly(2);
    assertThat(pdf.pagesWith("부록 A 프로그램 검증")).containsExactly(2, pdf.pages().size());
    pdf.assertWithinMargins();
  }

  @Test
  void theSummaryGivesEachVerdictAndFirstPage() {
    // 400 / 529.4 and 600 / 529.4
    assertThat(pdf.text(2))
        .containsPattern("0\\.756 O\\.K \\d+ " + start("제1편 교대A1"))
        .containsPattern("1\\.133 N\\.G \\d+ " + start("제2편 교각P1"));
    assertThat(pdf.pages().get(start("제2편 교각P1") - 1).get(0)).isEqualTo("제2편 교각P1");
  }

  @Test
  void pagesRunOnAndEachDesignKeepsItsOwnHeader() {
    int pages = pdf.pages().size();
    for (int page = 2; page <= pages; page++) {
      String title =
          page == pages || page < start("제1편 교대A1")
              ? "기초합본"
              : page < start("제2편 교각P1") ? "교대A1" : "교각P1";
      String margin = pdf.margins().get(page - 1);
      assertThat(margin).contains(title, page + " / " + pages);
      assertThat(margin.contains("초안")).isEqualTo(title.equals("교대A1"));
    }
  }
}
