#include "text/matrix/constructor.hpp"

namespace seminum::text {
namespace {

constexpr const char* julia_types[] = {
    "rational{int64}[", "rational{bigint}[", "rational[", "int64[", "int32[", "int[",
    "bigint[",          "float64[",          "bool[",     "real[",  "any["};

bool skip_any(std::string_view text, std::size_t& at, std::span<const char* const> words) {
  for (const char* word : words)
    if (skip_word(text, at, word)) return true;
  return false;
}

/// Steps over a comma, or stays.
bool skip_comma(std::string_view text, std::size_t& at) {
  const Glyph glyph = visible_at(text, at);
  if (glyph.code == ',') at = visible_at(text, glyph.end).begin;
  return glyph.code == ',';
}

void read_sage_ring(std::string_view text, std::size_t& at, Constructor& constructor) {
  constexpr const char* number_rings[] = {"zz", "qqbar", "qq", "rr", "rdf", "sr", "aa"};
  constexpr const char* modular_rings[] = {"gf(", "zmod(", "integers(", "integermodring(", "finitefield("};
  std::size_t after = at;
  if (skip_any(text, after, modular_rings)) {
    after = find_any(text, {after, text.size()}, ")").end;
    constructor.modular_ring = {at, after};
  } else if (!skip_any(text, after, number_rings)) {
    return;
  }
  if (skip_comma(text, after)) at = after;
}

}  // namespace

/// Only names of constructors are passed over, since `inv([...])` is another matrix than the one written.
Constructor open_constructor(std::string_view text, Glyph& glyph) {
  std::size_t at = glyph.begin;
  if (skip_any(text, at, julia_types)) {
    glyph = glyph_at(text, at - 1);
    return {};
  }
  for (const char* prefix : {"np.", "numpy.", "torch.", "sympy.", "sp.", "immutable", "mutable", "dense"})
    skip_word(text, at, prefix);
  constexpr const char* calls[] = {"array(", "matrix(", "tensor("};
  if (!skip_any(text, at, calls)) return {};
  at = visible_at(text, at).begin;
  Constructor constructor{.is_call = true, .size = {.position = at}};
  read_sage_ring(text, at, constructor);
  for (std::size_t* count : {&constructor.size.rows, &constructor.size.columns}) {
    std::size_t after = at;
    if (!take_count(text, after, *count) || !skip_comma(text, after)) break;
    at = after;
    ++constructor.sizes;
  }
  glyph = visible_at(text, at);
  return constructor;
}

void close_constructor(std::string_view text, const Constructor& constructor, Glyph& glyph) {
  if (!constructor.is_call) return;
  constexpr const char* options[] = {"dtype", "sparse", "device", "requires_grad"};
  if (std::size_t at = glyph.begin; skip_any(text, at, options))
    glyph = find_any(text, {at, text.size()}, ")");
  if (glyph.code != ')') refuse_at(text, glyph.begin, "a closing bracket is missing");
  glyph = visible_at(text, glyph.end);
  if (glyph.code == ';') glyph = visible_at(text, glyph.end);
}

void apply_constructor(std::string_view text, const Constructor& constructor, Grid& grid) {
  if (!constructor.modular_ring.empty()) add_skipped(grid.skipped, text, constructor.modular_ring);
  if (constructor.sizes == 0) return;
  StatedSize size = constructor.size;
  if (grid.rows.size() == 1 && size.rows > 1) {
    const Row list = std::move(grid.rows[0]);
    const std::size_t width = list.cells.size() / size.rows;
    if (width == 0 || list.cells.size() % size.rows != 0 || (constructor.sizes == 2 && width != size.columns))
      refuse_at(text, size.position, "the list has {} entries, which does not fit this size",
                {list.cells.size()});
    grid.rows.clear();
    for (std::size_t first = 0; first < list.cells.size(); first += width) {
      Row row{.span = {list.cells[first].begin, list.cells[first + width - 1].end},
              .delimiter = list.delimiter};
      for (std::size_t cell = first; cell < first + width; ++cell) row.cells.push_back(list.cells[cell]);
      add_row(grid, text, std::move(row));
    }
  }
  if (constructor.sizes == 1) size.columns = grid.rows.empty() ? 0 : grid.rows[0].cells.size();
  grid.stated_size = size;
}

}  // namespace seminum::text
