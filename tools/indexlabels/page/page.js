// The page: loading, the list of hits, and the keys. Readings and titles only ever become text nodes.
"use strict";

const BATCH = 30; // hits that are listed at a time
const SURE = 50; // the confidence below which a reading is unsure
const byId = (id) => document.getElementById(id);

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function mark(text, kind) {
  return Object.assign(element("span", text), { className: `mark ${kind}` });
}

function coordinates({ longitude, latitude, box }) {
  if (latitude !== null) return `${latitude.toFixed(5)}, ${longitude.toFixed(5)}`;
  return box ? `x ${box[0]}, y ${box[1]}` : "";
}

// A sheet's places are parsed when one is first wanted.
function placed(name) {
  const [longitude, latitude, box] = (name.sheet.parsed ??= JSON.parse(name.sheet.places))[name.row];
  return { ...name, longitude, latitude, box };
}

class Page {
  constructor({ words, plain, tile }, names, sheets) {
    Object.assign(this, { words, tile, names, sheets });
    this.search = new Search(names.map((name) => name.text), plain);
    this.isNumber = names.map((name) => !/\p{L}/u.test(name.text));
    this.viewer = new Viewer(byId("map"), tile, words);
    for (const id of ["query", "numbers", "unsure"]) byId(id).addEventListener("input", () => this.find());
    byId("more").addEventListener("click", () => this.list()?.focus());
    byId("back").addEventListener("click", () => this.goBack());
    document.addEventListener("keydown", (event) => this.press(event));
    this.find();
    this.search.index().then(() => {
      if (byId("query").value && document.activeElement === byId("query")) this.find();
      document.body.dataset.ready = "true";
    });
  }

  find() {
    const [noNumbers, noUnsure] = [byId("numbers").checked, byId("unsure").checked];
    const isShown = (place) => !(noNumbers && this.isNumber[place]) && !(noUnsure && this.names[place].confidence < SURE);
    this.found = this.search.find(byId("query").value, isShown);
    const counts = { count: this.found.places.length, names: this.names.length, sheets: this.sheets };
    const counted = this.words.count.replace(/{(\w+)}/g, (_, name) => counts[name].toLocaleString());
    byId("status").textContent = counts.count ? counted : this.words.none;
    byId("hits").replaceChildren();
    byId("scroller").scrollTop = 0;
    this.list();
  }

  // Adds the next hits, and returns the first of them.
  list() {
    const start = byId("hits").children.length, { places, exact } = this.found;
    const hits = places.slice(start, start + BATCH).map((place, rank) => this.hit(placed(this.names[place]), start + rank >= exact));
    byId("hits").append(...hits.map((hit) => element("li", hit)));
    byId("more").hidden = start + BATCH >= places.length;
    return hits[0];
  }

  hit(name, isAlike) {
    const marks = [name.reviewed && mark(`✓ ${this.words.reviewed}`, "reviewed"), isAlike && mark(this.words.alike, "alike")];
    const facts = [name.sheet.title, coordinates(name)].map((fact) => element("small", element("bdi", fact)));
    const hit = element("button", element("span", element("b", element("bdi", name.text)), ...marks.filter(Boolean), ...facts));
    if (name.box) hit.prepend(picture(name.sheet.map, this.tile, name.box));
    hit.className = "hit";
    hit.addEventListener("click", () => this.show(name, hit));
    return hit;
  }

  show(name, hit) {
    this.current?.removeAttribute("aria-current");
    (this.current = hit).setAttribute("aria-current", "true");
    document.body.classList.add("is-placed");
    const said = [name.text, name.sheet.title, name.box ? coordinates(name) : this.words.unmapped];
    byId("caption").replaceChildren(...said.flatMap((part) => [" · ", element("bdi", part)]).slice(1));
    this.viewer.show(name.box && name.sheet.map, name.box);
    if (!hit.offsetParent) byId("back").focus();
  }

  goBack() {
    document.body.classList.remove("is-placed");
    (this.current?.isConnected ? this.current : byId("query")).focus();
  }

  press(event) {
    const hits = [...document.querySelectorAll(".hit")], at = hits.indexOf(event.target), isTyping = event.target === byId("query");
    if (event.key === "Escape" && byId("place").contains(event.target)) this.goBack();
    else if ((event.key === "Escape" || event.key === "/") && !isTyping) byId("query").select(), byId("query").focus();
    else if (event.key === "ArrowDown" && (isTyping || at >= 0)) (hits[at + 1] ?? this.list())?.focus();
    else if (event.key === "ArrowUp" && at >= 0) (hits[at - 1] ?? byId("query")).focus();
    else if (event.key === "Enter" && isTyping && !event.isComposing) hits[0]?.click();
    else return;
    event.preventDefault();
  }
}

function load(source) {
  return new Promise((onload, onerror) => document.head.append(Object.assign(element("script"), { src: source, onload, onerror })));
}

// The scripts of the collection and of its sheets each call `take`.
const textsep = {
  contents: new Map(),

  take(content) {
    content.collection ? this.open(content.collection) : this.contents.set(content.key, content);
  },

  async open(collection) {
    const { words, sheets } = collection;
    document.title = words.title;
    document.dir = /\p{Script=Arabic}/u.test(words.title) ? "rtl" : "ltr";
    document.querySelectorAll("[data-word]").forEach((part) => (part.textContent = words[part.dataset.word]));
    byId("query").placeholder = byId("query").ariaLabel = words.search;
    await Promise.allSettled(sheets.map((sheet) => load(sheet.script)));
    const there = sheets.filter((sheet) => this.contents.has(sheet.key));
    const names = there.flatMap(({ key, title }) => {
      const { map, said, places } = this.contents.get(key), sheet = { title, map, places };
      return JSON.parse(said).map(([text, confidence, reviewed], row) => ({ text, confidence, reviewed, sheet, row }));
    });
    names.sort((one, other) => other.reviewed - one.reviewed || other.confidence - one.confidence);
    if (there.length < sheets.length) byId("status").before(element("p", words.lacking));
    this.page = new Page(collection, names, there.length);
  },
};
