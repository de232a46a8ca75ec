#include <algorithm>
#include <bit>
#include <cstring>

#include "base/fail.hpp"
#include "base/heartbeat.hpp"
#include "integer/access.hpp"
#include "seminum/base/limits.hpp"

namespace seminum {

void IntegerAccess::require_size(std::size_t size) {
  if (size > limits::working_bits / limb_bits) require_bits(static_cast<double>(size) * limb_bits);
}

[[gnu::noinline]] void IntegerAccess::grow(Integer& value, std::size_t size) {
  require_size(size);
  heartbeat(size + 32);
  // A spare limb takes the carry of a later addition.
  const std::size_t capacity = size + 1;
  Limb* grown = new Limb[capacity];
  std::copy_n(value.data(), value.size_, grown);
  if (value.capacity_ > Integer::inline_limbs) delete[] value.storage_.heap;
  value.storage_.heap = grown;
  value.capacity_ = static_cast<std::uint32_t>(capacity);
}

Integer::Integer(const Integer& other) {
  *this = other;
}

[[gnu::noinline]] Integer::Integer(Integer&& other) noexcept
    : storage_(other.storage_), size_(other.size_), capacity_(other.capacity_), negative_(other.negative_) {
  other.size_ = 0;
  other.capacity_ = inline_limbs;
  other.negative_ = false;
}

[[gnu::noinline]] Integer& Integer::operator=(const Integer& other) {
  if (this == &other) return *this;
  Limb* target = IntegerAccess::reserve(*this, other.size_);
  if (other.size_ <= inline_limbs) {
    std::memcpy(target, other.data(), sizeof storage_.local);
  } else {
    std::copy_n(other.data(), other.size_, target);
  }
  size_ = other.size_;
  negative_ = other.negative_;
  return *this;
}

[[gnu::noinline]] Integer& Integer::operator=(Integer&& other) noexcept {
  if (this == &other) return *this;
  if (capacity_ > inline_limbs) delete[] storage_.heap;
  storage_ = other.storage_;
  size_ = other.size_;
  capacity_ = other.capacity_;
  negative_ = other.negative_;
  other.size_ = 0;
  other.capacity_ = inline_limbs;
  other.negative_ = false;
  return *this;
}

[[gnu::noinline]] Integer::~Integer() {
  if (capacity_ > inline_limbs) delete[] storage_.heap;
}

void Integer::assign(std::uint64_t value) noexcept {
  storage_.local[0] = static_cast<Limb>(value);
  storage_.local[1] = static_cast<Limb>(value >> limb_bits);
  size_ = storage_.local[1] != 0 ? 2 : static_cast<std::uint32_t>(value != 0);
}

void Integer::assign(std::int64_t value) noexcept {
  const auto word = static_cast<std::uint64_t>(value);
  assign(value < 0 ? 0 - word : word);
  negative_ = value < 0;
}

Integer Integer::from_limbs(std::span<const Limb> magnitude, bool negative) {
  Integer value;
  std::copy(magnitude.begin(), magnitude.end(), IntegerAccess::reserve(value, magnitude.size()));
  IntegerAccess::finish(value, magnitude.size(), negative);
  return value;
}

std::size_t Integer::bit_length() const noexcept {
  return size_ == 0 ? 0 : std::size_t{size_} * limb_bits - std::countl_zero(data()[size_ - 1]);
}

std::size_t Integer::trailing_zeros() const noexcept {
  for (std::size_t index = 0; index < size_; ++index) {
    if (data()[index] != 0) return index * limb_bits + std::countr_zero(data()[index]);
  }
  return 0;
}

bool Integer::bit(std::size_t index) const noexcept {
  return index / limb_bits < size_ && ((data()[index / limb_bits] >> (index % limb_bits)) & 1) != 0;
}

[[gnu::noinline]] std::uint64_t Integer::bits_from(std::size_t lowest) const noexcept {
  const std::size_t first = lowest / limb_bits;
  const unsigned shift = lowest % limb_bits;
  const auto limb = [&](std::size_t index) -> std::uint64_t { return index < size_ ? data()[index] : 0; };
  const std::uint64_t low = limb(first) | (limb(first + 1) << limb_bits);
  return shift == 0 ? low : (low >> shift) | (limb(first + 2) << (64 - shift));
}

bool Integer::fits_int64() const noexcept {
  return size_ <= 2 && (to_int64() < 0) == negative_;
}

std::uint64_t Integer::to_uint64() const noexcept {
  const Limb* limbs = data();
  const std::uint64_t magnitude =
      (size_ > 0 ? limbs[0] : 0) | (size_ > 1 ? std::uint64_t{limbs[1]} << limb_bits : 0);
  return negative_ ? 0 - magnitude : magnitude;
}

}  // namespace seminum
