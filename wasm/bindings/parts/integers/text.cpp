#include "boundary/expose.hpp"

namespace seminum::bindings {
namespace {

/// Text is evaluated as it is read.
template <class Value>
Value as_read(const Value& value) {
  return value;
}

}  // namespace

EMSCRIPTEN_BINDINGS(text) {
  expose<as_read<Integer>, "text">("parseInteger");
  expose<as_read<Rational>, "text">("evaluate");
}

}  // namespace seminum::bindings
