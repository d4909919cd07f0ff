"use strict";
(() => {
  const banner = document.createElement("pre");
  banner.id = "errors";
  banner.hidden = true;
  banner.setAttribute("role", "alert");
  banner.style.cssText = "position:fixed;inset:0 0 auto;z-index:9;max-height:50vh;overflow:auto;margin:0;padding:14px;"
    + "background:#8c1515;color:white;font:13px monospace;white-space:pre-wrap";
  document.body.append(banner);

  // The place is a step, by its key, so that it holds when lines above it come and go.
  const nameOf = (row) => JSON.stringify([row.closest("section").dataset.item, row.dataset.key, row.id.split("-")[0]]);
  const rows = () => [...document.querySelectorAll("[data-key]")];
  const place = JSON.parse(sessionStorage.getItem("place"));
  sessionStorage.removeItem("place");
  if (place) {
    history.scrollRestoration = "manual";
    addEventListener("load", async () => {
      await document.fonts.ready;
      const row = rows().find((each) => nameOf(each) === place.name);
      scrollTo(0, row ? scrollY + row.getBoundingClientRect().top - place.top : place.y);
    });
  }
  function reload() {
    const row = rows().find((each) => each.getBoundingClientRect().bottom > 0);
    const top = row?.getBoundingClientRect().top;
    sessionStorage.setItem("place", JSON.stringify({ name: top < innerHeight && nameOf(row), top, y: scrollY }));
    history.scrollRestoration = "manual";
    history.replaceState(null, "", location.pathname);
    location.reload();
  }
  async function poll() {
    try {
      const state = await (await fetch("/state")).json();
      if (state.edition !== document.documentElement.dataset.edition) return reload();
      banner.textContent = state.errors.length ? ["Masukan salah; laporan di bawah belum diperbarui.", ...state.errors].join("\n") : "";
    } catch {
      banner.textContent = "Pratinjau berhenti; laporan di bawah tidak lagi diperbarui.";
    }
    banner.hidden = !banner.textContent;
    setTimeout(poll, 400);
  }
  poll();
})();
