package io.pilebook.drawing.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.pilebook.drawing.Pages;
import io.pilebook.text.Language;
import io.pilebook.text.Wording;
import io.pilebook.units.UnitSystem;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
  private static final int RED = 0xFF0000;
  private static final int BLUE = 0x0000FF;
  private static final int WHITE = 0xFFFFFF;

  /** 80 by 40 pixels, red on the left; on the right blue, or clear if there is an alpha channel. */
  private static byte[] raster(String format, int type) throws IOException {
    BufferedImage image = new BufferedImage(80, 40, type);
    for (int at = 0; at < 80 * 40; at++) {
      image.setRGB(at % 80, at / 80, at % 80 < 40 ? 0xFF000000 | RED : BLUE);
    }
    return encoded(image, format);
  }

  private static byte[] encoded(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  private static byte[] svg(String content) {
    return ("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 200 100'>" + content + "</svg>")
        .getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] pdf(Picture picture) {
    double height = 200 * picture.height() / picture.width();
    return Pages.pdf(
        200, height, page -> new PicturePainter().paint(picture, page, 0, height, 200));
  }

  private static BufferedImage printed(byte[] file) throws IOException {
    return Pages.image(pdf(Pictures.read(file)));
  }

  private static void assertColour(BufferedImage image, int x, int y, int colour) {
    for (int shift = 0; shift < 24; shift += 8) {
      assertThat(image.getRGB(x, y) >> shift & 0xFF).isCloseTo(colour >> shift & 0xFF, within(12));
    }
  }

  private static void assertRefused(byte[] file, String fault) {
    assertThatThrownBy(() -> Pictures.read(file))
        .isInstanceOfSatisfying(
            PictureException.class,
            e -> {
              assertThat(e.message().key()).isEqualTo("picture." + fault);
              for (Language language : Language.values()) {
                Wording wording = new Wording(language, UnitSystem.SI);
                assertThat(wording.plain(e.message()) + wording.plain(e.hint()))
                    .doesNotContain("{");
              }
            });
  }

  @Test
  void aPngKeepsItsSizeAndTransparency() throws IOException {
    byte[] file = raster("png", BufferedImage.TYPE_INT_ARGB);
    assertThat(Pictures.read(file))
        .extracting(Picture::width, Picture::height)
        .containsExactly(60.0, 30.0);
    assertColour(printed(file), 50, 50, RED);
    assertColour(printed(file), 150, 50, WHITE);
  }

  @Test
  void aGreyScanIsNotBrightened() throws IOException {
    BufferedImage scan = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    scan.getRaster().setSample(0, 0, 0, 0x60);
    assertColour(printed(encoded(scan, "png")), 50, 50, 0x606060);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 50, 50",
    "2, 150, 50",
    "3, 150, 50",
    "5, 100, 100",
    "6, 100, 100",
    "7, 100, 300",
    "8, 100, 300"
  })
  void aPhotographIsTurnedAsItsExifDataSays(short orientation, int redX, int redY)
      throws IOException {
    byte[] jpeg = raster("jpeg", BufferedImage.TYPE_INT_RGB);
    ByteBuffer file = ByteBuffer.allocate(jpeg.length + 36).put(jpeg, 0, 2).putInt(0xFFE1_0022);
    file.put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII)).putInt(8).putShort((short) 1);
    file.putInt(0x0112_0003).putInt(1).putShort(orientation).putShort((short) 0).putInt(0);
    BufferedImage page = printed(file.put(jpeg, 2, jpeg.length - 2).array());
    assertColour(page, redX, redY, RED);
    assertColour(page, page.getWidth() - redX, page.getHeight() - redY, BLUE);
  }

  @Test
  void anSvgIsPaintedAsVectorsWithItsStyles() throws IOException {
    byte[] file =
        svg(
            "<style>/* a */ #b{fill:blue} rect.a{fill:red} @media print{rect{fill:lime}}</style>"
                + "<rect class='a' width='100' height='100'/>"
                + "<rect class='a' id='b' x='100' width='100' height='50'/>");
    assertColour(printed(file), 50, 50, RED);
    assertColour(printed(file), 150, 25, BLUE);
    assertColour(printed(file), 150, 75, WHITE);
    assertThat(new String(pdf(Pictures.read(file)), StandardCharsets.ISO_8859_1))
        .doesNotContain("/Subtype/Image", "/Font");
  }

  @Test
  void koreanTextInAnSvgIsDrawnWithTheBundledFonts() throws IOException {
    // The syllable is a ring over a stem and a bar; at this size its bar is 70 points long.
    BufferedImage page =
        printed(
            svg(
                "<text x='100' y='80' text-anchor='middle' style='font:90px Gulim;fill:red'>오</text>"));
    int[] bar = IntStream.range(0, 200).filter(x -> (page.getRGB(x, 74) & WHITE) == RED).toArray();
    assertThat(bar.length).isBetween(60, 80);
    assertThat((bar[0] + bar[bar.length - 1]) / 2).isCloseTo(100, within(2));
    assertColour(page, 100, 33, WHITE);
  }

  @ParameterizedTest
  @CsvSource({
    "<foreignObject><div>오</div></foreignObject>, ''",
    "<foreignObject requiredExtensions='ai'/><g requiredExtensions='ai'/>, <rect width='200' height='100'/>",
    "<text systemLanguage='de'>O</text>, ''"
  })
  void aSwitchDrawsItsFallbackAlone(String before, String after) throws IOException {
    String label = "<text x='60' y='80' font-size='90' fill='red'>오</text>";
    BufferedImage page = printed(svg("<switch>" + before + label + after + "</switch>"));
    assertColour(page, 100, 74, RED);
    assertColour(page, 5, 5, WHITE);
  }

  @Test
  void refusesALabelWhoseFallbackIsMissingOrCutShort() {
    String label = "<switch><foreignObject><div>굴착면 EL.+3.5</div></foreignObject>";
    assertRefused(svg(label + "</switch>"), "element");
    assertRefused(svg(label + "<text/></switch>"), "element");
    assertRefused(svg(label + "<text>굴착면 EL...</text></switch>"), "label");
    assertRefused(svg("<foreignObject><img src='a.png'/></foreignObject>"), "element");
  }

  @Test
  void aGradientStaysWithinItsShape() throws IOException {
    BufferedImage page =
        printed(
            svg(
                "<linearGradient id='g'><stop offset='.4' stop-color='red'/>"
                    + "<stop offset='.6' stop-color='blue'/></linearGradient>"
                    + "<circle cx='75' cy='25' r='25' transform='scale(2)' fill='url(#g)'/>"));
    assertColour(page, 110, 50, RED);
    assertColour(page, 190, 50, BLUE);
    assertColour(page, 103, 3, WHITE);
  }

  @Test
  void anSvgMayEmbedARaster() throws IOException {
    String data = Base64.getEncoder().encodeToString(raster("png", BufferedImage.TYPE_INT_RGB));
    BufferedImage page =
        printed(
            svg(
                "<image width='200' height='100' xlink:href='data:image/png;base64,"
                    + data
                    + "'/>"));
    assertColour(page, 50, 50, RED);
    assertColour(page, 150, 50, BLUE);
  }

  @Test
  void anSvgLosesItsScriptsAndLinks() {
    Picture picture =
        Pictures.read(
            svg(
                "<script>run()</script><style>@import 'other.css';</style>"
                    + "<a href='other.html'><circle r='5' onclick='run()'><set to='run()'/></circle></a>"));
    assertThat(new String(picture.bytes(), StandardCharsets.UTF_8))
        .contains("<circle")
        .doesNotContain("run()", "other");
  }

  @Test
  void entitiesAreNeverRead(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "<rect id='fetched'/>");
    String file =
        "<!DOCTYPE svg [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]><svg viewBox='0 0 9 9'><g>&e;</g></svg>";
    byte[] clean = Pictures.read(file.getBytes(StandardCharsets.UTF_8)).bytes();
    assertThat(new String(clean, StandardCharsets.UTF_8)).doesNotContain("fetched", "ENTITY");
  }

  @Test
  void refusesAnSvgThatCannotBeShownWhole() {
    assertRefused(svg("<image href='photo.png'/>"), "external");
    assertRefused(svg("<rect style='fill:url(other.svg#a)'/>"), "external");
    assertRefused(svg("<foreignObject><p>말뚝</p></foreignObject>"), "element");
    assertRefused(svg("<text>😀</text>"), "glyph");
    assertRefused(svg("<g>".repeat(100)), "complex");
    assertRefused(svg("<g id='a'><use href='#a'/></g>"), "damaged");
    assertRefused("<svg width='1' height='5000'/>".getBytes(StandardCharsets.UTF_8), "size");
  }

  @Test
  void refusesOtherFormatsAndOversizedFiles() throws IOException {
    assertRefused(new byte[0], "format");
    assertRefused(raster("gif", BufferedImage.TYPE_INT_RGB), "format");
    assertRefused(new byte[Pictures.MAX_BYTES + 1], "bytes");
    byte[] png = raster("png", BufferedImage.TYPE_INT_RGB);
    assertRefused(ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000).array(), "pixels");
    byte[] cmyk = raster("jpeg", BufferedImage.TYPE_INT_RGB);
    cmyk[new String(cmyk, StandardCharsets.ISO_8859_1).indexOf("\u00FF\u00C0") + 9] = 4;
    assertRefused(cmyk, "jpeg");
  }

  @Test
  void refusesFilesThatWereCutShort() throws IOException {
    for (byte[] file :
        List.of(
            raster("png", BufferedImage.TYPE_INT_RGB),
            raster("jpeg", BufferedImage.TYPE_INT_RGB),
            svg("<rect width='5' height='5'/>".repeat(20)))) {
      assertRefused(Arrays.copyOf(file, file.length / 2), "damaged");
      assertRefused(Arrays.copyOf(file, file.length - 30), "damaged");
    }
  }

  @Test
  void aPictureThatRecursIsEmbeddedOnce() throws IOException {
    byte[] logo = raster("jpeg", BufferedImage.TYPE_INT_RGB);
    PicturePainter painter = new PicturePainter();
    byte[] pdf =
        Pages.pdf(
            200,
            200,
            page ->
                List.of(50, 150)
                    .forEach(top -> painter.paint(Pictures.read(logo), page, 0, top, 80)));
    assertThat(new String(pdf, StandardCharsets.ISO_8859_1)).containsOnlyOnce("/DCTDecode");
  }
}
