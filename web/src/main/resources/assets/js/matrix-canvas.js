import { colour, font } from "./theme.js";

/**
 * @typedef {import("./viewport.js").Window} Window
 * @typedef {{name: string, block: number}} Line
 * @typedef {{row: number, column: number, value: string}} Entry
 * @typedef {object} Tile what the server tells of one window; see Tile.java
 * @property {Window} window
 * @property {number} width
 * @property {number} height
 * @property {string} cells
 * @property {{number: number, window: Window}[]} blocks
 * @property {Entry[]} entries
 * @property {Record<number, Line>} rows
 * @property {Record<number, Line>} columns
 */

/** Names appear in a margin once each row or column has this many pixels. */
const NAME_ROOM = 14;
const ROW_MARGIN = 84;
const COLUMN_MARGIN = 70;
/** Over columns wide enough for their names to lie level. */
const LEVEL_MARGIN = 22;

/** Paints tiles as a viewport sees them, and knows what lies under a point. */
export class MatrixCanvas {
  /** @type {Tile | undefined} */
  tile;
  /** @type {{rows: number[], columns: number[]}} */
  marked = { rows: [], columns: [] };
  #bitmap = document.createElement("canvas");
  /** @type {string[]} by the code of a cell */
  #tones = [];

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {import("./viewport.js").Viewport} view
   */
  constructor(canvas, view) {
    this.canvas = canvas;
    this.view = view;
    this.pen = context(canvas);
    this.area = this.#measure();
  }

  /** Takes a new tile, or the same one in new colours. @param {Tile | undefined} tile */
  load(tile) {
    this.tile = tile;
    this.#tones = ["", colour("--block"), colour("--sky"), colour("--linking")];
    if (tile && tile.entries.length === 0) {
      const channels = this.#tones.map((tone) => [
        ...(tone.match(/\d+/g) ?? []).slice(0, 3).map(Number),
        tone ? 255 : 0,
      ]);
      const image = new ImageData(tile.width, tile.height);
      const cells = atob(tile.cells);
      for (let cell = 0; cell < cells.length; cell++) {
        image.data.set(channels[cells.charCodeAt(cell)] ?? [], 4 * cell);
      }
      Object.assign(this.#bitmap, { width: tile.width, height: tile.height });
      context(this.#bitmap).putImageData(image, 0, 0);
    }
  }

  paint() {
    const { canvas, pen, tile } = this;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    this.area = this.#measure();
    if (!tile) {
      return;
    }
    pen.font = font(11);
    pen.textBaseline = "middle";
    this.#paintNames(tile);
    pen.rect(this.area.left, this.area.top, this.area.width, this.area.height);
    pen.clip();
    this.#paintBackground(tile);
    if (tile.entries.length > 0) {
      this.#paintEntries(tile);
    } else {
      pen.imageSmoothingEnabled = false;
      pen.drawImage(this.#bitmap, ...this.#box(tile.window));
    }
  }

  /**
   * A point of the canvas as shares of the view's height and width.
   * @param {number} x
   * @param {number} y
   * @returns {[number, number]}
   */
  shares(x, y) {
    return [(y - this.area.top) / this.area.height, (x - this.area.left) / this.area.width];
  }

  /**
   * The entry at a point of the canvas, or within a few pixels of it.
   * @param {number} x
   * @param {number} y
   */
  entryAt(x, y) {
    let nearest;
    let least = 5;
    for (const entry of this.tile?.entries ?? []) {
      const [left, top, width, height] = this.#cell(entry);
      const distance = Math.hypot(Math.max(0, left - x, x - left - width), Math.max(0, top - y, y - top - height));
      if (distance < least) {
        [nearest, least] = [entry, distance];
      }
    }
    return nearest;
  }

  #measure() {
    const { clientWidth, clientHeight } = this.canvas;
    const left = (clientHeight - COLUMN_MARGIN) / this.view.rows >= NAME_ROOM ? ROW_MARGIN : 0;
    const columnWidth = (clientWidth - ROW_MARGIN) / this.view.columns;
    const top = columnWidth >= COLUMN_MARGIN ? LEVEL_MARGIN : columnWidth >= NAME_ROOM ? COLUMN_MARGIN : 0;
    return { left, top, width: clientWidth - left, height: clientHeight - top };
  }

