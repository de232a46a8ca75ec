// Reads instructions, each as a form and at most one operand. A form is all that is fixed about an instruction, so
// the unpacker, which is sent each form once, need know no opcodes.
import { join, leb } from '../split/binary.mjs';

/** packer/code_model.hpp has the same two lists. */
export const Operand = { none: 0, local: 1, callee: 2, constant: 3, label: 4 };
const Role = { plain: 0, opens: 1, divides: 2, closes: 3, assigns: 4 };

/**
 * @typedef {object} Shape
 * @property {number} pops a guess, since only the compression depends on it
 * @property {number} pushes
 * @property {number} operand
 * @property {number} role
 * @property {number} numbers that follow the opcode and belong to the form
 * @property {number} bytes that follow those
 *
 * @typedef {{operand: number, definition: Uint8Array}} Form the same object wherever it is the same form
 * @typedef {{forms: Form[], values: number[]}} Instructions
 * @typedef {[first: number, last: number, pops: number, pushes: number, more?: Partial<Shape>][]} Ranges of opcodes,
 *   of which a later one overrules an earlier one
 */

/** @param {Ranges} ranges */
function shapesOf(ranges) {
  /** @type {Shape[]} */
  const shapes = [];
  for (const [first, last, pops, pushes, more] of ranges) {
    const shape = { pops, pushes, operand: Operand.none, role: Role.plain, numbers: 0, bytes: 0, ...more };
    for (let opcode = first; opcode <= last; opcode++) shapes[opcode] = shape;
  }
  return shapes;
}

const ACCESS = { numbers: 1, operand: Operand.constant };
const BLOCK = { numbers: 1, role: Role.opens };
const LABEL = { operand: Operand.label };

/** @param {number[][]} bounds @returns {Ranges} */
const unary = (...bounds) => bounds.map(([first, last = first]) => [first, last, 1, 1]);

const [BRANCH_TABLE, CALL_INDIRECT, WORD_CONSTANT, LONG_CONSTANT] = [0x0e, 0x11, 0x41, 0x42];

const PLAIN = shapesOf([
  [0x00, 0x01, 0, 0],
  [0x02, 0x06, 0, 0, BLOCK],
  [0x04, 0x04, 1, 0, BLOCK],
  [0x05, 0x05, 0, 0, { role: Role.divides }],
  [0x07, 0x07, 0, 1, { role: Role.divides, numbers: 1 }],
  [0x08, 0x08, 1, 0, { numbers: 1 }],
  [0x09, 0x09, 0, 0, LABEL],
  [0x0b, 0x0b, 0, 0, { role: Role.closes }],
  [0x0c, 0x0c, 0, 0, LABEL],
  [0x0d, 0x0d, 1, 0, LABEL],
  [BRANCH_TABLE, BRANCH_TABLE, 1, 0, { numbers: 1 }],
  [0x0f, 0x0f, 0, 0],
  [0x10, 0x10, 0, 0, { operand: Operand.callee }],
  [CALL_INDIRECT, CALL_INDIRECT, 0, 0, { numbers: 2 }],
  [0x18, 0x18, 0, 0, { ...LABEL, role: Role.closes }],
  [0x19, 0x19, 0, 0, { role: Role.divides }],
  [0x1a, 0x1a, 1, 0],
  [0x1b, 0x1b, 3, 1],
  [0x20, 0x20, 0, 1, { operand: Operand.local }],
  [0x21, 0x21, 1, 0, { operand: Operand.local, role: Role.assigns }],
  [0x22, 0x22, 1, 1, { operand: Operand.local, role: Role.assigns }],
  [0x23, 0x23, 0, 1, { numbers: 1 }],
  [0x24, 0x24, 1, 0, { numbers: 1 }],
  [0x28, 0x35, 1, 1, ACCESS],
  [0x36, 0x3e, 2, 0, ACCESS],
  [0x3f, 0x3f, 0, 1, { numbers: 1 }],
  [0x40, 0x40, 1, 1, { numbers: 1 }],
  [WORD_CONSTANT, LONG_CONSTANT, 0, 1, { operand: Operand.constant }],
  [0x43, 0x43, 0, 1, { bytes: 4 }],
  [0x44, 0x44, 0, 1, { bytes: 8 }],
  [0x45, 0xc4, 2, 1],
  ...unary([0x45], [0x50], [0x67, 0x69], [0x79, 0x7b], [0x8b, 0x91], [0x99, 0x9f], [0xa7, 0xc4]),
]);

