#include "boundary/expose.hpp"

#include <new>
#include <stdexcept>

#include "boundary/host.hpp"

namespace seminum::bindings {
namespace {

constexpr int no_place[] = {-1, -1, -1};

/// Fits the fixed buffer, so it needs no memory.
Reply begin_failure(std::string_view code, std::string_view message, std::optional<std::size_t> position,
                    std::span<const int, 3> place) {
  constexpr std::size_t longest_message = 4096;
  release_message();
  Reply out;
  out.put(Tag::failure, 0, 0);
  out.put_record("code message byteOffset place partial");
  out(code);
  out(message.substr(0, longest_message));
  out(position);
  out.put_list(place.size());
  for (const int index : place) out(index);
  return out;
}

void reply_out_of_memory(const Arguments& in) {
  begin_failure("out-of-memory", "there is not enough memory", std::nullopt, in.place()).put_null();
}

}  // namespace

Reply begin_failure(const Error& error) {
  return begin_failure(name_of(error.code()), error.what(), error.position(), no_place);
}

// Every exception becomes a reply of its own, because one that crossed into JavaScript would leak wasm stack.
[[gnu::noinline]] unsigned run(Binding binding, const char* parameters) {
  Arguments in;
  if (in.peek() == Tag::describe) return reinterpret_cast<std::uintptr_t>(parameters);
  try {
    Reply out;
    binding(in, out);
  } catch (const Error& error) {
    begin_failure(name_of(error.code()), error.what(), error.position(), in.place()).put_null();
  } catch (const std::bad_alloc&) {
    reply_out_of_memory(in);
  } catch (const std::length_error&) {
    reply_out_of_memory(in);
  }
  return reinterpret_cast<std::uintptr_t>(message_buffer());
}

void send_progress() {
  // TypeScript has kept the callback's own error, and throws that in place of this one.
  if (seminum_host_progress(message_buffer()) != 0)
    throw Error(ErrorCode::timeout, "the progress callback threw");
}

}  // namespace seminum::bindings
