// Asks the server whether the page has changed, and swaps the new one in under the reader's eyes.

// place gives the last section that starts above the top of the window, and how far above.
function place() {
  const section = [...document.querySelectorAll("section[id]")].findLast(s => s.getBoundingClientRect().top <= 0);
  return { id: section?.id, top: section?.getBoundingClientRect().top, y: scrollY };
}

function show(next) {
  const before = place();
  const contents = document.querySelector("nav")?.scrollTop;
  const [style, nextStyle] = [document, next].map(d => d.querySelector("style"));
  if (style.textContent !== nextStyle.textContent) style.replaceWith(nextStyle);
  document.title = next.title;
  for (const id of ["report", "preview"]) document.getElementById(id).replaceWith(next.getElementById(id));
  const section = before.id && document.getElementById(before.id);
  scrollTo(scrollX, section ? scrollY + section.getBoundingClientRect().top - before.top : before.y);
  document.querySelector("nav")?.scrollTo(0, contents ?? 0);
}

async function poll() {
  const panel = document.getElementById("preview");
  try {
    const response = await fetch("/", { headers: { "If-None-Match": panel.dataset.tag } });
    panel.classList.remove("stopped");
    if (response.ok) show(new DOMParser().parseFromString(await response.text(), "text/html"));
  } catch {
    panel.classList.add("stopped");
  }
  setTimeout(poll, 250);
}
poll();
