import io.pilebook.api.Project;
import io.pilebook.api.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Calculates one design and writes its PDF: PrintReport PROJECT DESIGN PDF. */
public final class PrintReport {
  private PrintReport() {}

  public static void main(String[] arguments) throws IOException {
    Result result = Project.open(Path.of(arguments[0])).calculate(Path.of(arguments[1]));
    if (result.verdict() == Result.Verdict.ERROR) {
      result.errors().forEach(System.err::println);
      return;
    }
    result.value("axial.design").ifPresent(kN -> System.out.println(Math.round(kN) + " kN"));
    System.out.println(result.verdict() + ", not checked: " + result.notChecked());
    Files.write(Path.of(arguments[2]), result.pdf());
  }
}
