#include "expose.hpp"

#include <emscripten.h>

#include <new>
#include <stdexcept>

#include "seminum/base/error.hpp"

EM_JS(int, seminum_notify_host, (double first, double second, double third),
      { return Module['onProgress'](first, second, third); });

namespace seminum::bindings {
namespace {

/// Follows the values of ErrorCode.
constexpr int out_of_memory = static_cast<int>(ErrorCode::timeout) + 1;

/// Fits the fixed buffer, so it needs no memory.
void reply_failure(int code, std::string_view message, std::optional<std::size_t> position,
                   std::span<const int, 3> place) {
  constexpr std::size_t longest_message = 4096;
  release_message();
  Reply out;
  out.put(Tag::failure, 0, 0);
  out.put_list(6);
  out(code);
  out.put_text(message.substr(0, longest_message));
  out(position);
  for (const int index : place) out(index);
}

}  // namespace

unsigned run(Binding binding) {
  Arguments in;
  try {
    Reply out;
    binding(in, out);
  } catch (const Error& error) {
    reply_failure(static_cast<int>(error.code()), error.what(), error.position(), in.place());
  } catch (const std::bad_alloc&) {
    reply_failure(out_of_memory, "there is not enough memory", std::nullopt, in.place());
  } catch (const std::length_error&) {
    reply_failure(out_of_memory, "there is not enough memory", std::nullopt, in.place());
  }
  return reinterpret_cast<std::uintptr_t>(message_buffer());
}

void register_entry(const char* name, unsigned (*entry)()) {
  emscripten::function(name, entry);
}

void report_progress(double first, double second, double third) {
  // TypeScript has kept the callback's own error, and throws that in place of this one.
  if (seminum_notify_host(first, second, third) != 0)
    throw Error(ErrorCode::timeout, "the progress callback threw");
}

}  // namespace seminum::bindings
