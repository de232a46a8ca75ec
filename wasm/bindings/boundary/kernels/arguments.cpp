#include <cstring>

#include "base/fail.hpp"
#include "boundary/arguments.hpp"
#include "integer/access.hpp"
#include "integer/limbs.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::bindings {
namespace {

/// Reads the next value if it is a single word and not negative.
[[gnu::always_inline]] inline bool take_unsigned_word(const Header*& next, std::uint64_t& word) {
  word = next->count;
  if (next->tag == Tag::positive_words && word == 1) {
    std::memcpy(&word, ++next, sizeof word);
  } else if (next->tag != Tag::small || word >> 31 != 0) {
    return false;
  }
  ++next;
  return true;
}

}  // namespace

Tag Arguments::peek() const {
  return reinterpret_cast<const Header*>(message_buffer() + offset_)->tag;
}

const std::uint8_t* Arguments::next_payload(std::size_t bytes) {
  const std::uint8_t* payload = message_buffer() + offset_;
  offset_ += padded(bytes);
  return payload;
}

Header Arguments::next_header() {
  if (depth_ < 3) ++place_[depth_];
  if (depth_ < 2) place_[depth_ + 1] = -1;
  if (depth_ < 1) place_[2] = -1;
  return *reinterpret_cast<const Header*>(next_payload(sizeof(Header)));
}

std::size_t Arguments::next_count(Tag tag) {
  const Header header = next_header();
  if (header.tag != tag) fail_mismatch();
  return header.count;
}

[[gnu::noinline]] Integer Arguments::integer_of(Header header) {
  if (header.tag == Tag::small) return static_cast<std::int32_t>(header.count);
  if (header.tag < Tag::positive_words || header.tag > Tag::negative_hex) fail_mismatch();
  const bool negative = header.tag == Tag::negative_words || header.tag == Tag::negative_hex;
  const bool in_words = header.tag == Tag::positive_words || header.tag == Tag::negative_words;
  if (header.count > limits::integer_bits / (in_words ? 64 : 4)) {
    fail(ErrorCode::limit_exceeded, "the integer is larger than the limit of {} bits",
         {limits::integer_bits});
  }
  if (in_words) {
    const auto* limbs = reinterpret_cast<const Limb*>(next_payload(8 * header.count));
    return Integer::from_limbs({limbs, 2 * header.count}, negative);
  }
  Integer value;
  const std::size_t size = (header.count + 7) / 8;
  limbs::read_hex(IntegerAccess::reserve(value, size),
                  {reinterpret_cast<const char*>(next_payload(header.count)), header.count});
  IntegerAccess::finish(value, size, negative);
  return value;
}

Integer Arguments::take_integer() {
  if (peek() == Tag::text || peek() == Tag::rational) return take_written_integer();
  return integer_of(next_header());
}

std::size_t Arguments::take_word_residues(std::span<std::uint32_t> residues, const WordModulus& modulus) {
  const auto* next = reinterpret_cast<const Header*>(message_buffer() + offset_);
  std::size_t count = 0;
  for (std::uint64_t word = 0; count < residues.size() && take_unsigned_word(next, word); ++count)
    residues[count] = word < modulus.value() ? static_cast<std::uint32_t>(word) : modulus.reduce(word);
  skip_items(next, count);
  return count;
}

std::size_t Arguments::take_word_residues(std::span<std::uint64_t> residues, const WideModulus& modulus) {
  const auto* next = reinterpret_cast<const Header*>(message_buffer() + offset_);
  std::size_t count = 0;
  for (std::uint64_t word = 0; count < residues.size() && take_unsigned_word(next, word); ++count)
    residues[count] = modulus.reduce(word);
  skip_items(next, count);
  return count;
}

[[gnu::noinline]] std::size_t Arguments::take_word_integers(std::span<Integer> integers) {
  const auto* next = reinterpret_cast<const Header*>(message_buffer() + offset_);
  std::size_t count = 0;
  for (; count < integers.size(); ++count, ++next) {
    std::uint64_t word = 0;
    bool negative = next->tag == Tag::negative_words;
    if (next->tag == Tag::small) {
      negative = static_cast<std::int32_t>(next->count) < 0;
      word = negative ? 0 - next->count : next->count;
    } else if ((negative || next->tag == Tag::positive_words) && next->count == 1) {
      std::memcpy(&word, ++next, sizeof word);
    } else {
      break;
    }
    std::memcpy(IntegerAccess::reserve(integers[count], 2), &word, sizeof word);
    IntegerAccess::finish(integers[count], 2, negative);
  }
  skip_items(next, count);
  return count;
}

void Arguments::skip_items(const Header* end, std::size_t count) {
  offset_ = reinterpret_cast<const std::uint8_t*>(end) - message_buffer();
  if (depth_ < 3) place_[depth_] += static_cast<int>(count);
}

std::size_t Arguments::begin_list() {
  const std::size_t length = next_count(Tag::list);
  ++depth_;
  return length;
}

void Arguments::end_list() {
  --depth_;
}

void Arguments::stop_charging() {
  place_[0] = -1;
  if (peek() != Tag::end) fail_mismatch();
}

void Arguments::done() {
  stop_charging();
  release_message();
}

void read(Arguments& in, Integer& value) {
  value = in.take_integer();
}

}  // namespace seminum::bindings
