#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "boundary/names.hpp"
#include "boundary/wire.hpp"
#include "seminum/rational/rational.hpp"

namespace seminum::bindings {

/// The result of one call, as JavaScript will see it.
class Reply {
 public:
  template <class Value>
  void operator()(const Value& value) {
    write(*this, value);
  }

  /// An object with these fields.
  template <Names fields, class... Values>
  void record(const Values&... values) {
    static_assert(fields.count() == sizeof...(Values), "each field needs one value");
    put_record(fields.text);
    (write(*this, values), ...);
  }

  void put_null();
  void put_boolean(bool value);
  void put_number(double value);
  void put_word(std::uint64_t value);
  void put_integer(const Integer& value);
  void put_rational(const Rational& value);
  void put_text(std::string_view text);
  /// The items follow.
  void put_list(std::size_t length);
  /// A value for each field follows. The text must never move or change.
  void put_record(const char* fields);
  /// Room for the bytes of one value, to be filled before the next is written.
  std::uint8_t* put(Tag tag, std::size_t count, std::size_t bytes);

 private:
  std::size_t offset_ = 0;
};

/// These arrive as a Uint32Array, a BigUint64Array, a Float64Array and, the last two, an array of bigint.
struct WordArray {
  std::span<const std::uint32_t> words;
};
struct WideWordArray {
  std::span<const std::uint64_t> words;
};
struct DoubleArray {
  std::span<const double> values;
};
struct ResidueList {
  std::span<const std::uint32_t> residues;
};
struct WideResidueList {
  std::span<const std::uint64_t> residues;
};

// Overloads of `write` say how a type crosses. values/ adds those of the library's own types.

void write(Reply& out, const Integer& value);
void write(Reply& out, const Rational& value);
void write(Reply& out, const std::string& value);
void write(Reply& out, std::string_view value);
void write(Reply& out, WordArray array);
void write(Reply& out, WideWordArray array);
void write(Reply& out, DoubleArray array);
void write(Reply& out, ResidueList list);
void write(Reply& out, WideResidueList list);

/// Built-in numbers arrive as `number`, and enumerators by name.
template <class Number>
void write(Reply& out, Number value) requires(std::is_arithmetic_v<Number> || std::is_enum_v<Number>) {
  if constexpr (std::is_same_v<Number, bool>) {
    out.put_boolean(value);
  } else if constexpr (std::is_enum_v<Number>) {
    out.put_text(name_of(value));
  } else {
    out.put_number(static_cast<double>(value));
  }
}

template <class T>
void write(Reply& out, const std::optional<T>& value) {
  if (value) {
    write(out, *value);
  } else {
    out.put_null();
  }
}

template <class T>
void write(Reply& out, const std::vector<T>& values) {
  out.put_list(values.size());
  for (const T& value : values) write(out, value);
}

/// For a value that is written by hand, where it stands among the fields of a record.
template <std::invocable Writer>
void write(Reply& /*out*/, const Writer& writer) {
  writer();
}

}  // namespace seminum::bindings
