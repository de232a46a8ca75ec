#pragma once

#include <cstdint>
#include <cstring>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

#define SEMINUM_INLINE [[gnu::always_inline]] inline

/// 128-bit vectors: compiler vector extensions, with wasm intrinsics for what those cannot spell.
namespace seminum::simd {

using F64x2 = double __attribute__((vector_size(16)));
using U64x2 = std::uint64_t __attribute__((vector_size(16)));
using U32x4 = std::uint32_t __attribute__((vector_size(16)));
using I32x4 = std::int32_t __attribute__((vector_size(16)));
using U16x8 = std::uint16_t __attribute__((vector_size(16)));
using U8x16 = std::uint8_t __attribute__((vector_size(16)));

/// Loads and stores need no alignment.
template <class Vector>
SEMINUM_INLINE Vector load(const void* from) {
  Vector vector;
  std::memcpy(&vector, from, sizeof vector);
  return vector;
}

template <class Vector>
SEMINUM_INLINE void store(void* to, Vector vector) {
  std::memcpy(to, &vector, sizeof vector);
}

/// The same bits as another type.
template <class To, class From>
SEMINUM_INLINE To as(From vector) {
  return __builtin_bit_cast(To, vector);
}

SEMINUM_INLINE U32x4 splat(std::uint32_t value) {
  return U32x4{value, value, value, value};
}

SEMINUM_INLINE F64x2 splat(double value) {
  return F64x2{value, value};
}

#ifdef __wasm_simd128__

SEMINUM_INLINE U32x4 min(U32x4 a, U32x4 b) {
  return as<U32x4>(wasm_u32x4_min(as<v128_t>(a), as<v128_t>(b)));
}

SEMINUM_INLINE U16x8 min(U16x8 a, U16x8 b) {
  return as<U16x8>(wasm_u16x8_min(as<v128_t>(a), as<v128_t>(b)));
}

/// Bit i is the top bit of lane i.
SEMINUM_INLINE std::uint32_t top_bits(U8x16 bytes) {
  return wasm_i8x16_bitmask(as<v128_t>(bytes));
}

// The next two are assembly because Clang takes their intrinsics apart, hoists the widening of a constant
// factor out of a loop, and is left with a 64-bit multiply that costs three times as much.

/// The full products of lanes 0 and 1.
SEMINUM_INLINE U64x2 widening_multiply_low(U32x4 a, U32x4 b) {
  U64x2 product;
  asm("local.get %1\nlocal.get %2\ni64x2.extmul_low_i32x4_u\nlocal.set %0" : "=r"(product) : "r"(a), "r"(b));
  return product;
}

/// The full products of lanes 2 and 3.
SEMINUM_INLINE U64x2 widening_multiply_high(U32x4 a, U32x4 b) {
  U64x2 product;
  asm("local.get %1\nlocal.get %2\ni64x2.extmul_high_i32x4_u\nlocal.set %0" : "=r"(product) : "r"(a), "r"(b));
  return product;
}

// These two as well: with the count hoisted out of a loop, Clang shifts each lane by itself.

SEMINUM_INLINE I32x4 shift_right(I32x4 values, unsigned bits) {
  I32x4 shifted;
  asm("local.get %1\nlocal.get %2\ni32x4.shr_s\nlocal.set %0" : "=r"(shifted) : "r"(values), "r"(bits));
  return shifted;
}

SEMINUM_INLINE U64x2 shift_right(U64x2 values, unsigned bits) {
  U64x2 shifted;
  asm("local.get %1\nlocal.get %2\ni64x2.shr_u\nlocal.set %0" : "=r"(shifted) : "r"(values), "r"(bits));
  return shifted;
}

/// The words that begin at four places among 16 bytes, given as by `word_places`.
SEMINUM_INLINE U32x4 gather_words(const std::uint8_t* bytes, U32x4 places) {
  return as<U32x4>(wasm_i8x16_swizzle(load<v128_t>(bytes), as<v128_t>(places)));
}

/// Two integers from memory.
SEMINUM_INLINE F64x2 load_as_doubles(const std::int32_t* from) {
  return as<F64x2>(wasm_f64x2_convert_low_i32x4(wasm_v128_load64_zero(from)));
}

#else

template <class Vector>
SEMINUM_INLINE Vector shift_right(Vector values, unsigned bits) {
  return values >> bits;
}

SEMINUM_INLINE U32x4 gather_words(const std::uint8_t* bytes, U32x4 places) {
  const auto word = [&](unsigned lane) { return load<std::uint32_t>(bytes + (places[lane] & 255)); };
  return U32x4{word(0), word(1), word(2), word(3)};
}

SEMINUM_INLINE F64x2 load_as_doubles(const std::int32_t* from) {
  return F64x2{static_cast<double>(from[0]), static_cast<double>(from[1])};
}

SEMINUM_INLINE U32x4 min(U32x4 a, U32x4 b) {
  return a < b ? a : b;
}

SEMINUM_INLINE U16x8 min(U16x8 a, U16x8 b) {
  return a < b ? a : b;
}

SEMINUM_INLINE std::uint32_t top_bits(U8x16 bytes) {
  // The product gathers the top bits of a word's eight bytes in its highest byte.
  const U64x2 tops = as<U64x2>(bytes) & 0x8080808080808080;
  constexpr std::uint64_t gather = 0x0002040810204081;
  return static_cast<std::uint32_t>((tops[0] * gather >> 56) | (tops[1] * gather >> 56) << 8);
}

SEMINUM_INLINE U64x2 widening_multiply_low(U32x4 a, U32x4 b) {
  return U64x2{std::uint64_t{a[0]} * b[0], std::uint64_t{a[1]} * b[1]};
}

SEMINUM_INLINE U64x2 widening_multiply_high(U32x4 a, U32x4 b) {
  return U64x2{std::uint64_t{a[2]} * b[2], std::uint64_t{a[3]} * b[3]};
}

#endif

/// The places of the four bytes of each word, from those of their first bytes, which are at most 12.
SEMINUM_INLINE U32x4 word_places(U32x4 first_bytes) {
  return first_bytes * 0x01010101 + 0x03020100;
}

/// The upper, and the lower, 32 bits of four 64-bit lanes.
SEMINUM_INLINE U32x4 upper_halves(U64x2 first, U64x2 second) {
  return __builtin_shufflevector(as<U32x4>(first), as<U32x4>(second), 1, 3, 5, 7);
}

SEMINUM_INLINE U32x4 lower_halves(U64x2 first, U64x2 second) {
  return __builtin_shufflevector(as<U32x4>(first), as<U32x4>(second), 0, 2, 4, 6);
}

/// The lower 16 bits of eight 32-bit lanes.
SEMINUM_INLINE U16x8 lower_halves(U32x4 first, U32x4 second) {
  return __builtin_shufflevector(as<U16x8>(first), as<U16x8>(second), 0, 2, 4, 6, 8, 10, 12, 14);
}

/// The upper 32 bits of each product.
SEMINUM_INLINE U32x4 multiply_high(U32x4 a, U32x4 b) {
  return upper_halves(widening_multiply_low(a, b), widening_multiply_high(a, b));
}

/// Writes the four columns of the matrix with these rows.
SEMINUM_INLINE void transpose(U32x4* columns, U32x4 a, U32x4 b, U32x4 c, U32x4 d) {
  const U32x4 ab_low = __builtin_shufflevector(a, b, 0, 4, 1, 5);
  const U32x4 ab_high = __builtin_shufflevector(a, b, 2, 6, 3, 7);
  const U32x4 cd_low = __builtin_shufflevector(c, d, 0, 4, 1, 5);
  const U32x4 cd_high = __builtin_shufflevector(c, d, 2, 6, 3, 7);
  columns[0] = __builtin_shufflevector(ab_low, cd_low, 0, 1, 4, 5);
  columns[1] = __builtin_shufflevector(ab_low, cd_low, 2, 3, 6, 7);
  columns[2] = __builtin_shufflevector(ab_high, cd_high, 0, 1, 4, 5);
  columns[3] = __builtin_shufflevector(ab_high, cd_high, 2, 3, 6, 7);
}

/// Takes lanes from [0, 2 bound) to [0, bound).
SEMINUM_INLINE U32x4 reduce_once(U32x4 value, U32x4 bound) {
  return min(value, value - bound);
}

}  // namespace seminum::simd
