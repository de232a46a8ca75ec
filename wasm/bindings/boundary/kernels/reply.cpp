#include <algorithm>
#include <cstring>

#include "base/fail.hpp"
#include "boundary/host.hpp"
#include "boundary/reply.hpp"
#include "integer/limbs.hpp"
#include "seminum/base/limits.hpp"

namespace seminum::bindings {
namespace {

// JavaScript joins a few words faster than it parses their digits, and some hosts copy many at once.
constexpr std::size_t few_words = 4;
constexpr std::size_t many_words = 40;

bool host_reads_words(std::size_t words) {
  static const bool reads_any = seminum_host_reads_words(false) != 0;
  return reads_any || (words >= many_words && seminum_host_reads_words(true) != 0);
}

}  // namespace

[[gnu::noinline]] std::uint8_t* Reply::put(Tag tag, std::size_t count, std::size_t bytes) {
  const std::size_t size = sizeof(Header) + padded(bytes);
  reserve_message(offset_, size);
  std::uint8_t* start = message_buffer() + offset_;
  *reinterpret_cast<Header*>(start) = {tag, static_cast<std::uint32_t>(count)};
  offset_ += size;
  return start + sizeof(Header);
}

void Reply::put_word(std::uint64_t value) {
  *reinterpret_cast<std::uint64_t*>(put(Tag::positive_words, 1, sizeof value)) = value;
}

void Reply::put_integer(const Integer& value) {
  const limbs::View magnitude = value.limbs();
  if (magnitude.size() > limits::integer_bits / limb_bits)
    require_bits(static_cast<double>(value.bit_length()));
  const std::size_t words = std::max<std::size_t>(1, (magnitude.size() + 1) / 2);
  if (words <= few_words || host_reads_words(words)) {
    auto* target = reinterpret_cast<Limb*>(
        put(value.is_negative() ? Tag::negative_words : Tag::positive_words, words, 8 * words));
    if (words > few_words) {
      target[2 * words - 1] = 0;
      std::memcpy(target, magnitude.data(), magnitude.size_bytes());
      return;
    }
    // A copy this short costs less than the call to memcpy.
#pragma GCC unroll 1
    for (std::size_t index = 0; index < 2 * words; ++index)
      target[index] = index < magnitude.size() ? magnitude[index] : 0;
    return;
  }
  const std::size_t length = 2 + 8 * magnitude.size();
  auto* text = reinterpret_cast<char*>(
      put(value.is_negative() ? Tag::negative_hex : Tag::positive_hex, length, length));
  text[0] = '0';
  text[1] = 'x';
  limbs::write_hex(text + 2, magnitude);
}

void write(Reply& out, ResidueList list) {
  const std::span<const std::uint32_t> residues = list.residues;
  auto* target =
      reinterpret_cast<std::uint64_t*>(out.put(Tag::residues, residues.size(), 8 * residues.size()));
  std::copy(residues.begin(), residues.end(), target);
}

void write(Reply& out, const Integer& value) {
  out.put_integer(value);
}

}  // namespace seminum::bindings
