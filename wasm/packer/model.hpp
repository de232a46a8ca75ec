#pragma once

#include <wasm_simd128.h>

#include <cstddef>
#include <cstdint>

#include "instruction_parser.hpp"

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

/// Predicts wasm a nibble at a time by multinomial logistic regression: each of nine hashed contexts holds 16
/// logits, and the softmax of their sums gives the frequencies. That packs as well as mixing bit by bit, in a
/// quarter of the steps. All zeros is the empty state, so a Model needs no bytes in the module.
class Model {
 public:
  /// Bytes of all that one state has seen.
  static constexpr std::size_t most_bytes = 1 << 20;

  /// Passes a module through the model, and returns where its bytes are kept. `coder(frequencies, ends)`
  /// gives each nibble, the high one of a byte first; `ends` are the running sums of the frequencies.
  template <class Coder>
  const std::uint8_t* code(Coder& coder, std::size_t length) {
    InstructionParser parser;
    for (std::size_t index = 0; index < length; ++index) code_byte(coder, parser);
    return history_ + length_ - length;
  }

 private:
  static constexpr int contexts = 9;
  static constexpr int slot_bits = 17;
  static constexpr std::uint32_t no_slot = 1 << slot_bits;
  /// A nibble that had this frequency is too little news to give a context a slot.
  static constexpr std::uint32_t foreseen = 27000;
  /// And from one that had this, nothing is learnt.
  static constexpr std::uint32_t certain = 31500;
  /// A slot's tag holds a check of its context above a count of its uses.
  static constexpr std::uint32_t most_uses = 63;
  static constexpr int logit_unit_bits = 10;

  /// A context has one of two neighbouring slots, or else `no_slot`, whose logits are 0.
  [[nodiscard]] std::uint32_t find_slot(std::uint32_t hash) const {
    const std::uint32_t check = hash & 0xffff & ~most_uses;
    const std::uint32_t slot = hash >> (32 - slot_bits);
    // By masks, since branches here would be guessed wrong half the time.
    const std::uint32_t is_first = (tags_[slot] ^ check) <= most_uses ? 1 : 0;
    const std::uint32_t is_second = (tags_[slot ^ 1] ^ check) <= most_uses ? 1 : 0;
    return ((slot ^ is_second) ^ no_slot) * (is_first | is_second) ^ no_slot;
  }

