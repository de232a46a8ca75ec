#pragma once

#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>
#include <type_traits>

namespace seminum {

/// Memory aligned to a cache line; free it with std::free. Throws std::bad_alloc.
void* allocate_aligned(std::size_t count, std::size_t element_size);

/// A fixed-size array of plain values that, unlike a vector, is aligned for SIMD and not zeroed first.
template <class T>
class Buffer {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Buffer() = default;
  explicit Buffer(std::size_t size)
      : data_(static_cast<T*>(allocate_aligned(size, sizeof(T)))), size_(size) {}

  [[nodiscard]] T* data() const { return data_.get(); }
  [[nodiscard]] std::size_t size() const { return data_ ? size_ : 0; }
  T& operator[](std::size_t index) const { return data_.get()[index]; }

 private:
  struct Free {
    void operator()(T* data) const { std::free(data); }
  };
  std::unique_ptr<T, Free> data_;
  std::size_t size_ = 0;
};

/// Cleared by memset. Where code is compiled for size, a vector is filled one call an item.
template <class T>
Buffer<T> zeros(std::size_t size) {
  Buffer<T> buffer(size);
  std::memset(static_cast<void*>(buffer.data()), 0, size * sizeof(T));
  return buffer;
}

}  // namespace seminum
