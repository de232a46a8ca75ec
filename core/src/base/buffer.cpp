#include "base/buffer.hpp"

#include <cstdint>

#include "base/heartbeat.hpp"

namespace seminum {

void* allocate_aligned(std::size_t count, std::size_t element_size) {
  constexpr std::size_t line = 64;
  if (count > (SIZE_MAX - line) / element_size) throw std::bad_alloc();
  heartbeat(count / 4);
  void* memory = std::aligned_alloc(line, (count * element_size / line + 1) * line);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}

}  // namespace seminum