/** @type {Record<number, Shape[]>} by the prefix */
const PREFIXED = {
  252: shapesOf([...unary([0, 7]), [10, 10, 3, 0, { numbers: 2 }], [11, 11, 3, 0, { numbers: 1 }]]),
  253: shapesOf([
    [0, 255, 2, 1],
    ...unary([15, 20], [77], [83], [100], [135, 138], [160, 170], [192, 202], [236, 239], [248, 255]),
    [0, 10, 1, 1, ACCESS],
    [11, 11, 2, 0, ACCESS],
    [12, 12, 0, 1, { bytes: 16 }],
    [13, 13, 2, 1, { bytes: 16 }],
    [21, 34, 1, 1, { bytes: 1 }],
    ...[23, 26, 28, 30, 32, 34].map(
      (replace) => /** @type {Ranges[0]} */ ([replace, replace, 2, 1, { bytes: 1 }]),
    ),
    [84, 87, 2, 1, { numbers: 2, bytes: 1 }],
    [88, 91, 2, 0, { numbers: 2, bytes: 1 }],
    [92, 93, 1, 1, ACCESS],
  ]),
};

/** Constants beyond these are rare, and belong to the form. */
const [LEAST_CONSTANT, MOST_CONSTANT] = [-256, 2 ** 20 - 1];

/** @type {Map<string | number, Form>} */
const interned = new Map();

/**
 * @param {Shape} shape
 * @param {Uint8Array} source holds the bytes of the form
 */
function formOf({ operand, role, pops, pushes }, source, start = 0, end = source.length) {
  let code = 8 + operand;
  for (let at = start; at < end; at++) code = code * 256 + source[at];
  // A number is a quicker key. A longer form may be an indirect call, whose arity differs from piece to piece.
  const key = end - start < 3 ? code : `${operand} ${pops} ${pushes} ${source.subarray(start, end).join()}`;
  let form = interned.get(key);
  if (!form) {
    const definition = Uint8Array.of(
      operand,
      role,
      pops,
      pushes,
      end - start,
      ...source.subarray(start, end),
    );
    form = { operand, definition };
    interned.set(key, form);
  }
  return form;
}

/** Each target of a branch table counts as an instruction. */
const TARGET = formOf(PLAIN[0x0c], Uint8Array.of());

/**
 * @param {import('../split/binary.mjs').Cursor} code
 * @param {(index: number) => import('./read-piece.mjs').Type & {number: number}} typeAt
 * @returns {Instructions}
 */
export function readInstructions(code, typeAt) {
  const [forms, values] = [/** @type {Form[]} */ ([]), /** @type {number[]} */ ([])];
  while (!code.isAtEnd) {
    const start = code.at;
    const opcode = code.byte();
    const shape = opcode < 252 ? PLAIN[opcode] : PREFIXED[opcode]?.[code.number()];
    if (!shape)
      throw new Error(
        `the packer does not know the instruction ${code.bytes.subarray(start, code.at).join()}`,
      );
    const first = shape.numbers > 0 ? code.number() : 0;
    if (shape.numbers > 1) code.number();
    code.at += shape.bytes;
    const end = code.at;
    let value = 0;
    if (opcode === WORD_CONSTANT || opcode === LONG_CONSTANT) value = code.signedNumber();
    else if (shape.operand !== Operand.none) value = code.number();
    values.push(value);

    if (opcode === CALL_INDIRECT) {
      const { number, params, results } = typeAt(first);
      forms.push(
        formOf({ ...shape, pops: params.length + 1, pushes: results.length }, join([opcode, number, 0])),
      );
    } else if (shape.role === Role.opens && !(code.bytes[end - 1] & 64)) {
      // The index of a type, and not the type of one value, which would be negative.
      forms.push(formOf(shape, join([opcode, leb(typeAt(first).number, 3)])));
    } else if (value < LEAST_CONSTANT || value > MOST_CONSTANT) {
      forms.push(formOf({ ...shape, operand: Operand.none }, code.bytes, start, code.at));
    } else {
      forms.push(formOf(shape, code.bytes, start, end));
    }
    for (let target = 0; opcode === BRANCH_TABLE && target <= first; target++) {
      forms.push(TARGET);
      values.push(code.number());
    }
  }
  return { forms, values };
}
