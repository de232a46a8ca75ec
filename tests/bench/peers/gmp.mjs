import { init } from 'gmp-wasm';

let started;

/**
 * gmp-wasm through its low-level binding, from bigint to bigint, with its variables and its text buffer allocated
 * once. `call(name, ...bigints)` runs a function whose first parameter is the result.
 */
export function gmp() {
  started ??= init().then(({ binding }) => wrap(binding));
  return started;
}

function wrap(binding) {
  const room = 2 ** 23;
  const text = binding.malloc(room);
  const [result, ...operands] = [0, 1, 2, 3].map(() => {
    const variable = binding.mpz_t();
    binding.mpz_init(variable);
    return variable;
  });
  const encoder = new TextEncoder();
  const decoder = new TextDecoder();

  /** Stores a non-negative bigint in one of three variables, and returns that. */
  const set = (value, index = 0) => {
    const { written } = encoder.encodeInto(value.toString(16), binding.mem.subarray(text, text + room));
    binding.mem[text + written] = 0;
    binding.mpz_set_str(operands[index], text, 16);
    return operands[index];
  };
  /** The value of `result`, which is not negative. */
  const get = () => {
    binding.mpz_get_str(text, 16, result);
    return BigInt(
      `0x${decoder.decode(binding.mem.subarray(text, text + binding.mpz_sizeinbase(result, 16)))}`,
    );
  };
  const call = (name, ...values) => {
    binding[name](result, ...values.map(set));
    return get();
  };
  return { binding, result, set, get, call };
}
