#pragma once

#include "text/matrix/rows.hpp"

/// Telling labels from numbers, without reading either.
namespace seminum::text {

struct CellLook {
  /// It has a letter before any digit.
  bool label = false;
  /// It is a number, or was meant for one.
  bool number = false;
  /// It has three letters in a row, which is more than a slip of the finger.
  bool word = false;
};

CellLook look_of(std::string_view text, Span cell);

bool is_written_as(std::string_view text, Span cell, std::size_t number);

/// Whether the first column counts the rows from this number.
bool numbers_rows(std::string_view text, std::span<const Row> rows, std::size_t number);

}  // namespace seminum::text
