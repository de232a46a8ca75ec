#pragma once

#include <cstdint>

namespace seminum::packer {

/// Follows a wasm module byte by byte, well enough to tell opcodes from their immediates. Where it loses its
/// way, only the compression suffers.
class InstructionParser {
 public:
  /// Hashes of the bytes so far of this instruction, and of the one before it.
  std::uint32_t current = 0;
  std::uint32_t previous = 0;
  /// The opcodes of the latest eight whole instructions.
  std::uint64_t opcodes = 0;
  std::uint32_t opcode = 0;
  /// Immediates that are still to come.
  std::uint32_t awaited = 0;

  [[nodiscard]] bool is_in_code() const { return section_ == code_section; }

  /// The hash of the latest whole instruction with this opcode.
  [[nodiscard]] std::uint32_t latest_with(std::uint32_t own) const { return latest_[own]; }
  /// The opcode that opened the innermost block, or its `else` or `catch_all`.
  [[nodiscard]] std::uint32_t block() const { return blocks_[depth_]; }

  /// In the later bytes of a constant, the same bytes of the last long one, since addresses lie close
  /// together. Elsewhere, the local that was set last.
  [[nodiscard]] std::uint32_t operand_hint() const {
    const bool is_in_long_constant = awaited != 0 && opcode == word_constant && !is_first_immediate_;
    return is_in_long_constant ? high_bytes_ * 0x3779b1 + last_high_bytes_ : current * 31 + last_set_ * 991;
  }

  void take(std::uint32_t byte) {
    current = current * 0x2f0b4c47 + byte + 1;
    if (awaited == 0) {
      opcode = byte;
      awaited = immediates_of(byte);
      is_first_immediate_ = true;
    } else {
      take_immediate(byte);
    }
    if (awaited == 0) end_instruction();
    follow_sections(byte);
  }

 private:
  static constexpr std::uint32_t code_section = 10;
  static constexpr std::uint32_t branch_table = 0x0e;
  static constexpr std::uint32_t word_constant = 0x41;
  static constexpr std::uint32_t double_constant = 0x44;
  static constexpr std::uint32_t bulk_prefix = 0xfc;
  static constexpr std::uint32_t simd_prefix = 0xfd;

  static constexpr bool is_between(std::uint32_t byte, std::uint32_t low, std::uint32_t high) {
    return byte - low <= high - low;
  }

  static std::uint32_t immediates_of(std::uint32_t byte) {
    // Blocks, exceptions, branches, calls, locals and globals.
    constexpr std::uint64_t with_an_index = 0x1f010173dc;
    constexpr std::uint32_t call_indirect = 0x11;
    if (byte == double_constant) return 8;
    if (byte == call_indirect || is_between(byte, 0x28, 0x3e)) return 2;
    if (is_between(byte, 0x3f, 0x42) || byte >= bulk_prefix) return 1;
    return byte < 64 ? (with_an_index >> byte) & 1 : 0;
  }

  static std::uint32_t simd_immediates_of(std::uint32_t byte) {
    if (byte < 12 || is_between(byte, 92, 93)) return 2;
    if (byte < 14) return 16;
    return is_between(byte, 21, 34) ? 1 : is_between(byte, 84, 91) ? 3 : 0;
  }

  void take_immediate(std::uint32_t byte) {
    if (is_first_immediate_) {
      if (opcode == branch_table && byte < 0x80) awaited += byte + 1;
      if (opcode == bulk_prefix) awaited += byte == 10 ? 2 : byte == 11 ? 1 : 0;
      if (opcode == simd_prefix) awaited += simd_immediates_of(byte);
      // Sixteen plain bytes follow, as eight do a double.
      if (opcode == simd_prefix && awaited > 16) opcode = double_constant;
    }
    if (!is_first_immediate_) high_bytes_ = high_bytes_ << 8 | byte;
    is_first_immediate_ = false;
    if (byte < 0x80 || opcode == double_constant) --awaited;
  }

  void end_instruction() {
    // As sets of opcodes: block, loop, if and try; else and catch_all; end and delegate.
    const auto is_among = [&](std::uint32_t set) { return opcode < 32 && (set >> opcode & 1) != 0; };
    constexpr std::uint32_t openers = 0x5c;
    constexpr std::uint32_t dividers = 0x2000020;
    constexpr std::uint32_t closers = 0x1000800;
    if (is_among(openers)) ++depth_;
    if (is_among(openers | dividers)) blocks_[depth_] = static_cast<std::uint8_t>(opcode);
    if (is_among(closers) && depth_ > 0) --depth_;
    if (is_between(opcode, 0x21, 0x22)) last_set_ = current;
    if (opcode == word_constant && high_bytes_ > 0xff) last_high_bytes_ = high_bytes_;
    high_bytes_ = 0;
    previous = latest_[opcode] = current;
    current = 0;
    opcodes = opcodes << 8 | opcode;
  }

  void follow_sections(std::uint32_t byte) {
    if (size_shift_ >= 0) {
      section_bytes_ |= (byte & 0x7f) << size_shift_;
      size_shift_ = byte < 0x80 ? -1 : size_shift_ + 7;
      awaited = 0;
    } else if (section_bytes_ > 0) {
      --section_bytes_;
    } else {
      section_ = byte;
      size_shift_ = 0;
    }
  }

  std::uint32_t latest_[256] = {};
  std::uint8_t blocks_[256] = {};
  std::uint8_t depth_ = 0;
  std::uint32_t last_set_ = 0;
  std::uint32_t high_bytes_ = 0;
  std::uint32_t last_high_bytes_ = 0;
  bool is_first_immediate_ = false;
  std::uint32_t section_ = 0;
  /// What is left of the section, or at first of the module's header.
  std::uint32_t section_bytes_ = 8;
  /// Not negative while a section's size is read.
  int size_shift_ = -1;
};

}  // namespace seminum::packer
