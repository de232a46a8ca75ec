#pragma once

#include "seminum/integer/integer.hpp"

namespace seminum {

/// Lets kernels write an Integer's limbs in place: `reserve`, write, then `finish`.
struct IntegerAccess {
  /// Makes room for `size` limbs and keeps the present ones.
  static Limb* reserve(Integer& value, std::size_t size) {
    if (size > value.capacity_) grow(value, size);
    return data(value);
  }

  /// Refuses a size that `reserve` would refuse.
  static void require_size(std::size_t size);

  /// Takes the first `size` limbs, less leading zeros, as the magnitude.
  static void finish(Integer& value, std::size_t size, bool negative = false) {
    const Limb* limbs = value.data();
    while (size > 0 && limbs[size - 1] == 0) --size;
    value.size_ = static_cast<std::uint32_t>(size);
    value.negative_ = negative && size != 0;
  }

  /// Keeps `size` limbs through the next `reserve`, leading zeros too.
  static void set_size(Integer& value, std::size_t size) { value.size_ = static_cast<std::uint32_t>(size); }

 private:
  static Limb* data(Integer& value) {
    return value.capacity_ > Integer::inline_limbs ? value.storage_.heap : value.storage_.local;
  }
  static void grow(Integer& value, std::size_t size);
};

}  // namespace seminum
