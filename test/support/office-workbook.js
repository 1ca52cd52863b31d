/* global window */

// The part of Excel's object model that the add-in uses, under the names of Office.js's protocol.
// It holds cells and records charts. It calculates and draws nothing.

(() => {
  const WHOLE_COLUMN = 1_048_576;

  const columnIndex = (letters) =>
    [...letters].reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) - 1;
  const columnName = (index) =>
    (index >= 26 ? columnName(Math.floor(index / 26) - 1) : "") +
    String.fromCharCode(65 + (index % 26));

  /** As Excel takes what is typed: an apostrophe keeps it text, and otherwise it guesses. */
  function entered(value) {
    if (typeof value !== "string" || value === "") return { value };
    if (value.startsWith("'")) return { value: value.slice(1) };
    if (/^[=+@]|^-\D/.test(value)) return { value: "", formula: value };
    return { value: Number.isNaN(Number(value)) ? value : Number(value) };
  }

  class Range {
    Format = { Font: {}, Fill: {} };

    constructor(sheet, row, column, rows, columns) {
      Object.assign(this, { sheet, row, column, RowCount: rows, ColumnCount: columns });
    }

    get RowIndex() {
      return this.row;
    }

    get local() {
      const cell = (row, column) => columnName(column) + (row + 1);
      const last = cell(this.row + this.RowCount - 1, this.column + this.ColumnCount - 1);
      return [...new Set([cell(this.row, this.column), last])].join(":");
    }

    get Address() {
      const { Name } = this.sheet;
      return `${/^\w+$/.test(Name) ? Name : `'${Name.replaceAll("'", "''")}'`}!${this.local}`;
    }

    get Values() {
      window.excel.reads.push(`${this.sheet.Name}!${this.local}`);
      return this.cells().map((row) => row.map(({ value }) => value));
    }

    set Values(rows) {
      this.fill(rows, entered);
    }

    get Formulas() {
      return this.cells().map((row) => row.map(({ formula, value }) => formula ?? value));
    }

    set Formulas(rows) {
      this.fill(rows, entered);
    }

    set NumberFormat(rows) {
      this.requireShape(rows);
      rows[0].forEach((format, c) => (this.sheet.formats[this.column + c] = format));
    }

    set ColumnHidden(isHidden) {
      for (let c = 0; isHidden && c < this.ColumnCount; c++) {
        this.sheet.hiddenColumns.push(this.column + c);
      }
    }

    cells() {
      return Array.from({ length: this.RowCount }, (_, r) =>
        Array.from({ length: this.ColumnCount }, (_, c) =>
          this.sheet.at(this.row + r, this.column + c),
        ),
      );
    }

    fill(rows, cellOf) {
      this.requireShape(rows);
      rows.forEach((row, r) => {
        row.forEach((value, c) =>
          this.sheet.cells.set(`${this.row + r},${this.column + c}`, cellOf(value)),
        );
      });
    }

    requireShape(rows) {
      if (rows.length === this.RowCount && rows.every((row) => row.length === this.ColumnCount)) {
        return;
      }
      throw new Error(`The array does not match the size of ${this.Address}.`);
    }

    GetCell(row, column) {
      return new Range(this.sheet, this.row + row, this.column + column, 1, 1);
    }

    /** Office.js writes a large array in pieces, through these two. */
    GetRow(row) {
      return new Range(this.sheet, this.row + row, this.column, 1, this.ColumnCount);
    }

    GetBoundingRect(last) {
      return this.GetAbsoluteResizedRange(last.row + last.RowCount - this.row, this.ColumnCount);
    }

    GetAbsoluteResizedRange(rows, columns) {
      return new Range(this.sheet, this.row, this.column, rows, columns);
    }

    GetSpillingToRangeOrNullObject() {
      return this.sheet.at(this.row, this.column).spill ?? null;
    }

    /** Good for a sheet that holds one table. */
    GetSurroundingRegion() {
      return this.GetUsedRangeOrNullObject() ?? this;
    }

    GetUsedRangeOrNullObject() {
      const used = [...this.sheet.cells.keys()].map((key) => key.split(",").map(Number));
      if (used.length === 0) return null;
      const [rows, columns] = [0, 1].map((side) => used.map((place) => place[side]));
      const [top, left] = [rows, columns].map((all) => all.reduce((a, b) => Math.min(a, b)));
      const [bottom, right] = [rows, columns].map((all) => all.reduce((a, b) => Math.max(a, b)));
      return new Range(this.sheet, top, left, bottom - top + 1, right - left + 1);
    }

    Select() {
      workbook.selected = this;
    }
  }

  class Chart {
    Title = {};
    Legend = {};
    Axes = { CategoryAxis: { Title: {} } };

    constructor(type, id) {
      const all = [];
      const add = (Name) => {
        const series = {
          Name,
          SetXAxisValues: (range) => void (series.x = range),
          SetValues: (range) => void (series.y = range),
          Delete: () => void all.splice(all.indexOf(series), 1),
        };
        all.push(series);
        return series;
      };
      add("Series1");
      Object.assign(this, {
        type,
        Id: id,
        Series: { _Items: all, Add: add, GetItemAt: (i) => all[i] },
      });
    }

    SetPosition() {}
  }

  const tables = [];

  class Table {
    #name = "";

    constructor(range) {
      Object.assign(this, { range, Id: `table ${tables.length}` });
    }

    get Name() {
      return this.#name;
    }

    set Name(name) {
      const isTaken = [...tables, ...workbook.Names._Items].some(
        ({ Name }) => Name.toLowerCase() === name.toLowerCase(),
      );
      if (isTaken || !/^[a-z_]\w*$/i.test(name) || /^[a-z]{1,3}\d+$/i.test(name)) {
        throw new Error(`No table can be ${name}.`);
      }
      this.#name = name;
    }

    /** As Excel does, it takes in rows that are written across or just below its last. */
    absorb({ sheet, row, column, RowCount }) {
      const { range } = this;
      const isInside =
        sheet === range.sheet &&
        column >= range.column &&
        column < range.column + range.ColumnCount;
      if (!isInside || row > range.row + range.RowCount) return;
      range.RowCount = Math.max(range.RowCount, row + RowCount - range.row);
    }
  }

  class Sheet {
    cells = new Map();
    charts = [];
    hiddenColumns = [];
    /** By column, the number format that was last set in it. */
    formats = {};
    Charts = {
      Add: (type) =>
        this.charts[this.charts.push(new Chart(type, `chart ${this.charts.length}`)) - 1],
      GetItem: (id) => this.charts.find(({ Id }) => Id === id),
    };

    Tables = {
      Add: (range) => tables[tables.push(new Table(range)) - 1],
      GetItem: (id) => tables.find(({ Id }) => Id === id),
    };

    constructor(name) {
      Object.assign(this, { Name: name, Id: `sheet ${name}` });
    }

    at(row, column) {
      return this.cells.get(`${row},${column}`) ?? { value: "" };
    }

    GetRange(address) {
      const [, left, top, right = left, bottom = top] = /^([A-Z]+)(\d*)(?::([A-Z]+)(\d*))?$/.exec(
        address,
      );
      const [row, column] = [Number(top || 1) - 1, columnIndex(left)];
      return new Range(
        this,
        row,
        column,
        Number(bottom || WHOLE_COLUMN) - row,
        columnIndex(right) - column + 1,
      );
    }

    Activate() {
      workbook.active = this;
    }
  }

  const sheets = [];
  const findSheet = (key) =>
    sheets.find(({ Name, Id }) => Name.toLowerCase() === key.toLowerCase() || Id === key);

  const workbook = {
    Worksheets: {
      _Items: sheets,
      Add(name) {
        if (findSheet(name) || !/^[^\\/?*[\]:]{1,31}$/.test(name)) {
          throw new Error(`No sheet can be ${name}.`);
        }
        return sheets[sheets.push(new Sheet(name)) - 1];
      },
      GetItem(key) {
        if (findSheet(key)) return findSheet(key);
        throw Object.assign(new Error(`There is no sheet ${key}.`), { code: "ItemNotFound" });
      },
    },
    Tables: { _Items: tables },
    Names: { _Items: [] },
    dateSystem: 1900,
    Functions: { Year: () => ({ Value: workbook.dateSystem }) },
    /** The kinds of recalculation that were asked for. */
    calculations: [],
    Application: { Calculate: (kind) => void workbook.calculations.push(kind) },
    GetSelectedRange: () => workbook.selected,
    GetActiveCell: () => workbook.selected.GetCell(0, 0),

    /** For tests: the sheet of this name, added if need be. */
    sheet: (name) => findSheet(name) ?? workbook.Worksheets.Add(name),

    /** For tests: writes values, as they are, from a cell on. */
    put(name, cell, rows) {
      const range = workbook
        .sheet(name)
        .GetRange(cell)
        .GetAbsoluteResizedRange(rows.length, rows[0].length);
      range.fill(rows, (value) => ({ value: value ?? "" }));
      for (const table of tables) table.absorb(range);
      return range;
    },
  };
  workbook.selected = workbook.sheet("Sheet1").GetRange("A1");
  window.workbook = workbook;
})();
