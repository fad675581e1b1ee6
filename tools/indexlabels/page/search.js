// Finding names despite case, accents and misread letters. MiniSearch's tree of words gives the near spellings.
"use strict";

const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6]; // of the Arabic, Persian, Devanagari and Bangla digits
const SLICE = 20000; // names that are indexed between two keys
const [WHOLE, BEGUN, AT_WORD, WITHIN, NEAR] = [1, 2, 3, 4, 5]; // how a name fits; each wrong letter adds one to NEAR

class Search {
  // `plain` has the letters that Unicode does not take apart. No text holds a line break.
  constructor(texts, plain) {
    this.plain = { ...plain, "ß": "ss" };
    ZEROS.forEach((zero) => [..."0123456789"].forEach((digit) => (this.plain[String.fromCharCode(zero + +digit)] = digit)));
    this.unplain = new RegExp(`[${Object.keys(this.plain).join("")}]`, "g");
    const folded = this.fold(texts.join("\n"));
    this.spaced = texts.length ? folded.split("\n") : [];
    this.joined = texts.length ? folded.replaceAll(" ", "").split("\n") : [];
    this.words = new MiniSearch(); // the file holds its SearchableMap alone, under that name;
  }

  // As the plugin's own `folded`, but with one space between words. Indic vowel signs are no accents.
  fold(text) {
    return text
      .normalize("NFKD")
      .toLowerCase()
      .replace(this.unplain, (letter) => this.plain[letter])
      .replace(/(?![\u0900-\u0dff])[\p{M}\u0640'’]/gu, "")
      .replace(/[^\p{L}\p{N}\p{M}\n]+/gu, " ")
      .replace(/^ | $/gm, "");
  }

  // In slices, so that the page answers meanwhile. A whole name counts as a word too: a reader often misplaces a space.
  async index() {
    for (let place = 0; place < this.spaced.length; place++) {
      if (place % SLICE === 0) await new Promise((resume) => setTimeout(resume));
      const name = this.spaced[place], add = (places) => (places ? (places.push(place), places) : [place]);
      for (const word of name.includes(" ") ? [...name.split(" "), this.joined[place]] : [name]) this.words.update(word, add);
    }
  }

  // For each name: 0, or 1 more than the letters by which its nearest word differs. Another number is no misreading.
  near(word) {
    const found = new Uint8Array(this.spaced.length);
    const wrong = /^\d+$/.test(word) || word.length < 4 ? 0 : word.length < 6 ? 1 : 2;
    for (const [places, distance] of wrong ? this.words.fuzzyGet(word, wrong).values() : []) {
      for (const place of places) found[place] = Math.min(found[place] || Infinity, 1 + distance);
    }
    return found;
  }

  // The places of the names that fit, the best first; and how many of those need no wrong letter.
  find(query, isShown) {
    const spaced = this.fold(query), words = spaced.split(" "), joined = words.join("");
    const whole = this.near(joined), parts = words.length > 1 ? words.map((word) => this.near(word)) : [];
    const fitOf = (place) => {
      const at = this.joined[place].indexOf(joined);
      if (at === 0) return !joined || this.joined[place] === joined ? WHOLE : BEGUN;
      if (at > 0) return this.spaced[place].includes(" " + spaced) ? AT_WORD : WITHIN;
      if (whole[place]) return NEAR + whole[place] - 1;
      let wrong = 0;
      for (let word = 0; word < parts.length; word++) {
        if (this.spaced[place].includes(words[word])) continue;
        if (!parts[word][place]) return 0;
        wrong += parts[word][place] - 1;
      }
      return !parts.length ? 0 : wrong ? NEAR + wrong : WITHIN;
    };
    const byFit = [];
    for (let place = 0; place < this.joined.length && (joined || !query.trim()); place++) {
      const fit = fitOf(place);
      if (fit && isShown(place)) (byFit[fit] ??= []).push(place);
    }
    const some = (fits) => [].concat(...fits.filter(Boolean));
    return { places: some(byFit), exact: some(byFit.slice(0, NEAR)).length };
  }
}
