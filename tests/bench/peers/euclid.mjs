export function euclid(first, second) {
  let a = first;
  let b = second;
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}
