#pragma once

#include "seminum/text/matrix.hpp"
#include "text/matrix/rows.hpp"

/// The ways to write a matrix. A function that returns bool says whether the text has its form.
namespace seminum::text {

bool read_matrix_market(std::string_view text, matrix::Matrix<Rational>& a);
/// Takes what a console prints around a matrix, such as prompts, sizes and MATLAB's scale, into the grid.
/// Gives the text with those lines blanked, or an empty one if it has none.
std::string without_console_lines(std::string_view text, Grid& grid);
/// SymPy's pretty printing, and Sage's matrices with rules.
bool read_drawing(std::string_view text, Grid& grid);
/// MATLAB's and Octave's `Columns 1 through 8`.
bool read_column_blocks(std::string_view text, Grid& grid);
/// What R and pandas print.
bool read_data_frame(std::string_view text, Grid& grid);
bool read_latex(std::string_view text, Grid& grid);
/// JSON, MATLAB, NumPy, Sage and Mathematica.
bool read_brackets(std::string_view text, Grid& grid);
/// Plain rows and CSV.
void read_table(std::string_view text, Grid& grid);
/// Moves the titles, headers and labels of a table to `skipped`.
void skip_headers(std::string_view text, Grid& grid);
/// The same for columns alone.
void skip_label_columns(std::string_view text, Grid& grid, bool has_header, bool first_is_labels);
/// Puts a block of columns, which starts at this position, to the right of those in the grid.
void join_block(Grid& grid, Grid& block, std::string_view text, std::size_t position);

/// Refuses ragged rows.
void require_equal_rows(std::string_view text, const Grid& grid);
/// Checks the shape and reads each cell. An augmented matrix has a column more, after its bar if there is
/// one.
matrix::Matrix<Rational> read_entries(std::string_view text, const Grid& grid, bool augmented);

/// Adds the size of an entry to a total, within limits::expression_bits.
void count_entry(const Rational& entry, double& bits);

/// Whether the text is equations, and not a table with an = in its title.
bool holds_equations(std::string_view text);
void read_equations(std::string_view text, matrix::System& system);

}  // namespace seminum::text
