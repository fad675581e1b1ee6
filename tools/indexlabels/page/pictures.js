// A name's picture and its place on the sheet. Both are drawn from the sheet's tiles.
"use strict";

const [WIDTH, LOWEST, HIGHEST] = [360, 96, 200]; // of a picture, at twice the size that it is shown
const ROOM = 0.25; // heights round a name
const CLOSEST = 2; // doublings past the map's own pixels

// It is drawn once it scrolls into view: drawing takes longer than the search.
function picture(map, tile, box) {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: Math.min(HIGHEST, Math.max(LOWEST, 2 * box[3])) });
  const watcher = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    watcher.disconnect();
    drawPicture(canvas, map, tile, box);
  });
  watcher.observe(canvas);
  return canvas;
}

function drawPicture(canvas, map, tile, [x, y, length, height, angle]) {
  const room = 2 * ROOM * Math.min(length, height) + 2;
  const scale = Math.min(canvas.width / (length + room), canvas.height / (height + room));
  const level = Math.min(map.levels - 1, Math.max(0, Math.floor(-Math.log2(scale))));
  const side = tile * 2 ** level, turn = (angle * Math.PI) / 180, context = canvas.getContext("2d");
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)].map(Math.abs);
  const span = (middle, reach, size) => {
    const [first, last] = [Math.max(0, middle - reach), Math.min(size - 1, middle + reach)].map((at) => Math.floor(at / side));
    return Array.from({ length: last + 1 - first }, (_, index) => first + index);
  };
  context.translate(canvas.width / 2, canvas.height / 2);
  context.scale(scale, scale);
  context.rotate(-turn);
  for (const row of span(y, (sin * canvas.width + cos * canvas.height) / scale / 2, map.size[1])) {
    for (const column of span(x, (cos * canvas.width + sin * canvas.height) / scale / 2, map.size[0])) {
      const image = new Image();
      image.onload = () => context.drawImage(image, column * side - x, row * side - y, side + 0.5, side + 0.5);
      image.src = `${map.folder}/${level}-${column}-${row}.jpg`;
    }
  }
}

// Zoom 0 shows the map's own pixels, and each step below it the next level.
class Viewer {
  constructor(element, tile, words) {
    this.tile = tile;
    this.leaflet = L.map(element, { crs: L.CRS.Simple, attributionControl: false, zoomControl: false, maxZoom: CLOSEST });
    L.control.zoom({ zoomInTitle: words.closer, zoomOutTitle: words.farther }).addTo(this.leaflet);
    this.outline = L.polygon([], { color: "#d7191c", weight: 3, fill: false, interactive: false });
  }

  static at(x, y) {
    return L.latLng(-y, x);
  }

  open(map) {
    this.map = map;
    this.tiles?.remove();
    this.outline.remove();
    if (!map) return;
    const bounds = L.latLngBounds(Viewer.at(0, 0), Viewer.at(...map.size)), minZoom = -map.levels;
    const options = { tileSize: this.tile, bounds, minZoom, minNativeZoom: minZoom + 1, maxNativeZoom: 0, noWrap: true };
    this.tiles = L.tileLayer(`${map.folder}/{level}-{x}-{y}.jpg`, { ...options, level: (place) => -place.z });
    this.leaflet.setMinZoom(minZoom);
  }

  show(map, box) {
    if (map !== this.map) this.open(map);
    if (!map) return;
    const [x, y, length, height, angle] = box, turn = (angle * Math.PI) / 180, room = ROOM * Math.min(length, height) + 2;
    const corners = [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([along, down]) => {
      [along, down] = [along * (length / 2 + room), down * (height / 2 + room)];
      return Viewer.at(x + along * Math.cos(turn) - down * Math.sin(turn), y + along * Math.sin(turn) + down * Math.cos(turn));
    });
    this.leaflet.invalidateSize({ animate: false });
    this.leaflet.fitBounds(L.latLngBounds(corners).pad(0.5), { maxZoom: height < 14 ? 1 : 0, animate: false });
    this.tiles.addTo(this.leaflet);
    this.outline.setLatLngs(corners).addTo(this.leaflet);
  }
}
