#include "harness.hpp"

#include <cstdio>
#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t largest_block = std::size_t{1} << 16;

std::size_t& allowed_block() {
  static thread_local std::size_t bytes = SIZE_MAX;
  return bytes;
}

}  // namespace

// NOLINTBEGIN(cppcoreguidelines-no-malloc): these are the allocator.
void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return bytes > allowed_block() ? nullptr : std::malloc(bytes);
}

void* operator new(std::size_t bytes) {
  void* block = operator new(bytes, std::nothrow);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void* operator new[](std::size_t bytes) {
  return operator new(bytes);
}

void operator delete[](void* block) noexcept {
  std::free(block);
}

void operator delete(void* block) noexcept {
  std::free(block);
}

void operator delete(void* block, std::size_t /*bytes*/) noexcept {
  std::free(block);
}
// NOLINTEND(cppcoreguidelines-no-malloc)

namespace seminum::fuzzing {

int run(const std::uint8_t* data, std::size_t size, void (*check)(std::string_view text)) {
  allowed_block() = largest_block;
  try {
    check({reinterpret_cast<const char*>(data), size});
  } catch (const Error& error) {
    const std::size_t length = std::string_view(error.what()).size();
    require(length > 0 && length < 1000, "a message is short and not empty");
    require(error.position().value_or(0) <= size, "a position is within the text");
  } catch (const std::bad_alloc&) {
    // The leak checker sees whether it left anything behind.
  }
  allowed_block() = SIZE_MAX;
  return 0;
}

void require(bool holds, const char* property) {
  if (holds) return;
  std::fprintf(stderr, "Broken: %s\n", property);
  std::abort();
}

}  // namespace seminum::fuzzing
