#pragma once

#include <iosfwd>

#include "seminum/base/error.hpp"
#include "seminum/text/matrix.hpp"

/// These are templates, so that only those who use streams need <istream> and <ostream>.
namespace seminum {
namespace detail {

/// Takes the characters of a number from a stream, and leaves the first that cannot belong to it.
template <class Traits>
class NumeralScanner {
  using Stream = std::basic_istream<char, Traits>;

 public:
  explicit NumeralScanner(Stream& stream) : stream_(stream) {}

  bool take(std::string_view characters) {
    // Looking past the end a second time would fail the stream.
    if (!stream_.good()) return false;
    const auto next = stream_.peek();
    if (!stream_.good() || characters.find(Traits::to_char_type(next)) == std::string_view::npos)
      return false;
    text_ += Traits::to_char_type(stream_.get());
    return true;
  }

  void take_digits() {
    while (take("0123456789")) continue;
  }

  void take_integer() {
    take("+-");
    take_digits();
  }

  void take_decimal() {
    take_integer();
    if (take(".")) take_digits();
    if (text_.find_first_of("0123456789") != std::string::npos && take("eE")) take_integer();
  }

  /// As with built-in numbers, a failure sets failbit and gives zero.
  template <class Number>
  void store(Number& number) {
    try {
      number = Number(text_);
    } catch (const Error&) {
      number = 0;
      stream_.setstate(Stream::failbit);
    }
  }

 private:
  Stream& stream_;
  std::string text_;
};

}  // namespace detail

/// Reads an optional sign and decimal digits.
template <class Traits>
std::basic_istream<char, Traits>& operator>>(std::basic_istream<char, Traits>& stream, Integer& a) {
  if (const typename std::basic_istream<char, Traits>::sentry ready{stream}) {
    detail::NumeralScanner scanner(stream);
    scanner.take_integer();
    scanner.store(a);
  }
  return stream;
}

/// Reads `3`, `-3/4`, `0.75` or `75e-2`.
template <class Traits>
std::basic_istream<char, Traits>& operator>>(std::basic_istream<char, Traits>& stream, Rational& a) {
  if (const typename std::basic_istream<char, Traits>::sentry ready{stream}) {
    detail::NumeralScanner scanner(stream);
    scanner.take_decimal();
    if (scanner.take("/")) scanner.take_decimal();
    scanner.store(a);
  }
  return stream;
}

namespace matrix {

/// Prints a row a line, in aligned columns, with no line end after the last.
template <class Traits, std::convertible_to<Rational> Entry>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& stream,
                                             const Matrix<Entry>& a) {
  return stream << format(Matrix<Rational>(a.rows(), a.columns(), {a.entries().begin(), a.entries().end()}));
}

}  // namespace matrix
}  // namespace seminum
