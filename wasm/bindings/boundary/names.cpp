#include "boundary/names.hpp"

namespace seminum::bindings {

std::string_view choice_at(const char* choices, std::size_t index) {
  const char* start = choices;
  for (const char* end = start; *end != '\0'; ++end) {
    if (*end != ' ') continue;
    if (index-- == 0) return {start, static_cast<std::size_t>(end - start)};
    start = end + 1;
  }
  return {};
}

}  // namespace seminum::bindings
