/** An integer: a `bigint`, a safe-integer `number`, or text such as `'2^61 - 1'`. */
export type Int = bigint | number | string;
