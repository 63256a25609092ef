// What the page adds to the paper: traces, CSV files, a switch between runs, and previews.
// Text from the study is only ever set as text.
"use strict";
addEventListener("DOMContentLoaded", () => {
  const data = JSON.parse(document.getElementById("data").textContent);
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];

  function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  // A branch is filled when it is first opened, as a trace may have thousands of lines.
  function branch(index, levelsOpen) {
    const [text, ...below] = data.lines[index];
    if (!below.length) return make("p", {}, text);
    const details = make("details", { open: levelsOpen > 0 }, make("summary", {}, text));
    const fill = () => details.append(...below.map((line) => branch(line, levelsOpen - 1)));
    if (details.open) fill();
    else details.addEventListener("toggle", fill, { once: true });
    return details;
  }

  function addTraces() {
    const lines = make("div", { className: "trace" });
    const close = make("button", { type: "button", onclick: () => dialog.close() }, "Close");
    const title = make("strong", { id: "trace-title" });
    const dialog = make("dialog", {}, make("div", { className: "bar" }, title, close), lines);
    dialog.setAttribute("aria-labelledby", title.id);
    dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
    document.body.append(dialog);
    for (const cell of all("[data-trace]")) {
      const shown = cell.lastChild.textContent.trim();
      const button = make("button", { type: "button", className: "result", tabIndex: -1 });
      button.append(...cell.childNodes);
      button.title = "Show where this number comes from";
      button.setAttribute("aria-haspopup", "dialog");
      button.onclick = () => {
        title.textContent = `Where ${shown} comes from`;
        lines.replaceChildren(branch(cell.dataset.trace, 2));
        dialog.showModal();
      };
      cell.append(button);
    }
    all("table").forEach(addArrowKeys);
  }

  // A table is one stop for the Tab key, and the arrow keys move among its results.
  function addArrowKeys(table) {
    const buttons = all("button.result", table);
    if (!buttons.length) return;
    buttons[0].tabIndex = 0;
    table.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!step || !buttons.includes(event.target)) return;
      const column = event.target.parentElement.cellIndex;
      const isVertical = event.key === "ArrowUp" || event.key === "ArrowDown";
      const line = buttons.filter((b) => !isVertical || b.parentElement.cellIndex === column);
      const next = line[line.indexOf(event.target) + step];
      event.preventDefault();
      if (!next) return;
      [event.target.tabIndex, next.tabIndex] = [-1, 0];
      next.focus();
    });
  }

  function addDownload(anchor, text) {
    const file = new Blob(["\ufeff", text], { type: "text/csv;charset=utf-8" });
    const words = `Download ${anchor.replace("table-", "Table ")} as CSV`;
    const link = make("a", { href: URL.createObjectURL(file), download: `${anchor}.csv` }, words);
    document.querySelector(`#${anchor} > .tools`).prepend(link);
  }

  // By its name an author moves or omits it.
  function addName(anchor, name) {
    const label = make("span", { className: "name", title: "Its name in the study file" }, name);
    document.getElementById(anchor).append(make("p", { className: "tools" }, label));
  }

  // The drawing holds every run. A style inside it shows the first, and the one that is chosen.
  function addSwitch(anchor, runs) {
    const image = document.querySelector(`#${anchor} img`);
    const [whole, alt] = [image.src, image.alt];
    const [opening, encoded] = whole.split(",");
    const choice = make("select", {}, new Option("All runs", ""), ...runs.map((run, n) => new Option(run, n)));
    choice.onchange = () => {
      const n = choice.value;
      const style = `<style>[id^="run-"]{opacity:.12}[id^="run-0-"],[id^="run-${n}-"]{opacity:1}` +
        `[id^="chosen-${n}-"]{display:inline}</style></svg>`;
      image.src = n ? `${opening},${btoa(atob(encoded).replace("</svg>", style))}` : whole;
      image.alt = n ? `${alt} Now showing: ${runs[n]}.` : alt;
    };
    image.before(make("p", { className: "tools" }, make("label", {}, "Show the run ", choice)));
  }

  function addPreviews() {
    const preview = make("div", { id: "preview", hidden: true });
    preview.setAttribute("role", "tooltip");
    document.body.append(preview);
    let leaving;
    const hide = () => (preview.hidden = true);
    const hideSoon = () => (leaving = setTimeout(hide, 250));
    const show = ({ currentTarget: link }) => {
      clearTimeout(leaving);
      const copy = document.getElementById(link.hash.slice(1)).cloneNode(true);
      all(".tools", copy).forEach((tools) => tools.remove());
      all("button", copy).forEach((button) => button.replaceWith(...button.childNodes));
      for (const part of [copy, ...all("[id], [tabindex]", copy)]) {
        part.removeAttribute("id");
        part.removeAttribute("tabindex");
      }
      preview.replaceChildren(copy);
      preview.className = link.getBoundingClientRect().top > innerHeight / 2 ? "above" : "below";
      preview.hidden = false;
    };
    for (const link of all("a.cited")) {
      Object.assign(link, { onmouseenter: show, onfocus: show, onmouseleave: hideSoon, onblur: hide, onclick: hide });
    }
    Object.assign(preview, { onmouseenter: () => clearTimeout(leaving), onmouseleave: hideSoon });
    addEventListener("keydown", (event) => event.key === "Escape" && hide());
  }

  addTraces();
  addPreviews();
  for (const [anchor, name] of Object.entries(data.names)) addName(anchor, name);
  for (const [anchor, text] of Object.entries(data.csv)) addDownload(anchor, text);
  for (const [anchor, runs] of Object.entries(data.runs)) addSwitch(anchor, runs);
  const first = document.querySelector("button.result");
  if (first) {
    const rest = data.is_complete ? "" : " The later tables have too many to hold here: “sharkmort explain” traces those.";
    const hint = `Choose an underlined number to see where it comes from. The arrow keys move between them.${rest}`;
    first.closest(".exhibit").append(make("p", { className: "tools" }, hint));
  }
});