  /**
   * @param {Window} window
   * @returns {[number, number, number, number]} its left, top, width and height in pixels, two at least
   */
  #box({ top, left, rows, columns }) {
    const { area, view } = this;
    const across = area.width / view.columns;
    const down = area.height / view.rows;
    const [x, y] = [area.left + (left - view.left) * across, area.top + (top - view.top) * down];
    return [x, y, columns && Math.max(2, columns * across), rows && Math.max(2, rows * down)];
  }

  /** @param {{row: number, column: number}} place */
  #cell({ row, column }) {
    return this.#box({ top: row, left: column, rows: 1, columns: 1 });
  }

  /** @param {number} block */
  #tone(block) {
    return this.#tones[block === 0 ? 3 : 2 - (block % 2)] ?? "";
  }

  /** @param {Tile} tile */
  #paintBackground(tile) {
    const { pen, view } = this;
    const everything = { top: 0, left: 0, rows: view.allRows, columns: view.allColumns };
    pen.fillStyle = colour("--sunken");
    pen.fillRect(...this.#box(everything));
    pen.globalAlpha = 0.15;
    for (const block of tile.blocks) {
      pen.fillStyle = this.#tone(block.number);
      pen.fillRect(...this.#box(block.window));
    }
    pen.globalAlpha = 0.4;
    pen.fillStyle = colour("--expansion");
    for (const top of this.marked.rows) {
      pen.fillRect(...this.#box({ ...everything, top, rows: 1 }));
    }
    for (const left of this.marked.columns) {
      pen.fillRect(...this.#box({ ...everything, left, columns: 1 }));
    }
    pen.globalAlpha = 1;
  }

  /** @param {Tile} tile */
  #paintEntries(tile) {
    const { pen } = this;
    const ink = colour("--ink");
    pen.textAlign = "center";
    for (const entry of tile.entries) {
      const [left, top, width, height] = this.#cell(entry);
      const gap = Math.min(width, height) >= 5 ? Math.min(1.5, Math.min(width, height) / 12) : 0;
      const legible = width >= 30 && height >= 16;
      pen.globalAlpha = legible ? 0.4 : 1;
      const inLinkingColumn = tile.columns[entry.column]?.block === 0;
      pen.fillStyle = this.#tone(inLinkingColumn ? 0 : (tile.rows[entry.row]?.block ?? 0));
      pen.fillRect(left + gap, top + gap, width - 2 * gap, height - 2 * gap);
      pen.globalAlpha = 1;
      if (legible) {
        pen.fillStyle = ink;
        pen.fillText(this.#fit(entry.value, width - 6), left + width / 2, top + height / 2 + 1);
      }
    }
  }

  /** @param {Tile} tile */
  #paintNames(tile) {
    const { pen, area } = this;
    pen.fillStyle = colour("--quiet");
    pen.textAlign = "right";
    for (const [row, line] of area.left > 0 ? Object.entries(tile.rows) : []) {
      const [, top, , height] = this.#cell({ row: Number(row), column: 0 });
      if (top + height / 2 > area.top) {
        pen.fillText(this.#fit(line.name, area.left - 8), area.left - 6, top + height / 2);
      }
    }
    for (const [column, line] of area.top > 0 ? Object.entries(tile.columns) : []) {
      const [left, , width] = this.#cell({ row: 0, column: Number(column) });
      const level = area.top === LEVEL_MARGIN;
      if (left + width / 2 > area.left) {
        pen.save();
        pen.translate(left + width / 2, area.top - (level ? 10 : 6));
        pen.rotate(level ? 0 : -Math.PI / 2);
        pen.textAlign = level ? "center" : "left";
        pen.fillText(this.#fit(line.name, Math.max(width, area.top) - 8), 0, 0);
        pen.restore();
      }
    }
  }

  /**
   * @param {string} text
   * @param {number} pixels
   */
  #fit(text, pixels) {
    let shown = text;
    for (let kept = Math.min(text.length, 40); kept > 0 && this.pen.measureText(shown).width > pixels; kept--) {
      shown = `${text.slice(0, kept - 1)}…`;
    }
    return shown;
  }
}

/** @param {HTMLCanvasElement} canvas */
function context(canvas) {
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
}
