// The list of pages is longer than a window, so it opens at the page that is being read.
for (const here of document.querySelectorAll(".beside .here")) {
  here.parentElement.scrollTop = here.offsetTop - here.parentElement.clientHeight / 3;
}
