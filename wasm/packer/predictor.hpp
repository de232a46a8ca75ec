#pragma once

#include <wasm_simd128.h>

#include <cstdint>
#include <initializer_list>
#include <span>

#include "spelling.hpp"

namespace seminum::packer {

inline constexpr int frequency_bits = 15;

/// A value for each of the 16 nibbles.
struct Lanes {
  v128_t low;
  v128_t high;

  [[nodiscard]] std::uint32_t operator[](std::uint32_t nibble) const {
    using Aliased [[gnu::may_alias]] = std::uint16_t;
    return reinterpret_cast<const Aliased*>(this)[nibble];
  }
};

/// Gives the next nibble, which pack.cpp knows and unpack.cpp decodes. `ends` are the running sums of the
/// frequencies.
std::uint32_t code_nibble(const Lanes& frequencies, const Lanes& ends);

template <class... Rest>
[[gnu::always_inline]] constexpr std::uint32_t hash(std::uint32_t first, Rest... rest) {
  ((first = __builtin_rotateleft32(first, 13) * 0x2f0b4c47 + rest), ...);
  return first;
}

/// The top bits of a hash, once they depend on all others.
constexpr std::uint32_t index_of(std::uint32_t hashed, int bits) {
  return hashed * 0x9e3779b1 >> (32 - bits);
}

/// A word that may well come. The predictor learns how far to believe the guesses of each `standing`.
struct Guess {
  Word word;
  std::uint32_t standing;
};

/// Predicts words a nibble at a time by multinomial logistic regression: each hashed context holds 16 logits,
/// and the softmax of their sums gives the frequencies. That packs as well as mixing bit by bit, in a quarter
/// of the steps. All zeros is the empty state.
class Predictor {
 public:
  /// Each kind of word has contexts of its own, and a rate of learning.
  enum class Kind : std::uint8_t { form, local, callee, constant, label, byte, count };

  /// Kept out of line, since engines optimize a function only between its calls.
  [[gnu::noinline]] Word code(Kind kind, const Spelling& spelling,
                              std::initializer_list<std::uint32_t> contexts,
                              std::initializer_list<Guess> guesses = {}) {
    if (steps_[0][0] == 0) fill_steps();
    Word word = 0;
    for (std::uint32_t place = 0, last = 0; place <= last; ++place) {
      const std::uint32_t shift = 28 - 4 * place;
      std::uint32_t hashes[most_inputs];
      std::uint32_t count = 0;
      std::uint32_t salt = (static_cast<std::uint32_t>(kind) * 8 + place) * most_inputs * 0x3779b1;
      for (const std::uint32_t context : contexts)
        hashes[count++] = hash(context, (salt += 0x3779b1) + (word >> 8));
      for (const auto [guessed, standing] : guesses) {
        const std::uint32_t nibble = (guessed ^ word) >> shift;
        hashes[count] = hash(standing, (salt += 0x3779b1) + nibble);
        count += nibble < 16 ? 1 : 0;
      }
      word |= predict(hashes, count, steps_[static_cast<int>(kind)]) << shift;
      last = spelling.ranges[word >> 28].nibbles;
    }
    return word;
  }

 private:
  static constexpr int kinds = static_cast<int>(Kind::count) + 1;
  static constexpr int most_inputs = 16;
  static constexpr int slot_bits = 17;
  static constexpr std::uint32_t no_slot = 1 << slot_bits;
  /// A nibble that had this frequency is too little news to give a context a slot.
  static constexpr std::uint32_t foreseen = 27000;
  /// And from one that had this, nothing is learnt.
  static constexpr std::uint32_t certain = 30000;
  /// A slot's tag holds a check of its context above a count of its uses.
  static constexpr std::uint32_t most_uses = 63;
  static constexpr int logit_unit_bits = 10;

  /// A context has one of two neighbouring slots, or else `no_slot`, whose logits are 0.
  [[nodiscard]] std::uint32_t find_slot(std::uint32_t hashed) const {
    const std::uint32_t check = hashed & 0xffff & ~most_uses;
    const std::uint32_t slot = hashed >> (32 - slot_bits);
    // By masks, since branches here would be guessed wrong half the time.
    const std::uint32_t is_first = (tags_[slot] ^ check) <= most_uses ? 1 : 0;
    const std::uint32_t is_second = (tags_[slot ^ 1] ^ check) <= most_uses ? 1 : 0;
    return ((slot ^ is_second) ^ no_slot) * (is_first | is_second) ^ no_slot;
  }

  /// The less used of the two gives way.
  std::uint32_t claim_slot(std::uint32_t hashed) {
    std::uint32_t slot = hashed >> (32 - slot_bits);
    if ((tags_[slot ^ 1] & most_uses) < (tags_[slot] & most_uses)) slot ^= 1;
    tags_[slot] = static_cast<std::uint16_t>(hashed & ~most_uses);
    logits_[slot] = {};
    return slot;
  }

  /// 2^logit, linear between whole logits: the logit is written as a float's exponent.
  static v128_t power_of_two(v128_t logits) {
    return wasm_i32x4_add(wasm_i32x4_shl(logits, 23 - logit_unit_bits), wasm_f32x4_splat(1));
  }

