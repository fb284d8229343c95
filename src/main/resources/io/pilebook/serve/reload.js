// Only a tab that is showing waits for news, since a browser allows few connections to one host.
(async (version) => {
  const once = (event) => new Promise((done) => document.addEventListener(event, done, { once: true }));
  let waiting;
  document.addEventListener("visibilitychange", () => document.hidden && waiting?.abort());
  for (;;) {
    if (document.hidden) await once("visibilitychange");
    waiting = new AbortController();
    try {
      const reply = await fetch(location.pathname + "?unless=" + version, { signal: waiting.signal });
      if (!reply.ok) throw new Error(reply.statusText);
      if ((await reply.text()) !== version) return location.reload();
    } catch (stopped) {
      await new Promise((done) => setTimeout(done, 500));
    }
  }
})(document.currentScript.dataset.version);
