#pragma once

#include <cstdint>

#include "predictor.hpp"

namespace seminum::packer {

/// The contexts of all that is not code. Most of it is English.
class TextModel {
 public:
  /// `purpose` tells text from the other uses of bytes.
  [[gnu::noinline]] std::uint8_t code(Predictor& predictor, std::uint32_t purpose) {
    const std::uint32_t expected = history_[match_];
    const std::uint32_t strength = match_length_ < 4    ? match_length_
                                   : match_length_ < 32 ? 3 + match_length_ / 4
                                                        : 11;
    const std::uint32_t byte = predictor.code(Predictor::Kind::byte, bytes,
                                              {purpose, recent_ & 0xff, recent_ & 0xffff, recent_ & 0xffffff,
                                               recent_ & 0xffff00, word_},
                                              {{expected << 24, strength}}) >>
                               24;
    if (length_ + 1 == sizeof history_) __builtin_trap();
    history_[length_++] = static_cast<std::uint8_t>(byte);
    recent_ = recent_ << 8 | byte;
    const std::uint32_t letter = (byte | 32) - 'a';
    word_ = letter < 26 ? hash(word_, letter + 1) : 0;
    follow(byte == expected);
    return static_cast<std::uint8_t>(byte);
  }

  /// Where the next byte will be kept.
  [[nodiscard]] const std::uint8_t* end() const { return history_ + length_; }

 private:
  static constexpr int table_bits = 15;

  /// The match is the latest place where the last four bytes stood before.
  void follow(bool was_expected) {
    std::uint32_t& latest = latest_[index_of(recent_, table_bits)];
    match_ = was_expected ? match_ + 1 : latest;
    match_length_ = was_expected ? match_length_ + 1 : 0;
    while (!was_expected && match_length_ < 20 && match_length_ < match_ &&
           history_[match_ - 1 - match_length_] == history_[length_ - 1 - match_length_])
      ++match_length_;
    latest = length_;
  }

  std::uint32_t recent_;
  std::uint32_t word_;
  std::uint32_t match_;
  std::uint32_t match_length_;
  std::uint32_t length_;
  std::uint32_t latest_[1 << table_bits];
  std::uint8_t history_[1 << 17];
};

}  // namespace seminum::packer
