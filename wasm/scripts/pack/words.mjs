// Spells a piece as the words that packer/piece_coder.hpp asks for, in its order.
import { Cursor, join, Kind, name } from '../split/binary.mjs';
import { Operand, readInstructions } from './instructions.mjs';
import { isShared, isSharedName } from './read-piece.mjs';
import { CALLEES, CONSTANTS, FRESH, FRESH_IMPORT, Speller } from './spelling.mjs';

/**
 * @typedef {import('./instructions.mjs').Form} Form
 * @typedef {import('./read-piece.mjs').Contents} Contents
 *
 * @typedef {object} Known what a piece and its ancestors have defined
 * @property {Map<string, number>} types
 * @property {Map<Form, number>} forms
 * @property {Set<number>} functions
 */

/** So many forms have words of one or two nibbles. */
const SHORT_FORMS = 28;

const I32 = 0x7f;

export class PieceSpeller extends Speller {
  /** @type {Known} */
  known;
  #piece;
  #numbering;
  #functions;
  #sharedImports;
  /** @type {number[]} addresses at which a string may start, and that the code has not named yet */
  #starts = [];
  #latest;

  /**
   * @param {Contents} piece
   * @param {import('./read-piece.mjs').Numbering} numbering
   * @param {Known} [inherited]
   */
  constructor(piece, numbering, inherited) {
    super();
    const { first, callees } = numbering;
    this.#piece = piece;
    this.#numbering = numbering;
    this.#latest = { function: first, import: 0, start: 0 };
    this.known = {
      types: new Map(inherited?.types),
      forms: new Map(inherited?.forms),
      functions: new Set(inherited?.functions),
    };
    this.#spellTypes();
    this.#functions = piece.functions.map((func, index) =>
      this.#read(func, callees.length - piece.functions.length + index),
    );
    const called = this.#functions
      .flatMap(({ forms, values }) => values.filter((_, at) => forms[at].operand === Operand.callee))
      .map((index) => callees[index].number);
    this.#sharedImports = new Set(called.filter((number) => number < first)).size;

    const others = piece.imports.filter((item) => !isShared(item));
    this.count(first);
    this.count(this.#sharedImports);
    this.count(others.filter(({ kind }) => kind === Kind.function).length);
    this.#spellElements();
    this.#spellData();
    this.list(inherited ? [] : this.#commonestForms(), (form) => this.#define(form));
    const exported = new Set(
      piece.exports.filter((item) => isSharedName(item.name)).map(({ index }) => index),
    );
    this.list(this.#functions, (func) => this.#spellFunction(func, exported.has(func.index)));
    this.#spellEntries(
      others.map(({ module, field, kind, limits, type }) =>
        join([name(module), name(field), kind, limits, ...(type < 0 ? [] : [this.#typeAt(type).number])]),
      ),
    );
    this.#spellEntries(
      piece.exports
        .filter((item) => !isSharedName(item.name))
        .map((item) => join([name(item.name), item.kind, this.#newIndexOf(item.index)])),
    );
  }

  /** @param {number} index */
  #typeAt(index) {
    const type = this.#piece.types[index];
    return { ...type, number: /** @type {number} */ (this.known.types.get(type.key)) };
  }

  /** @param {number} index of a function that is not imported from another piece */
  #newIndexOf(index) {
    return this.#sharedImports + this.#numbering.callees[index].number - this.#numbering.first;
  }

  /**
   * @param {Contents['functions'][0]} func
   * @param {number} index
   */
  #read({ type, body }, index) {
    const code = new Cursor(body);
    const locals = code.list(() => Array(code.number()).fill(code.byte())).flat();
    const params = this.#piece.types[type].params.length;
    return { index, params, locals, ...readInstructions(code, (type) => this.#typeAt(type)) };
  }

  #spellTypes() {
    const { types } = this.known;
    const fresh = this.#piece.types.filter(({ key }) => !types.has(key) && types.set(key, types.size));
    this.list(fresh, ({ params, results }) => {
      this.bytes(params);
      this.bytes(results);
    });
  }

  #spellElements() {
    let [end, latest] = [0, 0];
    this.list(this.#piece.elements, ({ slot, indices }) => {
      this.count(slot - end);
      end = slot + indices.length;
      this.list(indices, (index) => {
        this.step(this.#newIndexOf(index) - latest);
        latest = this.#newIndexOf(index);
      });
    });
  }

  #spellData() {
    let end = 0;
    this.list(this.#piece.segments, ({ address, bytes }) => {
      this.count(address - end);
      this.bytes(bytes);
      end = address + bytes.length;
      for (const [index, byte] of bytes.entries())
        if (index === 0 || (byte !== 0 && bytes[index - 1] === 0)) this.#starts.push(address + index);
    });
  }

  /** @param {Uint8Array[]} entries */
  #spellEntries(entries) {
    this.count(entries.length);
    this.bytes(join(entries));
  }

  #commonestForms() {
    /** @type {Map<Form, number>} */
    const uses = new Map();
    for (const { forms } of this.#functions)
      for (const form of forms) uses.set(form, (uses.get(form) ?? 0) + 1);
    return [...uses]
      .sort((a, b) => b[1] - a[1])
      .slice(0, SHORT_FORMS)
      .map(([form]) => form);
  }

  /** @param {Form} form */
  #define(form) {
    this.known.forms.set(form, this.known.forms.size);
    this.bytes(form.definition);
  }

  /** @param {import('./read-piece.mjs').Callee} callee */
  #introduce({ number, type }) {
    if (!this.known.functions.has(number)) this.count(this.#typeAt(type).number);
    this.known.functions.add(number);
  }

  /**
   * @param {import('./instructions.mjs').Instructions & {index: number, params: number, locals: number[]}} func
   * @param {boolean} isExported
   */
  #spellFunction({ index, params, locals, forms, values }, isExported) {
    const own = this.#numbering.callees[index];
    this.#introduce(own);
    this.#latest.function = Math.max(this.#latest.function, own.number);
    this.count(Number(isExported));
    /** @type {Map<number, number>} */
    const renumbered = new Map();
    forms.forEach((form, at) => {
      const number = this.known.forms.get(form);
      if (number === undefined) {
        this.nibbles.push(FRESH);
        this.#define(form);
      } else this.count(number);

      const value = values[at];
      if (form.operand === Operand.label) this.count(value);
      else if (form.operand === Operand.constant) this.#spellConstant(value);
      else if (form.operand === Operand.callee) this.#spellCallee(this.#numbering.callees[value]);
      else if (form.operand === Operand.local) {
        if (value < params || renumbered.has(value)) this.count(renumbered.get(value) ?? value);
        else {
          renumbered.set(value, params + renumbered.size);
          this.nibbles.push(FRESH);
          this.count(I32 - locals[value - params]);
        }
      }
    });
  }

  /** @param {number} value */
  #spellConstant(value) {
    const place = value >= this.#starts[0] ? this.#starts.indexOf(value) : -1;
    if (place < 0) return this.word(CONSTANTS, value);
    this.nibbles.push(FRESH);
    this.step(place - this.#latest.start);
    this.#latest.start = place;
    this.#starts.splice(place, 1);
  }

  /** @param {import('./read-piece.mjs').Callee} callee */
  #spellCallee(callee) {
    const { number } = callee;
    if (this.known.functions.has(number)) return this.word(CALLEES, number);
    const kind = number < this.#numbering.first ? 'import' : 'function';
    this.nibbles.push(kind === 'import' ? FRESH_IMPORT : FRESH);
    this.step(number - this.#latest[kind]);
    this.#latest[kind] = number;
    this.#introduce(callee);
  }
}
