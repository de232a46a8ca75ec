#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "seminum/base/word_modulus.hpp"
#include "seminum/explain/steps.hpp"
#include "wire.hpp"

namespace seminum::bindings {

/// The arguments of one call, in the order TypeScript wrote them. Read them all before replying or reporting
/// progress: the message buffer serves every call. An error while reading is charged to the argument being
/// read.
class Arguments {
 public:
  template <class T>
  T take() {
    T value{};
    read(*this, value);
    return value;
  }

  /// The tag of the next value.
  [[nodiscard]] Tag peek() const;
  /// Skips the next value if it is null.
  bool take_null();
  Integer take_integer();
  Rational take_rational();
  double take_double();
  /// A whole number from 0 to `largest`; a larger one is past the limit.
  std::uint64_t take_count(std::uint64_t largest);
  /// Views into the message buffer, valid until `done` or the first value of the reply.
  std::string_view take_text();
  std::span<const std::uint8_t> take_bytes();
  std::span<const std::uint32_t> take_words();
  std::span<const double> take_doubles();
  /// These read the next items of a list for as long as they are single words, and return how many those
  /// were.
  std::size_t take_word_residues(std::span<std::uint32_t> residues, const WordModulus& modulus);
  std::size_t take_word_integers(std::span<Integer> integers);
  /// Returns the length of the list, whose items follow. Each `begin_list` needs its `end_list`.
  std::size_t begin_list();
  void end_list();
  /// Call one of these after the last argument: later errors are charged to none. `done` also lets go of a
  /// large message buffer, so no view may be in use.
  void done();
  void stop_charging() { place_[0] = -1; }

  /// The argument, then up to two list indices, of the value last read; -1 where there is none.
  [[nodiscard]] std::span<const int, 3> place() const { return place_; }

 private:
  Header next_header();
  const std::uint8_t* next_payload(std::size_t bytes);
  void skip_items(const Header* end, std::size_t count);
  Integer integer_of(Header header);
  Integer take_written_integer();

  std::size_t offset_ = 0;
  std::size_t depth_ = 0;
  int place_[3] = {-1, -1, -1};
};

/// The result of one call. Records travel as lists, and TypeScript names their parts.
class Reply {
 public:
  /// Writes one value, or several as a list.
  template <class... Values>
  void operator()(const Values&... values) {
    if constexpr (sizeof...(Values) != 1) put_list(sizeof...(Values));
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
  /// These arrive as a Uint32Array, a Float64Array and an array of bigint.
  void put_words(std::span<const std::uint32_t> words);
  void put_doubles(std::span<const double> values);
  void put_residues(std::span<const std::uint32_t> residues);
  /// Room for the bytes of one value, to be filled before the next is written.
  std::uint8_t* put(Tag tag, std::size_t count, std::size_t bytes);

 private:
  std::size_t offset_ = 0;
};

// Overloads of `read` and `write` say how a type crosses. A module adds those of its own types.

void read(Arguments& in, Integer& value);
void read(Arguments& in, Rational& value);
void read(Arguments& in, double& value);
void read(Arguments& in, bool& value);
void read(Arguments& in, std::string& value);
/// A length, degree or index, up to limits::terms.
void read(Arguments& in, std::size_t& value);

/// The index of a choice, which TypeScript has checked.
template <class Enum>
void read(Arguments& in, Enum& value) requires std::is_enum_v<Enum> {
  value = static_cast<Enum>(in.take_count(255));
}

template <class T>
void read(Arguments& in, std::optional<T>& value) {
  if (!in.take_null()) read(in, value.emplace());
}

template <class T>
void read(Arguments& in, std::vector<T>& values) {
  values = std::vector<T>(in.begin_list());
  for (T& value : values) read(in, value);
  in.end_list();
}

void write(Reply& out, const Integer& value);
void write(Reply& out, const Rational& value);
void write(Reply& out, const std::string& value);
void write(Reply& out, const explain::Steps& steps);

/// Built-in numbers arrive as `number`, and enumerators as their index.
template <class Number>
void write(Reply& out, Number value) requires(std::is_arithmetic_v<Number> || std::is_enum_v<Number>) {
  if constexpr (std::is_same_v<Number, bool>) {
    out.put_boolean(value);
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

template <class Result>
void write(Reply& out, const explain::Explained<Result>& explained) {
  out(explained.result, explained.steps);
}

}  // namespace seminum::bindings
