#include "expose.hpp"

#include <emscripten.h>

#include <new>
#include <stdexcept>
#include <string>
#include <vector>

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

/// Embind takes milliseconds to wrap so many functions, so it wraps one, which takes an index among these.
struct Registry {
  std::vector<Binding> bindings;
  /// Each followed by a space.
  std::string names;
};

Registry& registry() {
  static Registry instance;
  return instance;
}

/// Returns the address of the reply. Every exception becomes a reply of its own, because one that crossed
/// into JavaScript would leak wasm stack.
unsigned run(unsigned index) {
  Arguments in;
  try {
    Reply out;
    registry().bindings[index](in, out);
  } catch (const Error& error) {
    reply_failure(static_cast<int>(error.code()), error.what(), error.position(), in.place());
  } catch (const std::bad_alloc&) {
    reply_failure(out_of_memory, "there is not enough memory", std::nullopt, in.place());
  } catch (const std::length_error&) {
    reply_failure(out_of_memory, "there is not enough memory", std::nullopt, in.place());
  }
  return reinterpret_cast<std::uintptr_t>(message_buffer());
}

}  // namespace

void register_binding(const char* name, Binding binding) {
  registry().bindings.push_back(binding);
  registry().names.append(name).push_back(' ');
}

extern "C" EMSCRIPTEN_KEEPALIVE const char* seminum_binding_names() {
  return registry().names.c_str();
}

EMSCRIPTEN_BINDINGS(entry) {
  emscripten::function("runBinding", run);
}

void report_progress(double first, double second, double third) {
  // TypeScript has kept the callback's own error, and throws that in place of this one.
  if (seminum_notify_host(first, second, third) != 0)
    throw Error(ErrorCode::timeout, "the progress callback threw");
}

}  // namespace seminum::bindings
