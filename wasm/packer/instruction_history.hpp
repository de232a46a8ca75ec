#pragma once

#include <cstdint>

#include "predictor.hpp"

namespace seminum::packer {

/// Every instruction so far, and two earlier places that the code seems to repeat. Match 0 began with the
/// same four instructions, and match 1 with the same six forms.
class InstructionHistory {
 public:
  [[nodiscard]] Guess form_guess(int which) const {
    const std::uint32_t form = entries_[matches_[which].next] & 0xff;
    return {form < 12   ? form << 28
            : form < 28 ? (0xc0 - 12 + form) << 24
                        : (0xd00 - 28 + form) << 20,
            matches_[which].hits & 0xff};
  }

  [[nodiscard]] Guess operand_guess(int which, std::uint32_t form) const {
    const std::uint32_t entry = entries_[matches_[which].next];
    return {entry & ~0xffU, ((entry ^ form) & 0xff) == 0 ? matches_[which].hits & 0xff : 256};
  }

  /// `forms` has a byte for each of the latest forms.
  void add(std::uint32_t form, Word operand, std::uint64_t forms) {
    if (lookback + length_ == most_entries) __builtin_trap();
    std::uint32_t* latest = entries_ + lookback + length_++;
    *latest = operand | (form & 0xff);
    const std::uint32_t keys[] = {hash(latest[0], latest[-1], latest[-2], latest[-3] >> 8),
                                  hash(static_cast<std::uint32_t>(forms), forms >> 32 & 0xffff)};
    for (int which = 0; which < 2; ++which) {
      auto& [next, hits] = matches_[which];
      const std::uint32_t wanted = which == 0 ? same_instruction : same_form;
      hits = hits << 2 | likeness(entries_[next++], *latest);
      std::uint32_t& candidate = places_[which][index_of(keys[which], table_bits)];
      if ((hits & wanted) == 0 && candidate != 0 &&
          (likeness(entries_[candidate - 1], *latest) & wanted) != 0) {
        next = candidate;
        for (int back = lookback; back > 0; --back)
          hits = hits << 2 | likeness(entries_[next - 1 - back], latest[-back]);
      }
      candidate = lookback + length_;
    }
  }

  /// A snapshot may end here.
  [[nodiscard]] const void* end() const { return entries_ + lookback + length_; }

 private:
  static constexpr std::uint32_t most_entries = 1 << 20;
  static constexpr int table_bits = 15;
  static constexpr int lookback = 4;
  static constexpr std::uint32_t same_instruction = 1;
  static constexpr std::uint32_t same_form = 2;

  static std::uint32_t likeness(std::uint32_t a, std::uint32_t b) {
    return (a == b ? same_instruction : 0) | (((a ^ b) & 0xff) == 0 ? same_form : 0);
  }

  struct {
    std::uint32_t next;
    /// The likeness of each of the latest instructions.
    std::uint32_t hits;
  } matches_[2];
  std::uint32_t length_;
  std::uint32_t places_[2][1 << table_bits];
  /// An operand's word, with the form in its low byte.
  std::uint32_t entries_[most_entries];
};

}  // namespace seminum::packer