  /// No frequency is 0, and their sum is below 2^frequency_bits.
  static Lanes softmax(const Lanes& logits) {
    v128_t odds[] = {power_of_two(wasm_i32x4_extend_low_i16x8(logits.low)),
                     power_of_two(wasm_i32x4_extend_high_i16x8(logits.low)),
                     power_of_two(wasm_i32x4_extend_low_i16x8(logits.high)),
                     power_of_two(wasm_i32x4_extend_high_i16x8(logits.high))};
    v128_t total = wasm_f32x4_add(wasm_f32x4_add(odds[0], odds[1]), wasm_f32x4_add(odds[2], odds[3]));
    total = wasm_f32x4_add(total, wasm_i32x4_shuffle(total, total, 2, 3, 0, 1));
    total = wasm_f32x4_add(total, wasm_i32x4_shuffle(total, total, 1, 0, 3, 2));
    const v128_t scale = wasm_f32x4_div(wasm_f32x4_splat((1 << frequency_bits) - 32), total);
    // Adding 2^23 rounds to a whole number, which is then the low bits.
    constexpr float rounder = 1 << 23;
#pragma clang loop unroll(full)
    for (v128_t& part : odds)
      part = wasm_i32x4_sub(wasm_f32x4_add(wasm_f32x4_mul(part, scale), wasm_f32x4_splat(rounder + 1)),
                            wasm_f32x4_splat(rounder));
    return {wasm_i16x8_narrow_i32x4(odds[0], odds[1]), wasm_i16x8_narrow_i32x4(odds[2], odds[3])};
  }

  static v128_t running_sums(v128_t sums) {
    const v128_t zero = {};
    sums = wasm_i16x8_add(sums, wasm_i16x8_shuffle(zero, sums, 7, 8, 9, 10, 11, 12, 13, 14));
    sums = wasm_i16x8_add(sums, wasm_i16x8_shuffle(zero, sums, 6, 7, 8, 9, 10, 11, 12, 13));
    return wasm_i16x8_add(sums, wasm_i16x8_shuffle(zero, sums, 4, 5, 6, 7, 8, 9, 10, 11));
  }

  /// A step of gradient descent is shorter the more a context has been used.
  void fill_steps() {
    constexpr std::int16_t first_steps[kinds] = {1050, 770, 1400, 1050, 1130, 1080, 1130};
    for (int kind = 0; kind < kinds; ++kind) {
      for (std::uint32_t uses = 0; uses <= most_uses; ++uses)
        steps_[kind][uses] = static_cast<std::int16_t>(first_steps[kind] / __builtin_sqrtf(uses + 1.5F));
    }
  }

  /// Kept out of line, since V8 would otherwise work out the errors again for each slot.
  [[gnu::noinline]] void learn(const std::uint32_t* slots, std::uint32_t count, Lanes errors,
                               const std::int16_t* steps) {
    for (const std::uint32_t slot : std::span(slots, count)) {
      const std::uint32_t uses = tags_[slot] & most_uses;
      tags_[slot] += uses < most_uses ? 1 : 0;
      const v128_t step = wasm_v128_load16_splat(steps + uses);
      Lanes& logits = logits_[slot];
      logits.low = wasm_i16x8_add_sat(logits.low, wasm_i16x8_q15mulr_sat(errors.low, step));
      logits.high = wasm_i16x8_add_sat(logits.high, wasm_i16x8_q15mulr_sat(errors.high, step));
    }
  }

  std::uint32_t predict(std::uint32_t* hashes, std::uint32_t count, const std::int16_t* steps) {
    std::uint32_t slots[most_inputs];
    std::uint32_t found = 0;
    Lanes sums = {};
    // The hashes that have no slot gather at the front.
    for (std::uint32_t index = 0; index < count; ++index) {
      const std::uint32_t hashed = (hashes[index] ^ hashes[index] >> 15) * 0x2c1b3c6d;
      const std::uint32_t slot = find_slot(hashed);
      hashes[index - found] = hashed;
      slots[found] = slot;
      found += slot != no_slot ? 1 : 0;
      sums = {wasm_i16x8_add_sat(sums.low, logits_[slot].low),
              wasm_i16x8_add_sat(sums.high, logits_[slot].high)};
    }
    const Lanes frequencies = softmax(sums);
    const v128_t low_ends = running_sums(frequencies.low);
    const v128_t middle = wasm_i16x8_splat(wasm_i16x8_extract_lane(low_ends, 7));
    const std::uint32_t nibble =
        code_nibble(frequencies, {low_ends, wasm_i16x8_add(running_sums(frequencies.high), middle)});

    if (frequencies[nibble] > certain) return nibble;
    const auto error = [&](v128_t nibbles, v128_t predicted) {
      const v128_t came = wasm_i16x8_eq(nibbles, wasm_i16x8_splat(static_cast<std::int16_t>(nibble)));
      return wasm_i16x8_sub(wasm_u16x8_shr(came, 1), predicted);
    };
    const Lanes errors = {error(wasm_i16x8_const(0, 1, 2, 3, 4, 5, 6, 7), frequencies.low),
                          error(wasm_i16x8_const(8, 9, 10, 11, 12, 13, 14, 15), frequencies.high)};
    if (frequencies[nibble] < foreseen) {
      while (found < count) slots[found++] = claim_slot(*hashes++);
    }
    learn(slots, found, errors, steps);
    return nibble;
  }

  alignas(64) Lanes logits_[no_slot + 1];
  std::uint16_t tags_[1 << slot_bits];
  std::int16_t steps_[kinds][most_uses + 1];
};

}  // namespace seminum::packer