  /// The less used of the two gives way.
  std::uint32_t claim_slot(std::uint32_t hash) {
    std::uint32_t slot = hash >> (32 - slot_bits);
    if ((tags_[slot ^ 1] & most_uses) < (tags_[slot] & most_uses)) slot ^= 1;
    tags_[slot] = static_cast<std::uint16_t>(hash & ~most_uses);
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

  /// One step of gradient descent, which is shorter the more a context has been used.
  void learn(std::uint32_t slot, const Lanes& errors) {
    const std::uint32_t uses = tags_[slot] & most_uses;
    const float rate = 1.08F * (1 << logit_unit_bits) / __builtin_sqrtf(static_cast<float>(uses) + 1.5F);
    const v128_t rates = wasm_i16x8_splat(static_cast<std::int16_t>(rate));
    Lanes& logits = logits_[slot];
    logits.low = wasm_i16x8_add_sat(logits.low, wasm_i16x8_q15mulr_sat(errors.low, rates));
    logits.high = wasm_i16x8_add_sat(logits.high, wasm_i16x8_q15mulr_sat(errors.high, rates));
    tags_[slot] += uses < most_uses ? 1 : 0;
  }

  template <class Coder>
  std::uint32_t code_nibble(Coder& coder, const std::uint32_t* hashes, std::uint32_t salt) {
    std::uint32_t slots[contexts];
    std::uint32_t mixed[contexts];
    for (int index = 0; index < contexts; ++index) {
      const std::uint32_t context = hashes[index] * 0x9e3779b1 + (index == 0 ? 0 : salt + index) * 0x3779b1;
      mixed[index] = (context ^ context >> 15) * 0x2c1b3c6d;
      slots[index] = find_slot(mixed[index]);
    }
    Lanes sums = {};
#pragma clang loop unroll(full)
    for (const std::uint32_t slot : slots)
      sums = {wasm_i16x8_add_sat(sums.low, logits_[slot].low),
              wasm_i16x8_add_sat(sums.high, logits_[slot].high)};
    const Lanes frequencies = softmax(sums);
    const v128_t low_ends = running_sums(frequencies.low);
    const v128_t middle = wasm_i16x8_splat(wasm_i16x8_extract_lane(low_ends, 7));
    const std::uint32_t nibble =
        coder(frequencies, {low_ends, wasm_i16x8_add(running_sums(frequencies.high), middle)});

    if (frequencies[nibble] > certain) return nibble;
    const auto error = [&](v128_t nibbles, v128_t predicted) {
      const v128_t came = wasm_i16x8_eq(nibbles, wasm_i16x8_splat(static_cast<std::int16_t>(nibble)));
      return wasm_i16x8_sub(wasm_u16x8_shr(came, 1), predicted);
    };
    const Lanes errors = {error(wasm_i16x8_const(0, 1, 2, 3, 4, 5, 6, 7), frequencies.low),
                          error(wasm_i16x8_const(8, 9, 10, 11, 12, 13, 14, 15), frequencies.high)};
    const bool is_news = frequencies[nibble] < foreseen;
    for (int index = 0; index < contexts; ++index) {
      if (slots[index] != no_slot || is_news)
        learn(slots[index] != no_slot ? slots[index] : claim_slot(mixed[index]), errors);
    }
    return nibble;
  }

  /// Kept out of line, since engines optimize a function only between its calls.
  template <class Coder>
  [[gnu::noinline]] void code_byte(Coder& coder, InstructionParser& parser) {
    const std::uint32_t expected = match_ == 0 ? 0 : 256 | history_[match_];
    const std::uint32_t within = parser.current * 31;
    const bool is_code = parser.is_in_code();
    const auto opcodes = static_cast<std::uint32_t>(parser.opcodes);
    const auto earlier = static_cast<std::uint32_t>(recent_ >> 32);
    const auto recent = static_cast<std::uint32_t>(recent_);
    // The first is the match model's. Outside the code come text, and imports of six or seven bytes each.
    std::uint32_t in_code[contexts] = {
        0,
        parser.awaited != 0 ? within : opcodes & 0xff,
        within + parser.previous,
        within + (opcodes & 0xffff) * 0x3779b1,
        within + opcodes * 0x3779b1,
        within + opcodes * 0x3779b1 + static_cast<std::uint16_t>(parser.opcodes >> 32) * 0x2f0b4c47U,
        within + parser.latest_with(parser.opcode) * 77,
        within + parser.block() * 771 + (opcodes & 0xff) * 0x3779b1,
        parser.operand_hint()};
    std::uint32_t elsewhere[contexts] = {
        0,      recent & 0xff,           recent & 0xffff, recent & 0xffffff,
        recent, word_ + last_word_ * 77, word_,           earlier >> 8 & 0xffff,
        0};
    std::uint32_t* hashes = is_code ? in_code : elsewhere;
    const std::uint32_t state = !is_code ? 0 : parser.awaited == 0 ? 1 : parser.opcode;
    const std::uint32_t strength = match_length_ < 4    ? match_length_
                                   : match_length_ < 32 ? 3 + match_length_ / 4
                                                        : 11;
    std::uint32_t byte = 1;
    for (int shift = 4; shift >= 0; shift -= 4) {
      const std::uint32_t guess = expected >> (shift + 4) == byte ? 16 | (expected >> shift & 15) : 0;
      hashes[0] = ((state * 32 + guess) * 16 + strength) * 8 + shift;
      byte = 16 * byte + code_nibble(coder, hashes, 32 * byte + (is_code ? 16 : 0));
    }
    remember(byte & 0xff, byte == expected);
    parser.take(byte & 0xff);
  }

  /// The match model follows the latest place where the last four bytes stood before.
  void remember(std::uint32_t byte, bool was_expected) {
    history_[length_++] = static_cast<std::uint8_t>(byte);
    recent_ = recent_ << 8 | byte;
    if (word_ != 0 && byte - 'a' >= 26) last_word_ = word_;
    word_ = byte - 'a' < 26 ? (word_ + byte) * 0x2f0b4c47 : 0;
    std::uint32_t& latest = latest_[static_cast<std::uint32_t>(recent_) * 0x9e3779b1 >> 16];
    match_ = was_expected ? match_ + 1 : latest;
    match_length_ = was_expected ? match_length_ + 1 : 0;
    while (!was_expected && match_length_ < 20 && match_length_ < match_ &&
           history_[match_ - 1 - match_length_] == history_[length_ - 1 - match_length_])
      ++match_length_;
    latest = length_;
  }

  alignas(64) Lanes logits_[no_slot + 1];
  std::uint16_t tags_[1 << slot_bits];
  std::uint32_t latest_[1 << 16];
  std::uint64_t recent_;
  std::uint32_t word_;
  std::uint32_t last_word_;
  std::uint32_t match_;
  std::uint32_t match_length_;
  std::uint32_t length_;
  std::uint8_t history_[most_bytes];
};

inline Model model;

}  // namespace seminum::packer

// JavaScript saves and restores the model, whose state ends with the last module that it has seen.
[[clang::export_name("model")]] [[gnu::used]] inline void* model_address() {
  return &seminum::packer::model;
}
