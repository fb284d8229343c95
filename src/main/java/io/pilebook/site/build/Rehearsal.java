package io.pilebook.site.build;

import io.pilebook.site.archive.Summary;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * Work whose result is thrown away, done so that the libraries are loaded before they are needed.
 * Whatever fails here fails again in the build, which reports it. docs/performance.md gives what
 * each kind saves.
 */
final class Rehearsal {
  private static final int ROUNDS = 3;
  private static final AtomicBoolean COLD = new AtomicBoolean(true);

  private Rehearsal() {}

  /** For a spare core, while the only page of a process's first build is being calculated. */
  static void besideOnePage(Workshop workshop, GitView git, Pdfs pdfs) {
    if (COLD.getAndSet(false)) {
      var unused = git.history();
      workshop.renderer().warmUp(pdfs == Pdfs.NOW);
      renderListings(workshop, List.of());
    }
  }

  /** Renders a design's page a few times, by when Java has compiled most of that work. */
  static void ofADesign(Summary design, Workshop workshop, GitView git) {
    COLD.set(false);
    ContentFile file =
        new ContentFile(workshop.content().resolve(design.source()), design.source());
    try {
      for (int round = 0; round < ROUNDS; round++) {
        RenderedPage.of(new Draft(file, workshop, git, Set.of()), workshop, Pdfs.LATER, List::of);
        renderListings(workshop, List.of(design));
      }
    } catch (IOException | RuntimeException | Error reportedByTheBuild) {
      // See the class comment.
    }
  }

  private static void renderListings(Workshop workshop, List<Summary> pages) {
    for (Supplier<byte[]> listing : workshop.archive().listings(pages).values()) {
      var unused = listing.get();
    }
  }
}
