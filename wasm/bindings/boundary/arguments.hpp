#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "boundary/names.hpp"
#include "boundary/wire.hpp"
#include "seminum/base/wide_modulus.hpp"
#include "seminum/base/word_modulus.hpp"
#include "seminum/rational/rational.hpp"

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
  /// The index of a name, which TypeScript has checked, in `choices_of`.
  std::size_t take_choice(const char* choices);
  /// Views into the message buffer, valid until `done` or the first value of the reply.
  std::string_view take_text();
  std::span<const std::uint8_t> take_bytes();
  std::span<const std::uint32_t> take_words();
  std::span<const std::uint64_t> take_wide_words();
  std::span<const double> take_doubles();
  /// These read the next items of a list for as long as they are single words, and return how many those
  /// were.
  std::size_t take_word_residues(std::span<std::uint32_t> residues, const WordModulus& modulus);
  std::size_t take_word_residues(std::span<std::uint64_t> residues, const WideModulus& modulus);
  std::size_t take_word_integers(std::span<Integer> integers);
  /// Returns the length of the list, whose items follow. Each `begin_list` needs its `end_list`.
  std::size_t begin_list();
  void end_list();
  /// Call one of these after the last argument: later errors are charged to none. `done` also lets go of a
  /// large message buffer, so no view may be in use.
  void done();
  void stop_charging();

  /// The argument, then up to two list indices, of the value last read; -1 where there is none.
  [[nodiscard]] std::span<const int, 3> place() const { return place_; }

 private:
  Header next_header();
  /// The count of the next value, which has this tag.
  std::size_t next_count(Tag tag);
  const std::uint8_t* next_payload(std::size_t bytes);
  void skip_items(const Header* end, std::size_t count);
  Integer integer_of(Header header);
  Integer take_written_integer();

  std::size_t offset_ = 0;
  std::size_t depth_ = 0;
  int place_[3] = {-1, -1, -1};
};

/// For arguments that are not what the binding reads, which is a fault of the package.
[[noreturn]] void fail_mismatch();

// Overloads of `read` say how a type crosses.

void read(Arguments& in, Integer& value);
void read(Arguments& in, Rational& value);
void read(Arguments& in, double& value);
void read(Arguments& in, bool& value);
void read(Arguments& in, std::string& value);
void read(Arguments& in, std::vector<Integer>& values);
/// A length, degree or index, up to limits::terms.
void read(Arguments& in, std::size_t& value);

template <class Enum>
void read(Arguments& in, Enum& value) requires std::is_enum_v<Enum> {
  value = static_cast<Enum>(in.take_choice(choices_of<Enum>.data()));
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

}  // namespace seminum::bindings
