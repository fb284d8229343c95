package io.pilebook.site.build;

import io.pilebook.files.Folders;
import io.pilebook.files.Hashes;
import io.pilebook.model.DocumentKeys;
import io.pilebook.project.Attempt;
import io.pilebook.project.RefusalException;
import io.pilebook.site.archive.Summariser;
import io.pilebook.site.archive.Summary;
import io.pilebook.site.cache.Cache;
import io.pilebook.site.cache.CachedPage;
import io.pilebook.site.output.Output;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Brings each page up to date: from the cache where it can, and otherwise from its source. */
final class Pages {
  private final Workshop workshop;
  private final GitView git;
  private final Supplier<Pdfs> pdfs;
  private final Map<ContentFile, RefusalException> clashes;
  private final Set<String> sources;
  private final Reuse reuse;
  private final PageWriter writer;
  private final AtomicInteger drafts = new AtomicInteger();

  Pages(
      List<ContentFile> files,
      Cache cache,
      Workshop workshop,
      GitView git,
      Output output,
      Supplier<Pdfs> pdfs) {
    this.workshop = workshop;
    this.git = git;
    this.pdfs = pdfs;
    this.clashes = ContentFile.clashes(files);
    this.sources =
        files.stream()
            .filter(file -> !clashes.containsKey(file))
            .map(ContentFile::source)
            .collect(Collectors.toSet());
    this.reuse = new Reuse(cache, workshop, git, output, sources);
    this.writer = new PageWriter(workshop, output);
  }

  /** Empty for the cover of a volume, which has to wait for the designs that it binds. */
  Optional<BuiltPage> build(ContentFile file) {
    RefusalException clash = clashes.get(file);
    if (clash != null) {
      Attempt refused = Attempt.unread(file.path(), file.source()).failing(clash);
      return Optional.of(BuiltPage.broken(file, refused, List.of(), List.of()));
    } else if (reuse.isVolume(file)) {
      return Optional.empty();
    }
    Pdfs when = pdfs.get();
    String key = key(when, List.of());
    Optional<CachedPage> cached = reuse.find(file, key, when);
    if (cached.isPresent()) {
      return Optional.of(BuiltPage.reused(file, cached.get()));
    }
    Draft draft = draft(file);
    return Summariser.kindOf(draft.attempt().outcome()) == Summary.Kind.VOLUME
        ? Optional.empty()
        : Optional.of(writer.write(draft, key, when, List::of));
  }

  /** Binds the designs in and below the cover's folder. */
  BuiltPage bind(ContentFile cover, List<BuiltPage> pages) {
    Path folder = Folders.parentOf(cover.path());
    List<BuiltPage> members =
        pages.stream()
            .filter(page -> page.file().path().startsWith(folder))
            .filter(
                page -> page.summary().kind() == Summary.Kind.DESIGN || !page.errors().isEmpty())
            .toList();
    Pdfs when = pdfs.get();
    String key = key(when, members);
    Optional<CachedPage> cached =
        members.stream().allMatch(member -> member.cached().isPresent())
            ? reuse.find(cover, key, when)
            : Optional.empty();
    if (cached.isPresent()) {
      return BuiltPage.reused(cover, cached.get());
    }
    Draft draft = draft(cover);
    List<String> broken =
        members.stream()
            .filter(member -> !member.errors().isEmpty())
            .map(member -> member.file().source())
            .toList();
    if (members.isEmpty() || !broken.isEmpty()) {
      String reason = members.isEmpty() ? "site.volume.empty" : "site.volume.broken";
      return writer.writeErrors(
          cover,
          draft
              .attempt()
              .failing(draft.errorAt(DocumentKeys.VOLUME, new RefusalException(reason, broken))));
    }
    return writer.write(
        draft, key, when, () -> members.stream().map(member -> draft(member.file())).toList());
  }

  /** One page cannot use two cores, but the second can load what the page will need. */
  void helpALonePage() {
    if (drafts.get() == 1) {
      Rehearsal.besideOnePage(workshop, git, pdfs.get());
    }
  }

  private Draft draft(ContentFile file) {
    drafts.incrementAndGet();
    return new Draft(file, workshop, git, sources);
  }

  private String key(Pdfs when, List<BuiltPage> members) {
    List<String> parts =
        new ArrayList<>(List.of(workshop.key(), Boolean.toString(when == Pdfs.NEVER)));
    for (BuiltPage member : members) {
      parts.add(member.file().source());
      member
          .cached()
          .ifPresent(
              page -> {
                page.inputs().forEach(input -> parts.add(input.hash()));
                parts.add(page.git().digest());
              });
    }
    return Hashes.of(parts);
  }
}
